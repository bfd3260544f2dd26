package org.cladeatlas.adapter.input.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.input.coordinates.SiteLocator;
import org.cladeatlas.adapter.source.SourceRow;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The distinct rows of a further table that some entry looks for. */
final class LinkedRows {
  record Row(List<@Nullable Object> values, SiteLocator.Places places) {}

  /** The rows of one key: those that are kept, and how many there were before any was chosen. */
  private static final class Found {
    final Map<Object, Row> rows = new LinkedHashMap<>(2);
    int offered;
  }

  private final Link link;
  private final List<Integer> kept;
  private final Map<String, Found> byKey = new HashMap<>();

  /** Prepares to keep some columns of the rows that these entries look for. */
  LinkedRows(Link link, List<Integer> kept, List<Entry> entries) {
    this.link = link;
    this.kept = kept;
    entries.forEach(
        entry -> link.keysOf(entry).forEach(key -> byKey.computeIfAbsent(key, any -> new Found())));
  }

  /**
   * Takes the table's next row. Rows with coordinates differ by those alone.
   *
   * @param places null unless the coordinates are in this table
   * @param most how many rows to keep for a key
   */
  void add(
      SourceRow source,
      Predicate<List<@Nullable Object>> chosen,
      @Nullable SiteLocator places,
      int most) {
    List<Found> wanted =
        link.keysOf(source).stream().map(byKey::get).filter(Objects::nonNull).toList();
    wanted.forEach(found -> found.offered++);
    if (!wanted.isEmpty() && chosen.test(source.values())) {
      List<@Nullable Object> values = new ArrayList<>();
      kept.forEach(at -> values.add(source.values().get(at)));
      Row row = new Row(values, places == null ? SiteLocator.Places.NONE : places.placesOf(source));
      wanted.stream()
          .filter(found -> found.rows.size() < most)
          .forEach(
              found -> found.rows.putIfAbsent(places == null ? values : row.places.points(), row));
    }
  }

  private Found found(Entry entry) {
    return link.keysOf(entry).stream()
        .map(key -> Objects.requireNonNull(byKey.get(key)))
        .filter(found -> found.offered > 0)
        .findFirst()
        .orElseGet(Found::new);
  }

  /** The chosen rows of an entry. */
  Collection<Row> of(Entry entry) {
    return found(entry).rows.values();
  }

  /** How many rows an entry has, chosen or not. */
  int offeredTo(Entry entry) {
    return found(entry).offered;
  }

  /**
   * A sentence on how to choose among an entry's rows, by the column that does so with the fewest
   * values, as CLDF's parameter does; or nothing.
   *
   * @param known the columns of earlier tables, which {@code --where} would look at first
   */
  String wayToChoose(List<String> known) {
    List<List<Row>> several =
        byKey.values().stream()
            .filter(found -> found.rows.size() > 1)
            .map(found -> List.copyOf(found.rows.values()))
            .toList();
    List<String> names = kept.stream().map(link.layer().columnNames()::get).toList();
    return IntStream.range(0, kept.size())
        .filter(at -> !known.contains(names.get(at)))
        .filter(at -> several.stream().allMatch(rows -> cells(rows, at).size() == rows.size()))
        .boxed()
        .min(
            Comparator.comparingInt(
                at -> cells(several.stream().flatMap(List::stream).toList(), at).size()))
        .map(
            at ->
                " --where "
                    + Words.quote(names.get(at) + "=" + Collections.min(cells(several.get(0), at)))
                    + " chooses among them.")
        .orElse("");
  }

  private static List<String> cells(List<Row> rows, int column) {
    return rows.stream().map(row -> Values.text(row.values.get(column))).distinct().toList();
  }
}
