package org.cladeatlas.core.layout.rows;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.Legend.Patch;
import org.cladeatlas.core.trait.MarkerShape;
import org.locationtech.jts.geom.Coordinate;

/**
 * Hollows the markers that stand for a named place. The hole is a white dot over the marker, so it
 * serves every shape and pie in every format.
 */
final class Hollows {
  /** A hole's share of the largest disk within its marker. */
  private static final double SHARE = 0.62;

  private static final double SWATCH = 6.5;

  private Hollows() {}

  /** The marker's size is in map units. */
  static void add(Coordinate centre, MarkerShape shape, double size, Rows rows) {
    double inside =
        shape.outline(size).getBoundary().distance(Rows.SHAPES.createPoint(new Coordinate(0, 0)));
    rows.add(
        rows.of(Layer.NOTES, Rows.SHAPES.createPoint(centre))
            .with(Field.KIND, Kind.HOLLOW)
            .with(Field.COLOR, Legend.PAPER)
            .with(Field.SIZE, 2 * SHARE * inside));
  }

  static Set<Coordinate> in(Rows rows) {
    return rows.in(Layer.NOTES).stream()
        .filter(note -> Kind.HOLLOW.value().equals(Layer.NOTES.value(note, Field.KIND)))
        .map(note -> note.geometry().getCoordinate())
        .collect(Collectors.toSet());
  }

  static Legend.Section legend() {
    List<Patch> ring =
        List.of(
            new Patch(MarkerShape.CIRCLE.outline(SWATCH), "#666666", null),
            new Patch(MarkerShape.CIRCLE.outline(SHARE * SWATCH), Legend.PAPER, null));
    return new Legend.Section(
        "", null, List.of(new Legend.Entry("Placed by name, not by coordinates", ring)));
  }
}
