package org.cladeatlas.adapter.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.SourceRow;
import org.cladeatlas.adapter.source.Values;
import org.jspecify.annotations.Nullable;

/**
 * Where a row's name is: one column, or a template over several.
 *
 * @param literals the text before, between and after the columns
 */
record NameField(String title, List<Integer> columns, List<String> literals) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

  static NameField column(SourceLayer layer, int index) {
    return new NameField(layer.columns().get(index).name(), List.of(index), List.of("", ""));
  }

  /** A column's name or a template, or null if the layer lacks a column that it needs. */
  static @Nullable NameField parse(SourceLayer layer, String text) {
    int whole = ColumnNames.indexOf(layer.columnNames(), text);
    if (whole >= 0) {
      return column(layer, whole);
    }
    List<Integer> columns = new ArrayList<>();
    Matcher placeholders = PLACEHOLDER.matcher(text);
    while (placeholders.find()) {
      columns.add(ColumnNames.indexOf(layer.columnNames(), placeholders.group(1)));
    }
    return columns.isEmpty() || columns.contains(-1)
        ? null
        : new NameField(text, columns, List.of(PLACEHOLDER.split(text, -1)));
  }

  /** The row's name, which is blank if all of its columns are. */
  String of(SourceRow row) {
    if (columns.size() == 1 && literals.get(0).isEmpty() && literals.get(1).isEmpty()) {
      return Values.text(row.values().get(columns.get(0)));
    }
    StringBuilder name = new StringBuilder(literals.get(0));
    boolean blank = true;
    for (int at = 0; at < columns.size(); at++) {
      String part = Values.text(row.values().get(columns.get(at))).strip();
      blank &= part.isEmpty();
      name.append(part).append(literals.get(at + 1));
    }
    return blank ? "" : name.toString();
  }
}
