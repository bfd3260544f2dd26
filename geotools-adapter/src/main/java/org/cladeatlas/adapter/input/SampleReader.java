package org.cladeatlas.adapter.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.input.coordinates.SiteHints;
import org.cladeatlas.adapter.input.coordinates.SiteLocator;
import org.cladeatlas.adapter.input.coordinates.Slips;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.adapter.input.places.PlacedRows;
import org.cladeatlas.adapter.input.places.Placing;
import org.cladeatlas.adapter.input.tables.Entry;
import org.cladeatlas.adapter.input.tables.Join;
import org.cladeatlas.adapter.source.FeatureLayer;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.open.SourceFile;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.match.NearMisses;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Joins a tree to its sites by name, and accounts for whatever does not join. */
public final class SampleReader {
  private static final int NAMES_IN_WARNING = 3;

  private final Tree tree;
  private final Tree whole;
  private final InputOptions options;
  private final Monitor monitor;

  /** Prepares to read sites for a tree. */
  public SampleReader(Tree tree, InputOptions options, Monitor monitor) {
    this(tree, tree, options, monitor);
  }

  /** The same for a part of the whole tree. Sites of the tips outside it are passed over. */
  public SampleReader(Tree tree, Tree whole, InputOptions options, Monitor monitor) {
    this.tree = tree;
    this.whole = whole;
    this.options = options;
    this.monitor = monitor;
  }

  /** Takes the sites from a file, or without one from the tips' annotations or the tables. */
  public Samples read(@Nullable Path file) {
    if (file == null) {
      if (options.tables().isEmpty()
          && tree.tipAnnotationNames().isEmpty()
          && options.overrides().placeField() == null) {
        throw new InputException(
            "No sites were given, and the tree has no annotations to take them from. Name a file of"
                + " sites with --sites.");
      }
      return withTables(List.of(), List.of());
    }
    try (SourceFile source = open(file, options.overrides().headerLine())) {
      return withTables(source.layers(options.layer()), source.furtherTables());
    }
  }

  /** Takes the sites from a feature collection. */
  public Samples read(SimpleFeatureCollection features) {
    return withTables(List.of(new FeatureLayer(features)), List.of());
  }

  private SourceFile open(Path file, @Nullable Integer headerLine) {
    monitor.progress("Reading the sites", 0);
    return SourceFile.open(file, new SiteHints(options, whole.tipNames(), headerLine));
  }

  private Samples withTables(List<SourceLayer> sites, List<List<SourceLayer>> besideSites) {
    List<SourceFile> opened = new ArrayList<>();
    try {
      List<List<SourceLayer>> files = new ArrayList<>(sites.isEmpty() ? List.of() : List.of(sites));
      files.addAll(besideSites);
      for (Path table : options.tables()) {
        SourceFile source = open(table, null);
        opened.add(source);
        files.add(source.layers(null));
        files.addAll(source.furtherTables());
      }
      return samplesOf(new Placing(tree, whole, files, !sites.isEmpty(), options, monitor).rows());
    } finally {
      opened.forEach(SourceFile::close);
    }
  }

