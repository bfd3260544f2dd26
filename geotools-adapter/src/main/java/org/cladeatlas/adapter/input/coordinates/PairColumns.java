package org.cladeatlas.adapter.input.coordinates;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.text.Cells;
import org.jspecify.annotations.Nullable;

/** Finds the columns that have both coordinates in each cell, by a layer's first rows. */
final class PairColumns {
  /** The E of an exponent is no hemisphere, and R puts a c before any list. */
  private static final Pattern BARE_NUMBERS =
      Pattern.compile("(?:c\\()?(?:\\P{L}|(?<=\\d)[eE](?=[-+]?\\d))*+");

  private final List<String> names;

  private final CoordinateHeadings headings;
  private final List<List<@Nullable Object>> sample;

  PairColumns(SourceLayer layer, CoordinateHeadings headings) {
    this.headings = headings;
    names = layer.columnNames();
    sample = layer.sample();
  }

  /** Those that the user or their headings name so. */
  List<Integer> named() {
    return headings.pairs().stream().filter(at -> holdsPlaces(at, true)).toList();
  }

  /**
   * The likeliest ones.
   *
   * @param anyHeading whether values that can only be places will do, if no column is named so
   */
  List<Integer> best(boolean anyHeading) {
    List<Integer> named = named();
    if (named.stream().anyMatch(this::namesItsOrder)) {
      return named.stream().filter(this::namesItsOrder).toList();
    }
    return named.isEmpty() && anyHeading
        ? IntStream.range(0, headings.all().size())
            .filter(at -> !HeadingWords.namesMeasure(names.get(at)) && holdsPlaces(at, false))
            .boxed()
            .toList()
        : named;
  }

  private boolean namesItsOrder(int column) {
    return headings.all().get(column).axes().size() == 2;
  }

  private boolean holdsPlaces(int column, boolean expected) {
    List<String> cells =
        sample.stream()
            .map(row -> Values.text(row.get(column)))
            .filter(cell -> !Cells.isNoNumber(cell))
            .toList();
    // Under another heading, two bare numbers are as likely a range of sizes or ages.
    boolean ofPlaces =
        expected
            || HeadingWords.namesSpot(names.get(column))
            || names.get(column).equals(ColumnNames.byPlace(column));
    long places =
        cells.stream()
            .filter(cell -> ofPlaces || !BARE_NUMBERS.matcher(cell).matches())
            // 12,5 is one number, unless the heading names both axes.
            .filter(cell -> namesItsOrder(column) || !cell.matches("-?\\d+,\\d+"))
            .filter(cell -> OneColumn.isPlace(cell, expected))
            .count();
    return cells.isEmpty() ? expected && namesItsOrder(column) : 2 * places >= cells.size();
  }
}
