package org.cladeatlas.adapter.input.coordinates;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.adapter.source.TableHints;
import org.cladeatlas.core.text.Cells;
import org.jspecify.annotations.Nullable;

/** Tells a table's header by the headings of coordinates, and its rows by their values. */
public final class SiteHints implements TableHints {

  private static final Pattern MAY_NAME_COORDINATES =
      Pattern.compile("(?iu)l(at|on|ng|a?[aä].?nge)|breit|ing|wert|utm|[xy]");
  private static final Pattern LIKE_A_HEADING = Pattern.compile("\\p{L}\\d+|[12]\\d{3}");

  private final InputOptions options;
  private final List<String> tips;
  private @Nullable Set<String> tipSet;
  private final @Nullable Integer headerLine;

  /**
   * Hints for one file.
   *
   * @param tips the names of the tips, which no header has
   * @param headerLine the header's line, if the user has named it
   */
  public SiteHints(InputOptions options, List<String> tips, @Nullable Integer headerLine) {
    this.options = options;
    this.tips = tips;
    this.headerLine = headerLine;
  }

  @Override
  public boolean isHeader(List<String> cells) {
    // Every line would have a column that is named by its place.
    InputOptions named =
        options.namesColumnsByPlace() ? options.withCoordinateFields(null, null) : options;
    boolean given = named.xField() != null || named.yField() != null;
    return cells.size() > 1
        && (given || cells.stream().filter(MAY_NAME_COORDINATES.asPredicate()).count() > 1)
        && new CoordinateHeadings(stripped(cells), named).nameBothAxes();
  }

  @Override
  public boolean mayBeHeader(List<String> cells) {
    return cells.size() > 1
        && !options.namesColumnsByPlace()
        && !new CoordinateHeadings(stripped(cells), options).pairs().isEmpty()
        && !isData(cells);
  }

  private static List<String> stripped(List<String> cells) {
    return cells.stream().map(String::strip).toList();
  }

  @Override
  public boolean isData(List<String> cells) {
    if (tipSet == null) {
      tipSet = new HashSet<>(tips);
    }
    if (cells.stream().anyMatch(tipSet::contains)) {
      return true;
    }
    List<Angle> numbers =
        cells.stream()
            .filter(LIKE_A_HEADING.asMatchPredicate().negate())
            .map(CoordinateText::tryParse)
            .filter(Objects::nonNull)
            .toList();
    boolean countsColumns =
        numbers.size() > 2
            && IntStream.range(0, numbers.size()).allMatch(at -> numbers.get(at).size() == at + 1);
    return (numbers.size() > 1 && !countsColumns)
        || (cells.size() > 1 && cells.stream().anyMatch(cell -> OneColumn.isPlace(cell, false)));
  }

  @Override
  public OptionalInt headerLine() {
    return headerLine == null ? OptionalInt.empty() : OptionalInt.of(headerLine);
  }

  @Override
  public @Nullable Predicate<List<String>> coordinatesUnder(List<String> names) {
    CoordinateHeadings headings = new CoordinateHeadings(names, options);
    if (headings.nameBothAxes()) {
      List<Integer> xs = headings.candidates(Axis.X);
      List<Integer> ys = headings.candidates(Axis.Y);
      return cells ->
          any(cells, xs, SiteHints::isCoordinate) && any(cells, ys, SiteHints::isCoordinate);
    }
    List<Integer> pairs = headings.pairs();
    return pairs.isEmpty()
        ? null
        : cells -> any(cells, pairs, cell -> OneColumn.isPlace(cell, true) || isCoordinate(cell));
  }

  private static boolean any(List<String> cells, List<Integer> columns, Predicate<String> test) {
    return columns.stream().anyMatch(at -> at < cells.size() && test.test(cells.get(at)));
  }

  private static boolean isCoordinate(String cell) {
    return CoordinateText.tryParse(cell) != null
        || (Cells.isNoNumber(cell) && cell.indexOf('"') < 0);
  }
}
