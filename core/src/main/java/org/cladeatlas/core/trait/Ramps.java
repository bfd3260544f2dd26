package org.cladeatlas.core.trait;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.match.LooseNames;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Decides whether a column goes on a ramp. Numbers may be codes, as sequence types are. */
final class Ramps {
  private static final Pattern OF_CODES =
      Pattern.compile(
          "(?i)(.*[^a-z])?(ml|cg)?(st|cc|id|code|(sub)?(lineage|clade|cluster|group)|\\w*type|pop|population|zone)s?([^a-z].*)?");
  private static final int MOST_CODES = 50;

  private final TipColumns table;
  private final int column;
  private final Set<String> values;
  private final String title;
  private final List<String> warnings;

  /** Adds to the warnings. */
  Ramps(TipColumns table, int column, List<String> warnings) {
    this.table = table;
    this.column = column;
    this.warnings = warnings;
    values = table.values(column);
    title = "Column " + Words.quote(table.name(column));
  }

  /** The column's quantities, without the cells that are none. */
  Quantities asked() {
    List<String> words = Quantities.words(values);
    List<String> rest = values.stream().filter(Predicate.not(Set.copyOf(words)::contains)).toList();
    Quantities found = Quantities.of(rest);
    if (found == null) {
      throw new InputException(
          "--color-scale ramp: "
              + title
              + " has no ramp, since "
              + Quantities.obstacle(rest.isEmpty() ? values : rest)
              + ", or leave the option out.");
    }
    if (!words.isEmpty()) {
      warnings.add(
          title
              + " has cells that are no number or date, and are grey: "
              + Words.some(words, 3)
              + ".");
    }
    return found;
  }

  /**
   * The column's quantities, or null if it has categories.
   *
   * @param declared whether a file says that its numbers are no codes
   */
  @Nullable Quantities guessed(boolean declared) {
    Quantities found = Quantities.of(values);
    if (found == null) {
      if (Quantities.isNearly(values)) {
        warnings.add(
            title
                + " is coloured as categories, since "
                + Quantities.obstacle(values)
                + " to get a ramp.");
      }
      return null;
    }
    if (declared || found.dates()) {
      return found;
    }
    List<String> twins = twins(found, values);
    if (!twins.isEmpty()) {
      warnings.add(
          title
              + " is coloured as categories, since "
              + Words.some(twins, 2)
              + " would be one number; --color-scale ramp says otherwise.");
      return null;
    }
    if (mayBeCodes(found)) {
      warnings.add(
          title
              + " is coloured on a ramp. If its numbers are codes, --color-scale categories gives each a colour.");
    }
    return found;
  }

  /** Two spellings of one number, as the lineages 1.1 and 1.10 are. 7 and 7.0 are one spelling. */
  static List<String> twins(Quantities found, Set<String> values) {
    Map<Double, String> first = new HashMap<>();
    for (String cell : values) {
      double value = found.valueOf(cell);
      String earlier = Double.isNaN(value) ? null : first.putIfAbsent(value, cell);
      if (earlier != null
          && isCode(earlier)
          && isCode(cell)
          && !LooseNames.loosen(earlier).equals(LooseNames.loosen(cell))) {
        return List.of(earlier, cell);
      }
    }
    return List.of();
  }

  private static boolean isCode(String cell) {
    return cell.matches("\\d+(\\.\\d+)?");
  }

  private boolean mayBeCodes(Quantities found) {
    long filled =
        table.rows().entrySet().stream()
            .filter(
                tip ->
                    tip.getValue().stream()
                        .anyMatch(
                            row ->
                                found
                                    .byCell()
                                    .containsKey(TipColumns.cell(tip.getKey(), row, column))))
            .count();
    Set<String> cells = found.byCell().keySet();
    boolean whole = cells.stream().allMatch(cell -> cell.matches("\\d+"));
    boolean years = cells.stream().allMatch(cell -> cell.matches("(1[89]|20)\\d\\d"));
    return OF_CODES.matcher(table.name(column)).matches()
        || (whole && !years && cells.size() < filled && cells.size() <= MOST_CODES);
  }
}
