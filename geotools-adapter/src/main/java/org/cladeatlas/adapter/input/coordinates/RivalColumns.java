package org.cladeatlas.adapter.input.coordinates;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.SourceRow;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Chooses among columns that give the same places, as a raw one and its tidied copy do. */
final class RivalColumns {
  /** In degrees: more than is lost by rounding to minutes or to two decimals. */
  private static final double SAME = 0.02;

  private interface Reader extends Function<SourceRow, @Nullable Coordinate> {}

  private RivalColumns() {}

  /** Among columns that each hold both coordinates. */
  static OptionalInt fullestPair(SourceLayer layer, List<OneColumn> rivals) {
    return fullest(
        layer, rivals.stream().<Reader>map(rival -> row -> placeIn(rival, row)).toList());
  }

  private static @Nullable Coordinate placeIn(OneColumn column, SourceRow row) {
    try {
      Geometry shape = column.shapeOf(row, /* inDegrees= */ true);
      return shape == null ? null : shape.getCoordinate();
    } catch (InputException unreadable) {
      return null;
    }
  }

  /** Among columns of one axis. */
  static OptionalInt fullestAxis(SourceLayer layer, List<Integer> columns) {
    return fullest(layer, columns.stream().<Reader>map(at -> row -> angleIn(at, row)).toList());
  }

  private static @Nullable Coordinate angleIn(int column, SourceRow row) {
    Angle angle = CoordinateText.tryParse(row.values().get(column));
    if (angle == null || MissingValues.isNumber(angle.size())) {
      return null;
    }
    boolean negative = angle.minus() || "SW".indexOf(angle.letter()) >= 0;
    return new Coordinate(negative ? -angle.size() : angle.size(), 0);
  }

  /**
   * The position of the rival with a value in most rows. Empty if two disagree in some row, or if
   * another has a place that it lacks.
   */
  private static OptionalInt fullest(SourceLayer layer, List<Reader> rivals) {
    long[] filled = new long[rivals.size()];
    long[] placedRows = {0};
    boolean[] disagree = {false};
    layer.scan(
        Monitor.NONE,
        row -> {
          List<Coordinate> places = new ArrayList<>();
          for (int at = 0; at < rivals.size() && !disagree[0]; at++) {
            Coordinate place = rivals.get(at).apply(row);
            if (place != null) {
              filled[at]++;
              places.add(place);
              disagree[0] = place.distance(places.get(0)) > SAME;
            }
          }
          placedRows[0] += places.isEmpty() ? 0 : 1;
        });
    int best =
        IntStream.range(0, rivals.size())
            .boxed()
            .min(Comparator.comparingLong(at -> -filled[at]))
            .orElseThrow();
    return disagree[0] || filled[best] < placedRows[0] ? OptionalInt.empty() : OptionalInt.of(best);
  }
}
