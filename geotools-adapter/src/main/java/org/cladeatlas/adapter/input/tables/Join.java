package org.cladeatlas.adapter.input.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.input.coordinates.SiteLocator;
import org.cladeatlas.adapter.input.names.NameLedger;
import org.cladeatlas.adapter.input.names.Naming;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.adapter.input.tables.LinkedRows.Row;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The rows of one table that name nodes, with further tables joined to them one at a time. */
public final class Join {
  private static final int MOST_ENTRIES = 1_000_000;
  private static final int NAMES_IN_WARNING = 3;

  private final Monitor monitor;
  private final NameLedger names;
  private final Visits visits;
  private final RowChoice choice;
  private final BitSet passedOver = new BitSet();
  private final BitSet unplacedByChoice = new BitSet();
  private final List<Column> columns = new ArrayList<>();
  private final List<SourceLayer> layers = new ArrayList<>();
  private final List<String> understood = new ArrayList<>();
  private final List<String> notices = new ArrayList<>();

  /** The annotations are added to every site anyway, so as a first table they are not kept. */
  private final int hiddenColumns;

  private List<Entry> entries = new ArrayList<>();
  private @Nullable SiteLocator locator;

  /**
   * Reads the first table.
   *
   * @param locator null if the coordinates are in a later one
   */
  Join(
      Naming naming,
      @Nullable SiteLocator locator,
      RowChoice choice,
      InputOptions.Leaders leaders,
      Monitor monitor) {
    this.monitor = monitor;
    this.choice = choice;
    this.locator = locator;
    names = new NameLedger(naming);
    visits = new Visits(leaders);
    SourceLayer layer = naming.layer();
    Predicate<List<@Nullable Object>> chosen = choice.of(layer);
    Absences absences = new Absences(layer, choice);
    layer.scan(
        monitor,
        row -> {
          List<Integer> named = names.nodesOf(row);
          if (named.isEmpty() || absences.take(row.values())) {
            return;
          }
          List<Integer> nodes = choice.among(named, chosen.test(row.values()), passedOver);
          if (locator == null) {
            nodes.forEach(node -> add(entries, new Entry(node, row.values(), null, null)));
          } else if (!nodes.isEmpty()) {
            visits.add(nodes, row.values(), locator.placesOf(row));
          }
        });
    notices.addAll(absences.warnings());
    entries = locator == null ? entries : visits.entries;
    layers.add(layer);
    columns.addAll(layer.columns());
    hiddenColumns = layer instanceof AnnotationLayer ? columns.size() : 0;
    understood.add(
        "Sites: "
            + (hiddenColumns > 0
                ? "the tips' annotations"
                : "layer "
                    + Words.quote(layer.name())
                    + ", names from "
                    + Words.quote(naming.field().title()))
            + ", "
            + Words.count(names.rows(), "row"));
  }

  private static void add(List<Entry> entries, Entry entry) {
    if (entries.size() == MOST_ENTRIES) {
      throw new InputException(
          "The tables give the tips more than the limit of "
              + Words.count(MOST_ENTRIES, "row")
              + " before they reach the coordinates. Filter them, or choose other columns with --join-on.");
    }
    entries.add(entry);
  }

  /**
   * Joins a further table. Until the coordinates are reached an entry takes every row that it
   * finds, and afterwards the first.
   *
   * @param places null unless the coordinates are in this table
   * @param guessed whether the user left the choice of columns open
   */
  void extend(Link link, @Nullable SiteLocator places, boolean guessed) {
    SourceLayer layer = link.layer();
    List<String> known = columnNames().subList(hiddenColumns, columns.size());
    List<Integer> kept =
        IntStream.range(0, layer.columns().size())
            .filter(
                at ->
                    !link.keyColumns().contains(at)
                        || !known.contains(layer.columns().get(at).name()))
            .boxed()
            .toList();
    LinkedRows linked = new LinkedRows(link, kept, entries);
    Absences absences = new Absences(layer, choice);
    Predicate<List<@Nullable Object>> chosen =
        choice.of(layer).and(values -> locator != null || !absences.take(values));
    // After the coordinates, a second row is kept only to show that there are several.
    layer.scan(
        monitor, row -> linked.add(row, chosen, places, locator == null ? Integer.MAX_VALUE : 2));
    notices.addAll(absences.warnings());
    // Among a tip's several values, as in CLDF, --where chooses the value and not the tip.
    boolean choosesTips =
        choice.asksAbout(layer)
            && (locator == null || entries.stream().allMatch(entry -> linked.offeredTo(entry) < 2));
    Set<String> lacking = new LinkedHashSet<>();
    Set<String> several = new LinkedHashSet<>();
    List<Entry> joined = new ArrayList<>();
    for (Entry entry : entries) {
      Collection<Row> rows = linked.of(entry);
      if (choosesTips
          && rows.isEmpty()
          && (linked.offeredTo(entry) > 0 || choice.needsRowIn(layer))) {
        passedOver.set(entry.node());
        if (locator != null) {
          unplacedByChoice.set(entry.node());
          add(
              joined,
              new Entry(entry.node(), entry.values(), null, null)
                  .with(Collections.nCopies(kept.size(), null)));
        }
        continue;
      }
      if (rows.size() != 1) {
        (rows.isEmpty() ? lacking : several).add(link.nameOf(entry));
      }
      if (rows.isEmpty()) {
        Entry blank = entry.with(Collections.nCopies(kept.size(), null));
        if (places == null) {
          add(joined, blank);
        } else {
          visits.addUnplaced(entry.node(), blank.values());
        }
      }
      for (Row row : locator == null ? rows : rows.stream().limit(1).toList()) {
        if (places == null) {
          add(joined, entry.with(row.values()));
        } else {
          visits.add(List.of(entry.node()), entry.with(row.values()).values(), row.places());
        }
      }
    }
    account(
        link,
        guessed,
        lacking,
        several,
        several.isEmpty() || locator == null ? "" : linked.wayToChoose(known));
    entries = places == null ? joined : visits.entries;
    locator = places == null ? locator : places;
    layers.add(layer);
    kept.forEach(at -> columns.add(layer.columns().get(at)));
  }

