package org.cladeatlas.core.trait;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A column read as numbers or as dates.
 *
 * @param byCell dates as decimal years; without the cells that have no value
 */
public record Quantities(Map<String, Double> byCell, boolean dates) {
  private static final Pattern THOUSANDS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");

  /** The first way to read that suits every cell, or null if there is none. */
  public static @Nullable Quantities of(Collection<String> values) {
    List<String> cells = given(values);
    return Stream.<Supplier<@Nullable Quantities>>of(
            () -> read(cells, false, Cells::number),
            () -> read(cells, false, Quantities::withThousands),
            () -> read(cells, false, Quantities::withDecimalComma),
            () -> dates(cells))
        .map(Supplier::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The column as dates, or null. A year alone is its middle. */
  public static @Nullable Quantities dates(Collection<String> values) {
    List<String> cells = given(values);
    Quantities dayFirst = dates(cells, true);
    Quantities monthFirst = dates(cells, false);
    if (dayFirst == null || monthFirst == null) {
      return dayFirst == null ? monthFirst : dayFirst;
    }
    return dayFirst.equals(monthFirst) ? dayFirst : null;
  }

  private static @Nullable Quantities dates(List<String> cells, boolean dayFirst) {
    return read(cells, true, cell -> Years.of(cell, dayFirst));
  }

  /** A cell's value, or NaN if it has none. */
  public double valueOf(String cell) {
    return byCell.getOrDefault(cell, Double.NaN);
  }

  /** The cells that are neither a number, a date nor missing. */
  static List<String> words(Collection<String> values) {
    return given(values).stream()
        .filter(cell -> of(List.of(cell)) == null && dates(List.of(cell), true) == null)
        .toList();
  }

  /** Why a column that has no reading has none, to follow "since". */
  public static String obstacle(Collection<String> values) {
    List<String> words = words(values);
    if (!words.isEmpty()) {
      return Words.some(words, 3) + " cannot be read as a number or date. Empty such cells";
    } else if (given(values).isEmpty()) {
      return "it has no values. Fill some in";
    }
    return hasDatesInDoubt(values)
        ? "its dates may have the day or the month first. Write them as 2021-03-04"
        : "its numbers or dates are written in several ways. Write them all alike";
  }

  /** Whether nearly all cells are numbers or dates, so that a ramp was likely meant. */
  static boolean isNearly(Collection<String> values) {
    return 4 * words(values).size() < given(values).size();
  }

  private static boolean hasDatesInDoubt(Collection<String> values) {
    return dates(given(values), true) != null && dates(given(values), false) != null;
  }

  private static List<String> given(Collection<String> values) {
    return values.stream().filter(cell -> !Cells.isNoNumber(cell)).toList();
  }

  private static @Nullable Quantities read(
      List<String> cells, boolean dates, ToDoubleFunction<String> reader) {
    Map<String, Double> byCell = new HashMap<>();
    for (String cell : cells) {
      double value = reader.applyAsDouble(cell);
      if (!Double.isFinite(value)) {
        return null;
      }
      byCell.put(cell, value + 0.0);
    }
    return cells.isEmpty() ? null : new Quantities(byCell, dates);
  }

  private static double withThousands(String cell) {
    return Cells.number(THOUSANDS.matcher(cell).matches() ? cell.replace(",", "") : cell);
  }

  private static double withDecimalComma(String cell) {
    return cell.contains(".") ? Double.NaN : Cells.number(cell.replace(',', '.'));
  }
}
