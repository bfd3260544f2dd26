package org.cladeatlas.core.trait;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.match.LooseNames;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The sites' columns and the tips' annotations.
 *
 * @param rows by tip name, in the tree's order: a row for each of its sites, and one at least
 */
public record TipColumns(List<String> names, Map<String, List<List<@Nullable Object>>> rows) {
  /** In place of a column's index: the tip's own name. */
  public static final int TIP = -1;

  private static final int MOST_LISTED = 12;
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  /**
   * A column's index by its name, exact or else loose. "tip" is the tips' names unless a column has
   * it.
   */
  public OptionalInt find(String name) {
    String loose = LooseNames.loosen(name);
    int index = names.indexOf(name);
    if (index < 0) {
      index = names.stream().map(LooseNames::loosen).toList().indexOf(loose);
    }
    if (index < 0) {
      index =
          names.stream()
              .map(each -> LooseNames.loosen(ColumnStyles.AUTOMATIC.matcher(each).replaceFirst("")))
              .toList()
              .indexOf(loose);
    }
    return index >= 0
        ? OptionalInt.of(index)
        : loose.equals("tip") ? OptionalInt.of(TIP) : OptionalInt.empty();
  }

  /** The same, or a message for the option that names the column. */
  public int require(String name, String flag) {
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    flag
                        + ": there is no column or tip annotation "
                        + Words.quote(name)
                        + "."
                        + Suggestions.among(names, name)
                        + " Choose from: "
                        + Words.some(names, MOST_LISTED)
                        + "."));
  }

  /** A column's name. */
  public String name(int column) {
    return column == TIP ? "tip" : names.get(column);
  }

  /** A cell as text on one line, without outer blanks; empty for null. */
  public static String cell(String tip, List<@Nullable Object> row, int column) {
    Object value = column == TIP ? tip : row.get(column);
    String text =
        value instanceof Double number ? Words.number(number) : Objects.toString(value, "");
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return CONTROL.matcher(text.substring(from, to)).replaceAll(" ");
  }

  private static boolean isBlank(char character) {
    return Character.isWhitespace(character) || Character.isSpaceChar(character);
  }

  /** A column's distinct cells, in the order of their first use. */
  public Set<String> values(int column) {
    Set<String> values = new LinkedHashSet<>();
    rows.forEach((tip, own) -> own.forEach(row -> values.add(cell(tip, row, column))));
    values.remove("");
    return values;
  }
}
