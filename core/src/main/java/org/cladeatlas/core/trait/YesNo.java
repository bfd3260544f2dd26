package org.cladeatlas.core.trait;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cladeatlas.core.text.Cells;
import org.jspecify.annotations.Nullable;

/**
 * A column that holds only yes and no, however they are spelt.
 *
 * @param byCell in the column's order, without the cells that have no value
 */
public record YesNo(Map<String, Boolean> byCell) {
  private static final Set<String> YES = Set.of("yes", "true", "present", "y", "t", "+");
  private static final Set<String> NO = Set.of("no", "false", "absent", "n", "f", "-");

  /** Letters by themselves may be anything: F for female, or T and N for tumour and normal. */
  private static final List<Set<String>> LETTERS =
      List.of(Set.of(), Set.of("y"), Set.of("y", "n"), Set.of("t", "f"));

  /** The answers of a column, which may be 1 and 0, or null if it holds anything else. */
  public static @Nullable YesNo of(Collection<String> values) {
    Set<String> missing = Cells.missingAmong(values);
    Map<String, Boolean> byCell = new LinkedHashMap<>();
    for (String cell : values.stream().filter(value -> !missing.contains(value)).toList()) {
      String word = cell.toLowerCase(Locale.ROOT);
      if (YES.contains(word) || Cells.number(cell) == 1) {
        byCell.put(cell, true);
      } else if (NO.contains(word) || Cells.number(cell) == 0) {
        byCell.put(cell, false);
      } else if (!Cells.isNoNumber(cell)) {
        return null;
      }
    }
    Set<String> letters =
        byCell.keySet().stream()
            .filter(cell -> cell.length() == 1 && Character.isLetter(cell.charAt(0)))
            .map(cell -> cell.toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    return byCell.isEmpty() || !LETTERS.contains(letters) ? null : new YesNo(byCell);
  }

  /** Each spelling, with the first of those that give the same answer. */
  public Map<String, String> firstSpellings() {
    Map<Boolean, String> first = new LinkedHashMap<>();
    Map<String, String> spellings = new LinkedHashMap<>();
    byCell.forEach((cell, yes) -> spellings.put(cell, first.computeIfAbsent(yes, any -> cell)));
    return spellings;
  }
}
