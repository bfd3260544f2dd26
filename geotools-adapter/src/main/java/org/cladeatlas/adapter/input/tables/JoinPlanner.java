package org.cladeatlas.adapter.input.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.adapter.input.coordinates.CoordinateFinder;
import org.cladeatlas.adapter.input.coordinates.SiteLocator;
import org.cladeatlas.adapter.input.names.NameFieldFinder;
import org.cladeatlas.adapter.input.names.NameLedger;
import org.cladeatlas.adapter.input.names.Naming;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.Role;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.match.TipIndex;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/** Decides which table has the coordinates, which names the tips, and what links the others. */
public final class JoinPlanner {
  private final Tree tree;
  private final Tree whole;
  private final InputOptions options;
  private final Monitor monitor;
  private final Set<String> unusedChoices;

  /** Whether the tips find their coordinates by the places in their annotations. */
  private boolean byPlaceNames;

  private boolean located = true;

  /** Takes the tree to join to, and the whole one that it was cut from. */
  public JoinPlanner(Tree tree, Tree whole, InputOptions options, Monitor monitor) {
    this.tree = tree;
    this.whole = whole;
    this.options = options;
    this.monitor = monitor;
    unusedChoices = new LinkedHashSet<>(options.overrides().joinOn());
  }

  /** Whether {@link #join} has anything to take coordinates from, given the same files. */
  public boolean findsCoordinates(List<List<SourceLayer>> given, boolean hasSites) {
    if (anyPlaced(given)) {
      return true;
    }
    AnnotationLayer annotations = new AnnotationLayer(tree);
    return !hasSites
        && new CoordinateFinder(annotations, annotations.withCoordinates(options, true))
            .seemsPlaced();
  }

  private boolean anyPlaced(List<List<SourceLayer>> files) {
    return files.stream()
        .flatMap(List::stream)
        .anyMatch(layer -> new CoordinateFinder(layer, options).seemsPlaced());
  }

  /** As {@link #join}, where no coordinates are to be read: each row is an entry with no place. */
  public Join joinNames(List<List<SourceLayer>> given, boolean hasSites) {
    located = false;
    return join(given, hasSites);
  }

  /**
   * Joins files to the tree.
   *
   * @param given the layers of each file, the sites first
   * @param hasSites whether there is a file of sites; if not, the annotations stand in
   */
  public Join join(List<List<SourceLayer>> given, boolean hasSites) {
    List<List<SourceLayer>> files = withPlaceLists(given);
    requireNameField(files);
    RowChoice choice = new RowChoice(options.overrides().where(), files, tree);
    InputOptions reading = options;
    if (!hasSites) {
      AnnotationLayer annotations = new AnnotationLayer(tree);
      boolean alone = !anyPlaced(files);
      reading = annotations.withCoordinates(options, alone);
      if (alone
          || (!options.namesColumnsByPlace()
              && new CoordinateFinder(annotations, reading).isPlaced())) {
        files.add(0, List.of(annotations));
      } else {
        reading = options;
      }
    }
    List<Table> tables = tablesOf(files, reading);
    Table placed = tables.get(0);
    Table first = placed.layers.get(0) instanceof AnnotationLayer ? placed : first(tables);
    Naming naming = Objects.requireNonNull(first.naming());
    Join join =
        new Join(
            naming,
            located && first.equals(placed)
                ? new SiteLocator(naming.layer(), reading, naming.field().columns())
                : null,
            choice,
            options.leaders(),
            monitor);
    if (options.nameField() == null && naming.field().columns().size() > 1) {
      join.note(
          "Put the names together as "
              + Words.quote(naming.field().title())
              + "; --name-field says otherwise.");
    }
    tables.remove(first);
    while (tables.contains(placed) && !join.entries().isEmpty()) {
      joinNext(join, tables, placed);
    }
    if (options.keepUnplaced() || !located || options.overrides().placeField() != null) {
      join.keepUnplaced(tree);
    }
    while (!tables.isEmpty() && !join.entries().isEmpty()) {
      joinNext(join, tables, placed);
    }
    choice.warnings().forEach(join::note);
    if (!unusedChoices.isEmpty() && tables.isEmpty()) {
      throw new InputException(
          "--join-on "
              + Words.some(unusedChoices, 3)
              + " names no column that two tables have. Give NAME or ONE=OTHER, from "
              + Words.some(
                  files.stream()
                      .flatMap(List::stream)
                      .flatMap(layer -> layer.columnNames().stream())
                      .distinct()
                      .toList(),
                  30)
              + ".");
    }
    return join;
  }

