package org.cladeatlas.core.figure.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.placer.Disc;
import org.cladeatlas.core.layout.placer.Placer;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Pen;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;

/** Suits a tree's ink to how close its tips stand, in points. */
public record CloseTips(double pitch) {
  private static final double USUAL_LINE = 1.1;
  private static final double HEAVIEST_LINE = 0.8;

  private static final double LARGEST_DOT = 3;
  private static final double SMALLEST_DOT = 2;

  /** Dotted lines to the tips' places would merge into a grey if they were any closer. */
  private static final double LEAST_FOR_EXTENSIONS = 4;

  public Pen pen(boolean ports) {
    return new Pen(Math.min(HEAVIEST_LINE, 0.2 + pitch / 6) / USUAL_LINE, ports);
  }

  public boolean hasRoomForShapes() {
    return pitch >= LEAST_FOR_EXTENSIONS;
  }

  /** The diameter of a support dot. */
  public double dot() {
    return Math.max(SMALLEST_DOT, Math.min(LARGEST_DOT, 0.33 * pitch));
  }

  /** The drawing without what would hide its branches. */
  public Drawing thinned(Drawing drawing, Tree tree) {
    List<Row> lines =
        drawing.rows(Layer.TREE).stream()
            .filter(row -> pitch >= LEAST_FOR_EXTENSIONS || !is(Layer.TREE, row, Kind.EXTENSION))
            .toList();
    List<Row> notes = new ArrayList<>(drawing.rows(Layer.NOTES));
    List<Row> dots = dots(drawing);
    notes.removeIf(row -> is(Layer.NOTES, row, Kind.SUPPORT));
    Map<Integer, Coordinate[]> branches = new HashMap<>();
    lines.stream()
        .filter(row -> is(Layer.TREE, row, Kind.BRANCH))
        .forEach(row -> branches.put(node(Layer.TREE, row), row.geometry().getCoordinates()));
    double size = dot() * drawing.unit();
    Placer placer = new Placer(drawing.bounds(), drawing.unit(), 0);
    // Where two dots would touch, the larger clade keeps its own.
    for (Row dot :
        dots.stream()
            .sorted(Comparator.comparingInt(row -> -tree.tipCount(node(Layer.NOTES, row))))
            .toList()) {
      Coordinate at = dot.geometry().getCoordinate();
      // A branch's line is its stem, and then its crossbar.
      Coordinate[] line = Objects.requireNonNull(branches.get(node(Layer.NOTES, dot)));
      boolean hides = line[0].distance(at) < 0.6 * size || line[2].distance(at) < 0.7 * size;
      if (!hides
          && placer.place(Stream.of(new Placer.Spot(new Disc(at, size / 2).box(), 0))) != null) {
        notes.add(Layer.NOTES.changed(dot, Field.SIZE, size));
      }
    }
    return drawing.with(Layer.TREE, lines).with(Layer.NOTES, notes);
  }

  /** A drawing's support dots, but for the root's, which supports no split. */
  public static List<Row> dots(Drawing drawing) {
    return drawing.rows(Layer.NOTES).stream()
        .filter(row -> is(Layer.NOTES, row, Kind.SUPPORT) && node(Layer.NOTES, row) > 0)
        .toList();
  }

  private static int node(Layer layer, Row row) {
    return (int) layer.number(row, Field.NODE);
  }

  private static boolean is(Layer layer, Row row, Kind kind) {
    return kind.value().equals(layer.value(row, Field.KIND));
  }
}
