package org.cladeatlas.adapter.input.places;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cladeatlas.adapter.input.tables.Entry;
import org.cladeatlas.adapter.input.tables.Join;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.place.Place;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A join's entries, of which those without coordinates may have been placed by their names. */
public final class PlacedRows {
  private static final int MOST_LISTED = 30;

  private final Join join;
  private final List<Entry> entries;
  private final IdentityHashMap<Entry, Place> named = new IdentityHashMap<>();
  private final @Nullable NamedPlaces names;

  /** As they are. */
  PlacedRows(Join join) {
    this.join = join;
    entries = join.entries();
    names = null;
  }

  /** Looks up the names in some columns or annotations. */
  PlacedRows(Join join, Tree tree, String fields) {
    this.join = join;
    List<String> known = headings(join, tree);
    List<String> headings =
        (known.contains(fields) ? Stream.of(fields) : Stream.of(fields.split(",", -1)))
            .map(field -> heading(known, field.strip()))
            .distinct()
            .toList();
    List<Function<Entry, @Nullable Object>> cells =
        headings.stream().map(heading -> cellsOf(heading, tree)).toList();
    IdentityHashMap<Entry, List<String>> rows = new IdentityHashMap<>();
    for (Entry entry : join.entries()) {
      if (entry.place() == null && join.isChosen(entry)) {
        rows.put(
            entry, cells.stream().map(cell -> Values.text(cell.apply(entry)).strip()).toList());
      }
    }
    names = new NamedPlaces(headings, rows.values());
    entries = new ArrayList<>();
    Set<List<Object>> seen = new HashSet<>();
    for (Entry entry : join.entries()) {
      List<String> row = rows.get(entry);
      Place place = row == null ? null : names.find(tree.label(entry.node()), row);
      Coordinate point =
          place == null ? null : join.system().fromDegrees(place.degrees().x, place.degrees().y);
      if (place == null || point == null) {
        entries.add(entry);
      } else if (seen.add(List.of(entry.node(), point))) {
        Entry placed = new Entry(entry.node(), entry.values(), point, null);
        entries.add(placed);
        named.put(placed, place);
      }
    }
  }

  /** The columns, the annotations, and last the tips' own names. */
  static List<String> headings(Join join, Tree tree) {
    return Stream.of(
            join.columns().stream().map(Column::name),
            tree.tipAnnotationNames().stream(),
            Stream.of("tip"))
        .flatMap(Function.identity())
        .toList();
  }

  private static String heading(List<String> known, String field) {
    int at = ColumnNames.indexOf(known, field);
    if (at < 0) {
      throw new InputException(
          "--place-field: there is no column or tip annotation "
              + Words.quote(field)
              + ". Choose from: "
              + Words.some(known, MOST_LISTED)
              + ".");
    }
    return known.get(at);
  }

  private Function<Entry, @Nullable Object> cellsOf(String heading, Tree tree) {
    int column = headings(join, tree).indexOf(heading);
    if (column < join.columns().size()) {
      return entry -> join.valuesOf(entry).get(column);
    }
    return tree.tipAnnotationNames().contains(heading)
        ? entry -> tree.annotations(entry.node()).get(heading)
        : entry -> tree.label(entry.node());
  }

  public Join join() {
    return join;
  }

  /** One for each distinct pair of a node and a place, and those that have no place. */
  public List<Entry> entries() {
    return entries;
  }

  /** The place whose middle an entry has; null if it has coordinates, or nothing. */
  public @Nullable Place named(Entry entry) {
    return named.get(entry);
  }

  boolean holdsCountries() {
    return names != null && names.holdsCountries();
  }

  /** The columns that the sites gain: none unless a name has placed one. */
  public List<Column> columns() {
    return named.isEmpty() ? List.of() : NamedPlaces.COLUMNS;
  }

  /** An entry's values in those. */
  public List<@Nullable Object> valuesOf(Entry entry) {
    return named.isEmpty() ? List.of() : NamedPlaces.valuesOf(named.get(entry));
  }

  /** A few short lines on what was read. */
  public List<String> understood() {
    return Stream.concat(
            join.understood().stream(), Stream.ofNullable(names).map(NamedPlaces::description))
        .toList();
  }

  /** What was guessed or left out. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(join.warnings(/* rowsWithoutPlace= */ names == null));
    if (names != null) {
      warnings.addAll(names.warnings());
      UnreadCoordinates.notice(join, entries, named).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Why too few tips are placed, in words that follow "fewer than two". */
  public String lack() {
    return names == null
        ? "have coordinates. " + join.waysToPlace()
        : "have a place. "
            + String.join(" ", names.doubts())
            + " Give coordinates with --table, or other columns with --place-field.";
  }
}