  private List<List<SourceLayer>> withPlaceLists(List<List<SourceLayer>> files) {
    Set<String> headings = new HashSet<>();
    if (files.stream().flatMap(List::stream).anyMatch(layer -> !layer.hasHeader())) {
      Stream.concat(
              tree.tipAnnotationNames().stream(),
              files.stream().flatMap(List::stream).flatMap(layer -> layer.columnNames().stream()))
          .forEach(name -> headings.add(ColumnLink.key(name)));
    }
    return files.stream()
        .map(layers -> layers.stream().map(layer -> PlaceList.recognise(layer, headings)).toList())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private void requireNameField(List<List<SourceLayer>> files) {
    List<SourceLayer> all = files.stream().flatMap(List::stream).toList();
    if (options.nameField() != null
        && !all.isEmpty()
        && !NameFieldFinder.hasGivenField(all, options)) {
      throw NameFieldFinder.noSuchField(all, options.nameField());
    }
  }

  /** The layers with coordinates in the first file that has any, by their headings if possible. */
  private List<SourceLayer> placedLayers(List<List<SourceLayer>> files) {
    List<SourceLayer> first = files.get(0);
    if (first.get(0) instanceof AnnotationLayer || (files.size() == 1 && first.size() == 1)) {
      return first;
    }
    return Stream.<Predicate<CoordinateFinder>>of(
            CoordinateFinder::isPlaced, CoordinateFinder::seemsPlaced)
        .flatMap(
            test ->
                files.stream()
                    .map(
                        layers ->
                            layers.stream()
                                .filter(layer -> test.test(new CoordinateFinder(layer, options)))
                                .toList()))
        .filter(layers -> !layers.isEmpty())
        .findFirst()
        .orElse(first);
  }

  /** The tables, with that of the coordinates in front. */
  private List<Table> tablesOf(List<List<SourceLayer>> files, InputOptions reading) {
    List<SourceLayer> places = placedLayers(files);
    boolean annotated = places.get(0) instanceof AnnotationLayer;
    List<TipIndex> indexes = indexes(files.size() > 1, annotated && files.size() == 1);
    List<Table> tables = new ArrayList<>(List.of(new Table(places, indexes, reading, monitor)));
    List<String> taken = places.stream().map(JoinPlanner::identity).toList();
    for (List<SourceLayer> layers : files) {
      // One workbook may be given twice, for two of its sheets.
      List<SourceLayer> others =
          layers.stream().filter(layer -> !taken.contains(identity(layer))).toList();
      if (!layers.contains(places.get(0)) && !others.isEmpty()) {
        tables.add(new Table(others, indexes, options, monitor));
      }
    }
    return tables;
  }

  private static String identity(SourceLayer layer) {
    return layer.file() + "\n" + layer.name();
  }

  /** Beside a table that is keyed by a part or an annotation, another may have the whole names. */
  private List<TipIndex> indexes(boolean several, boolean annotationsAlone) {
    boolean inner = !options.overrides().tipsOnly() && !annotationsAlone;
    boolean keyed = !annotationsAlone && (options.tipKey() != null || options.tipPattern() != null);
    List<TipIndex> indexes = new ArrayList<>();
    if (keyed) {
      indexes.add(new TipIndex(tree, whole, options.tipKey(), options.tipPattern(), inner));
    }
    if (!keyed || several) {
      indexes.add(new TipIndex(tree, whole, null, null, inner));
    }
    return indexes;
  }

  /** The table to start from: that of the coordinates, unless others name far more tips. */
  private Table first(List<Table> tables) {
    List<Table> chosen =
        tables.stream()
            .filter(table -> NameFieldFinder.hasGivenField(table.layers, options))
            .toList();
    List<Table> able =
        (chosen.isEmpty() ? tables : chosen)
            .stream().filter(table -> !PlaceList.is(table.layers.get(0))).toList();
    int most = able.stream().mapToInt(Table::namedNodes).max().orElse(0);
    Table placed = tables.get(0);
    byPlaceNames =
        options.tipKey() == null
            && 2 * most < tree.tipCount()
            && able.contains(placed)
            && placed.layers.stream()
                .anyMatch(layer -> PlaceAnnotations.tipsListedIn(layer, tree, monitor) > 2 * most);
    if (most > 0 && !byPlaceNames) {
      return able.contains(placed) && 2 * placed.namedNodes() > most && !placed.namesLoosely()
          ? placed
          : able.stream()
              .filter(table -> table.namedNodes() == most)
              .min(Comparator.comparing(Table::namesLoosely))
              .orElseThrow();
    }
    boolean linksByAnnotation =
        !options.tables().isEmpty() || able.isEmpty() || !unusedChoices.isEmpty();
    if (byPlaceNames
        || (linksByAnnotation && chosen.isEmpty() && !tree.tipAnnotationNames().isEmpty())) {
      TipIndex names = new TipIndex(tree, whole, null, null, false);
      return new Table(List.of(new AnnotationLayer(tree)), List.of(names), options, monitor);
    }
    Table last = able.isEmpty() ? tables.get(0) : able.get(able.size() - 1);
    if (last.naming() == null) {
      throw last.nothingMatches();
    }
    return last;
  }

  private void joinNext(Join join, List<Table> tables, Table placed) {
    for (Table table : tables) {
      Link given = givenLink(join, table);
      Link link = given == null ? guessedLink(join, table) : given;
      if (link != null) {
        SourceLayer layer = link.layer();
        join.extend(
            link, located && table.equals(placed) ? locator(join, link) : null, given == null);
        if (located
            && !table.equals(placed)
            && (layer.hasGeometry() || new CoordinateFinder(layer, options).namesBothAxes())) {
          join.note(
              "Used the coordinates in "
                  + placed.layers.get(0).file()
                  + ", and not those in "
                  + layer.file()
                  + "; give that as --sites to use them.");
        }
        tables.remove(table);
        return;
      }
    }
    SourceLayer layer = tables.get(0).layers.get(0);
    throw new InputException(
        layer.file()
            + ": none of its columns ("
            + Words.some(layer.columnNames(), 15)
            + ") names the tips or shares its values with one of "
            + Words.some(join.columnNames(), 15)
            + ". Make the values agree, or name the columns with --join-on ONE=OTHER.");
  }

  private SiteLocator locator(Join join, Link link) {
    InputOptions reading = options;
    if (byPlaceNames
        && options.xField() == null
        && options.yField() == null
        && PlaceAnnotations.isSpreadList(link)) {
      reading = options.withCoordinateFields("column3", "column2");
      join.note(
          "Read "
              + link.layer().file()
              + " as a list of places for BEAST, with the latitude first; --x-field column2 --y-field column3 says otherwise.");
    }
    return new SiteLocator(link.layer(), reading, link.keyColumns());
  }

  private @Nullable Link givenLink(Join join, Table table) {
    List<String> known = join.columnNames();
    for (SourceLayer layer : table.layers) {
      PlaceList list =
          PlaceList.is(layer)
              ? PlaceList.of(layer, known, join.entries(), List.copyOf(unusedChoices))
              : null;
      if (list != null
          && unusedChoices.removeIf(
              choice -> list.levels().contains(ColumnNames.indexOf(known, choice)))) {
        return list;
      }
      for (String choice :
          Stream.concat(unusedChoices.stream(), Stream.ofNullable(layer.declared(Role.LINK)))
              .toList()) {
        List<String> sides = List.of(choice.split("=", 2));
        for (int side = 0; side < sides.size(); side++) {
          int left = ColumnNames.indexOf(known, sides.get(side));
          int right = ColumnNames.indexOf(layer.columnNames(), sides.get(sides.size() - 1 - side));
          if (left >= 0 && right >= 0) {
            unusedChoices.remove(choice);
            return ColumnLink.of(layer, known, left, right);
          }
        }
      }
    }
    return null;
  }

  private @Nullable Link guessedLink(Join join, Table table) {
    SourceLayer layer = table.layers.get(0);
    List<String> keys = Stream.ofNullable(options.tipKey()).toList();
    Link list =
        PlaceList.is(layer) ? PlaceList.of(layer, join.columnNames(), join.entries(), keys) : null;
    if (list != null) {
      return list;
    }
    Naming naming =
        byPlaceNames && 2 * table.namedNodes() < tree.tipCount() ? null : table.naming();
    Link byTip = naming == null ? null : new TipLink(tree, naming, new NameLedger(naming));
    if (byTip != null
        && !table.namesLoosely()
        && 2L * table.namedNodes() > join.entries().stream().map(Entry::node).distinct().count()) {
      return byTip;
    }
    ColumnLink shared =
        new SharedColumns(join.columnNames(), join.entries()).find(table.layers, options, monitor);
    boolean sameColumn =
        shared != null && byTip != null && byTip.keyColumns().contains(shared.right());
    return shared == null || (sameColumn && !table.namesLoosely()) ? byTip : shared;
  }
}