  private Samples samplesOf(PlacedRows rows) {
    Join join = rows.join();
    BitSet placed = new BitSet();
    List<Entry> visits = rows.entries().stream().filter(entry -> entry.place() != null).toList();
    visits.forEach(entry -> placed.set(entry.node()));
    requireTwoTips(rows, placed.cardinality());
    List<String> unmatchedTips =
        IntStream.range(0, tree.tipCount())
            .filter(tip -> !placed.get(tree.tipNode(tip)))
            .mapToObj(tree::tipName)
            .toList();
    List<String> unmatchedSites = join.names().unmatchedNames();
    List<NearMisses.Pair> nearMisses = join.names().nearMisses();
    List<String> lacking =
        IntStream.range(0, tree.tipCount())
            .map(tree::tipNode)
            .filter(node -> !placed.get(node) && !join.isPassedOver(node))
            .mapToObj(tree::label)
            .toList();
    String tipsLeftOut =
        Words.count(lacking.size(), "tip")
            + " without a site: "
            + Words.some(lacking, NAMES_IN_WARNING)
            + describe(nearMisses);
    if (options.strict() && !lacking.isEmpty()) {
      throw new InputException(
          join.file() + ": " + tipsLeftOut + ". Add their sites, or leave out --strict.");
    }
    PlacedTree drawn = new PlacedTree(tree, placed, options.keepUnplaced());
    List<String> annotations = drawn.tree().tipAnnotationNames();
    List<Column> columns = new ArrayList<>(join.columns());
    annotations.forEach(name -> columns.add(new Column(name, Column.Type.TEXT)));
    columns.addAll(rows.columns());
    List<Site> sites =
        visits.stream()
            .map(
                entry ->
                    new Site(
                        drawn.tipOf(entry.node()),
                        Objects.requireNonNull(entry.place()),
                        valuesOf(entry, rows, annotations),
                        entry.range(),
                        List.of(),
                        rows.named(entry)))
            .toList();
    Map<Integer, List<@Nullable Object>> unplacedValues = new TreeMap<>();
    rows.entries().stream()
        .filter(
            entry ->
                options.keepUnplaced() && tree.isTip(entry.node()) && !placed.get(entry.node()))
        .forEach(
            entry ->
                unplacedValues.putIfAbsent(
                    drawn.tipOf(entry.node()), valuesOf(entry, rows, annotations)));

    List<String> warnings = new ArrayList<>(rows.warnings());
    warnings.addAll(drawn.warnings());
    SiteLocator locator = join.locator();
    if (locator != null) {
      warnings.addAll(
          Slips.among(
              drawn.tree(), sites.stream().filter(site -> !site.byName()).toList(), locator));
    }
    String leftOut = options.keepUnplaced() ? "No leader is drawn for " : "Left out ";
    if (lacking.size() < unmatchedTips.size()) {
      warnings.add(
          leftOut
              + Words.count(unmatchedTips.size() - lacking.size(), "tip")
              + " that --where does not choose.");
    }
    if (!lacking.isEmpty()) {
      warnings.add(leftOut + tipsLeftOut + "." + join.names().wayToMatchMore(options));
    }
    if (!unmatchedSites.isEmpty()) {
      warnings.add(
          "Left out the sites of "
              + Words.count(unmatchedSites.size(), "name")
              + " without a tip: "
              + Words.some(unmatchedSites, NAMES_IN_WARNING)
              + ".");
    }
    return new Samples(
        drawn.tree(),
        join.system(),
        List.copyOf(columns),
        sites,
        unmatchedTips,
        unmatchedSites,
        nearMisses,
        rows.understood(),
        List.copyOf(warnings),
        Collections.unmodifiableMap(unplacedValues));
  }

  private void requireTwoTips(PlacedRows rows, int placed) {
    Join join = rows.join();
    int named = join.names().namedNodes();
    if (named < 2) {
      throw join.names().tooFewMatches(options);
    }
    if (placed < 2) {
      throw new InputException(
          join.file()
              + ": "
              + Words.count(named, "tip")
              + " match by name, but fewer than two "
              + rows.lack());
    }
  }

  private List<@Nullable Object> valuesOf(Entry entry, PlacedRows rows, List<String> annotations) {
    List<@Nullable Object> values = new ArrayList<>(rows.join().valuesOf(entry));
    Map<String, String> own = tree.annotations(entry.node());
    annotations.forEach(name -> values.add(own.get(name)));
    values.addAll(rows.valuesOf(entry));
    return Collections.unmodifiableList(values);
  }

  private static String describe(List<NearMisses.Pair> nearMisses) {
    return nearMisses.isEmpty()
        ? ""
        : nearMisses.stream()
            .limit(NAMES_IN_WARNING)
            .map(pair -> "tip " + Words.quote(pair.tip()) + " and site " + Words.quote(pair.site()))
            .collect(Collectors.joining("; ", " (near misses: ", ")"));
  }
}
