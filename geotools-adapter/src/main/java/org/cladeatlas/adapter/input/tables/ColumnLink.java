package org.cladeatlas.adapter.input.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.SourceRow;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.match.LooseNames;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A further table with a column whose values the entries have too. Where a value has several rows,
 * the other headings that both sides share choose among them, as a country does among towns.
 *
 * @param known the names of the entries' columns
 * @param shared the further columns of the table, each with the entries' column of its name
 */
record ColumnLink(
    SourceLayer layer, List<String> known, int left, int right, Map<Integer, Integer> shared)
    implements Link {
  static ColumnLink of(SourceLayer layer, List<String> known, int left, int right) {
    Map<Integer, Integer> shared = new TreeMap<>();
    for (int column = 0; column < layer.columns().size() && layer.hasHeader(); column++) {
      int same = known.indexOf(layer.columns().get(column).name());
      if (column != right && same >= 0 && same != left) {
        shared.put(column, same);
      }
    }
    return new ColumnLink(layer, known, left, right, shared);
  }

  /** The form in which the cells of two tables are compared; empty for a missing value. */
  static String key(@Nullable Object cell) {
    String text = Values.text(cell);
    return Cells.isMissing(text) ? "" : LooseNames.loosen(text);
  }

  /**
   * The same for a cell among millions, which is only looked up. No key is a missing value, so it
   * need not be asked whether it is one.
   */
  static String sought(@Nullable Object cell) {
    String text = Values.text(cell);
    return text.equals("NA") ? "" : LooseNames.loosen(text);
  }

  @Override
  public List<Integer> keyColumns() {
    return List.of(right);
  }

  @Override
  public List<String> keysOf(Entry entry) {
    return keys(key(entry.values().get(left)), entry.values(), left, shared.values());
  }

  @Override
  public List<String> keysOf(SourceRow row) {
    return keys(sought(row.values().get(right)), row.values(), right, shared.keySet());
  }

  /** With all the shared columns, with each of them, and alone; each as written, then loosely. */
  private static List<String> keys(
      String key, List<@Nullable Object> values, int main, Collection<Integer> others) {
    if (key.isEmpty()) {
      return List.of();
    }
    if (others.isEmpty()) {
      return List.of(Values.text(values.get(main)) + "\0", key + "\1");
    }
    List<String> context = others.stream().map(column -> key(values.get(column))).toList();
    List<String> endings = new ArrayList<>(List.of(String.join("\n", context)));
    for (int at = 0; at < context.size(); at++) {
      endings.add(at + "=" + context.get(at));
    }
    endings.add("");
    return endings.stream()
        .distinct()
        .flatMap(
            ending -> Stream.of(Values.text(values.get(main)) + "\0" + ending, key + "\1" + ending))
        .toList();
  }

  @Override
  public String nameOf(Entry entry) {
    return Values.text(entry.values().get(left));
  }

  @Override
  public String description() {
    return Words.quote(known.get(left))
        + " = its "
        + Words.quote(ColumnNames.unique(layer.columnNames(), right));
  }
}
