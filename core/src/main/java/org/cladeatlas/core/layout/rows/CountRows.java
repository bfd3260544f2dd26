package org.cladeatlas.core.layout.rows;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.placer.FreeSpace;
import org.cladeatlas.core.layout.placer.Placer;
import org.cladeatlas.core.layout.placer.Placer.Spot;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.trait.Colours;
import org.cladeatlas.core.trait.MarkerShape;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The counts of tips at the shared markers of a book's page: on a plain disk, and beside a pie or
 * another shape, which they would hide, or a disk too small for the size that was asked for.
 * Lengths are in points.
 */
final class CountRows {
  /** The size of a count by its digits, so that it stays on its disk. */
  private static final double[] ON_DISK = {5.8, 4.8, 3.7};

  private static final double BESIDE = 6;
  private static final double DIGIT_HEIGHT = 0.75;
  private static final double[] GAPS = {1.6, 3.5};
  private static final int DIRECTIONS = 8;

  private CountRows() {}

  /** Follows the rows of the markers and the leaders. */
  static void add(Placement placement, Look look, Rows rows) {
    double unit = placement.unit();
    Placer placer =
        FreeSpace.of(placement.plane().toMap(placement.frame()), unit, rows::in, look.textWidth());
    Set<Coordinate> hollow = Hollows.in(rows);
    double beside = look.size(BESIDE);
    Set<Coordinate> counted = new HashSet<>();
    for (Row marker : rows.in(Layer.SITES)) {
      int tips = (int) Layer.SITES.number(marker, Field.SHARED);
      Coordinate centre = marker.geometry().getCoordinate();
      if (tips < 2 || !counted.add(centre)) {
        continue;
      }
      String count = Integer.toString(tips);
      double fitting = ON_DISK[Math.min(count.length(), ON_DISK.length) - 1];
      double size = look.size(fitting);
      if (size <= fitting
          && isPlainDisk(marker)
          && !look.strips().pies()
          && !hollow.contains(centre)) {
        rows.add(
            rows.text(Layer.NOTES, count, centre, size * unit, 0, 0.5)
                .with(Field.KIND, Kind.COUNT)
                .with(
                    Field.COLOR,
                    Colours.isDark(Layer.SITES.text(marker, Field.COLOR))
                        ? Legend.PAPER
                        : Legend.INK));
      } else {
        List<Spot> spots =
            around(
                marker,
                look.textWidth().applyAsDouble(count) * beside,
                DIGIT_HEIGHT * beside,
                placement);
        Spot free = placer.place(spots.stream());
        Coordinate at = (free == null ? spots.get(0) : free).box().centre();
        rows.add(
            rows.text(Layer.NOTES, count, centre, beside * unit, 0, 0.5)
                .with(Field.KIND, Kind.COUNT)
                .with(Field.TEXT_X, at.x)
                .with(Field.TEXT_Y, at.y)
                .with(Field.COLOR, Legend.INK)
                .with(Field.HALO, Legend.PAPER));
      }
    }
  }

  private static boolean isPlainDisk(Row marker) {
    Object shape = Layer.SITES.value(marker, Field.MARK_SHAPE);
    return Layer.SITES.value(marker, Field.PIE_FROM) == null
        && (shape == null || shape.equals(MarkerShape.CIRCLE.value()));
  }

  /** First the side away from the tree, where no leader of its own runs. */
  private static List<Spot> around(Row marker, double width, double height, Placement placement) {
    double unit = placement.unit();
    Coordinate centre = marker.geometry().getCoordinate();
    double radius = Layer.SITES.number(marker, Field.SIZE) / unit / 2;
    return IntStream.range(0, GAPS.length * DIRECTIONS)
        .mapToObj(
            turn -> {
              int steps = (turn % DIRECTIONS + 1) / 2;
              double angle = 2 * Math.PI * steps / DIRECTIONS;
              Coordinate way =
                  placement
                      .plane()
                      .toMap(
                          (turn % 2 == 0 ? 1 : -1) * StrictMath.sin(angle), StrictMath.cos(angle));
              double reach = radius + GAPS[turn / DIRECTIONS];
              Envelope box = new Envelope(centre);
              box.expandBy(width / 2 * unit, height / 2 * unit);
              box.translate(
                  Math.round(way.x) * (reach + width / 2) * unit,
                  Math.round(way.y) * (reach + height / 2) * unit);
              return new Spot(box, 0);
            })
        .toList();
  }
}
