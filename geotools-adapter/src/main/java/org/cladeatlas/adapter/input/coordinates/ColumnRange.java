package org.cladeatlas.adapter.input.coordinates;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.text.Cells;
import org.jspecify.annotations.Nullable;

/** What all the values of a column allow it to be, where its heading does not say. */
final class ColumnRange {
  final int column;
  private final Set<Axis> lettered = EnumSet.noneOf(Axis.class);
  private long numbers;
  private long others;
  private double largest;

  private ColumnRange(int column) {
    this.column = column;
  }

  /** Reads a whole layer, and gives those of some columns that are mostly coordinates. */
  static List<ColumnRange> of(SourceLayer layer, List<Integer> columns) {
    List<ColumnRange> ranges = columns.stream().map(ColumnRange::new).toList();
    layer.scan(
        Monitor.NONE, row -> ranges.forEach(range -> range.add(row.values().get(range.column))));
    return ranges.stream().filter(range -> range.numbers > range.others).toList();
  }

  private void add(@Nullable Object cell) {
    // A column of text need not be parsed to its end.
    if (others > numbers + 1000) {
      return;
    }
    Angle angle = CoordinateText.tryParse(cell);

    if (angle == null) {
      others += Cells.isNoNumber(Values.text(cell)) ? 0 : 1;
    } else if (!MissingValues.isNumber(angle.size())) {
      numbers++;
      largest = Math.max(largest, angle.size());
      if (angle.hasLetter()) {
        lettered.add(Axis.X.hasLetter(angle.letter()) ? Axis.X : Axis.Y);
      }
    }
  }

  /** Whether the values could be this axis in degrees. */
  boolean fits(Axis axis) {
    return largest <= axis.mostDegrees && !lettered.contains(axis.other());
  }
}
