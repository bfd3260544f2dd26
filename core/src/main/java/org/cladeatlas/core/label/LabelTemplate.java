package org.cladeatlas.core.label;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.TipColumns;
import org.jspecify.annotations.Nullable;

/** Names for the tips from a column, or from a template over several. */
public final class LabelTemplate {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");
  private static final Pattern EMPTY_BRACKETS = Pattern.compile("\\s*(\\(\\s*\\)|\\[\\s*])");

  private static final Pattern LOOSE_COMMA =
      Pattern.compile("[,;]\\s*(?=[,;)\\]]|$)|(?<=^|[(\\[])\\s*[,;]\\s*");
  private static final Pattern NUMBERED = Pattern.compile("(.+):\\s*(-?\\d{1,4})\\s*");

  /**
   * What stands for one placeholder.
   *
   * @param field of the cell, from 1, or from -1 at its end; 0 for all of it
   * @param missing the column's cells that say there is no value
   */
  private record Source(int column, int field, Set<String> missing) {
    static Source of(String name, TipColumns table) {
      Matcher numbered = NUMBERED.matcher(name);
      boolean split = table.find(name).isEmpty() && numbered.matches();
      int column = table.require(split ? numbered.group(1) : name, "--label");
      int field = split ? Integer.parseInt(numbered.group(2)) : 0;
      if (split && field == 0) {
        throw new InputException(
            "--label: fields count from 1, as in '{tip:1}', or from -1 at the end.");
      }
      if (column == TipColumns.TIP && !split) {
        return new Source(column, 0, Set.of());
      }
      return new Source(
          column,
          field,
          Cells.missingAmong(
              table.values(column).stream().map(cell -> field(cell, field)).distinct().toList()));
    }

    /** Where there are bars, underscores are part of a field. */
    private static String field(String cell, int field) {
      if (field == 0) {
        return cell;
      }
      String[] fields =
          cell.split(cell.contains("|") ? "\\|" : cell.contains("_") ? "_" : " +", -1);
      int at = field > 0 ? field - 1 : fields.length + field;
      return at >= 0 && at < fields.length ? fields[at].strip() : "";
    }

    String text(String tip, List<@Nullable Object> row) {
      String text = field(TipColumns.cell(tip, row, column), field);
      return missing.contains(text) ? "" : text;
    }
  }

  private final TipColumns table;
  private final Source[] columns;

  /** The text before, between and after the columns. */
  private final String[] literals;

  private LabelTemplate(TipColumns table, List<String> names, String... literals) {
    this.table = table;
    columns = names.stream().map(name -> Source.of(name, table)).toArray(Source[]::new);
    this.literals = literals;
  }

  /** Reads the value of {@code --label}, whose columns must exist. */
  public static LabelTemplate parse(String text, TipColumns table) {
    List<String> names = PLACEHOLDER.matcher(text).results().map(found -> found.group(1)).toList();
    return names.isEmpty() || table.find(text).isPresent()
        ? new LabelTemplate(table, List.of(text), "", "")
        : new LabelTemplate(table, names, PLACEHOLDER.split(text, -1));
  }

  /**
   * The text for each tip that has one.
   *
   * @param collapsed the tips that stand for clades, which keep their names
   * @param warnings is added to
   */
  public Map<String, String> texts(Set<String> collapsed, List<String> warnings) {
    Map<String, String> texts = new HashMap<>();
    List<String> blank = new ArrayList<>();
    List<String> differing = new ArrayList<>();
    table
        .rows()
        .forEach(
            (tip, rows) -> {
              if (collapsed.contains(tip)) {
                return;
              }
              List<String> found =
                  rows.stream()
                      .map(row -> filled(tip, row))
                      .filter(text -> !text.isEmpty())
                      .distinct()
                      .limit(2)
                      .toList();
              texts.put(tip, found.isEmpty() ? tip : found.get(0));
              if (found.size() != 1) {
                (found.isEmpty() ? blank : differing).add(tip);
              }
            });
    if (!blank.isEmpty()) {
      warnings.add(
          "--label is empty for "
              + Words.count(blank.size(), "tip")
              + ", printed as in the tree: "
              + Words.some(blank, 3)
              + ".");
    }
    if (!differing.isEmpty()) {
      warnings.add(
          "--label differs between the sites of "
              + Words.count(differing.size(), "tip")
              + ", printed as in the first: "
              + Words.some(differing, 3)
              + ".");
    }
    return texts;
  }

  /** Empty if all its cells are. Brackets and commas round an empty cell go with it. */
  private String filled(String tip, List<@Nullable Object> row) {
    StringBuilder text = new StringBuilder(literals[0]);
    int empty = 0;
    for (int at = 0; at < columns.length; at++) {
      String cell = columns[at].text(tip, row);
      empty += cell.isEmpty() ? 1 : 0;
      text.append(cell).append(literals[at + 1]);
    }
    if (empty == 0) {
      return text.toString();
    }
    return empty == columns.length
        ? ""
        : EMPTY_BRACKETS
            .matcher(LOOSE_COMMA.matcher(text).replaceAll(""))
            .replaceAll("")
            .replaceAll(" {2,}", " ")
            .strip();
  }
}