  private void account(
      Link link, boolean guessed, Set<String> lacking, Set<String> several, String wayToChoose) {
    String file = link.layer().file();
    String joined = "Joined " + file + " on " + link.description();
    if (guessed && !(link instanceof TipLink)) {
      notices.add(joined + "; --join-on names other columns.");
    } else {
      understood.add(joined);
    }
    notices.addAll(link.guesses());
    lacking.remove("");
    if (!lacking.isEmpty()) {
      notices.add(file + " has no row for " + Words.some(lacking, NAMES_IN_WARNING) + ".");
    }
    if (!several.isEmpty()) {
      notices.add(
          file
              + " has rows that differ for "
              + Words.some(several, NAMES_IN_WARNING)
              + (locator == null ? ", and all were used." : ", and the first was used.")
              + wayToChoose);
    }
  }

  /** Adds an entry without a place for each tip that has none, once the coordinates are joined. */
  void keepUnplaced(Tree tree) {
    BitSet known = new BitSet();
    entries.forEach(entry -> known.set(entry.node()));
    boolean needsRow = layers.stream().anyMatch(choice::needsRowIn);
    for (Entry entry : visits.unplaced(tree, columns.size())) {
      if (!known.get(entry.node())) {
        entries.add(entry);
        if (entry.values().stream().allMatch(Objects::isNull)
            && (needsRow || passedOver.get(entry.node()) || !choice.keeps(entry.node()))) {
          unplacedByChoice.set(entry.node());
        }
      }
    }
  }

  void note(String notice) {
    notices.add(notice);
  }

  /** Whether {@code --where} passed over a node, or some of its rows. */
  public boolean isPassedOver(int node) {
    return passedOver.get(node);
  }

  /** Whether {@code --where} chooses an entry that has no place, so that a name may give it one. */
  public boolean isChosen(Entry entry) {
    return !unplacedByChoice.get(entry.node());
  }

  /** The first table's file, as messages name it. */
  public String file() {
    return layers.get(0).file();
  }

  /** What to do about named tips that have no coordinates. */
  public String waysToPlace() {
    if (!passedOver.isEmpty()) {
      return "Let --where choose more rows.";
    }
    return layers.size() == 1
        ? "Fill them in, or choose other columns with --x-field and --y-field."
        : String.join(" ", notices) + " Fill them in, or join on other columns with --join-on.";
  }

  /** The names of all the entries' columns. */
  List<String> columnNames() {
    return columns.stream().map(Column::name).toList();
  }

  /**
   * One for each distinct pair of a node and a place, in the order of the first table; then any
   * unplaced tips that are kept.
   */
  public List<Entry> entries() {
    return entries;
  }

  /** The user's columns. */
  public List<Column> columns() {
    return columns.subList(hiddenColumns, columns.size());
  }

  /** An entry's value for each of them. */
  public List<@Nullable Object> valuesOf(Entry entry) {
    return entry.values().subList(hiddenColumns, columns.size());
  }

  /** The names in the first table. */
  public NameLedger names() {
    return names;
  }

  /** The reader of the coordinates; null if the tables have none. */
  public @Nullable SiteLocator locator() {
    return locator;
  }

  /** The system of the places. */
  public Geodetic system() {
    return locator == null ? Geodetic.WGS84 : locator.system();
  }

  /** A few short lines on what was read. */
  public List<String> understood() {
    return Stream.concat(
            understood.stream(), Stream.ofNullable(locator).map(SiteLocator::description))
        .toList();
  }

  /** What was guessed or left out, and if wanted how many rows had no coordinates. */
  public List<String> warnings(boolean rowsWithoutPlace) {
    List<String> warnings = new ArrayList<>();
    for (SourceLayer layer : layers) {
      warnings.addAll(layer.warnings());
      if (!layer.hasHeader()) {
        warnings.add(
            layer.file()
                + " starts with values, so it was read as having no header row, with columns from 'column1' on;"
                + " for the sites, --header-line 1 says otherwise.");
      }
    }
    if (locator != null) {
      warnings.addAll(locator.warnings());
    }
    Stream.of(names.warnings(), notices, visits.warnings(rowsWithoutPlace))
        .forEach(warnings::addAll);
    return warnings;
  }
}
