package org.cladeatlas.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.trait.YesNo;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.edit.Collapse;
import org.cladeatlas.options.Settings;
import org.cladeatlas.options.TreeGroup;
import org.jspecify.annotations.Nullable;

/** The end of step 2: one tip, with all their sites, for each largest clade that agrees. */
public final class CollapseStep {
  /** The column that names the tips which a site had before. */
  private static final Column ORIGINAL_TIPS = new Column("original_tips", Column.Type.TEXT);

  private record Place(int tip, double x, double y) {}

  private record Row(int tip, List<@Nullable Object> values) {}

  private CollapseStep() {}

  /** The samples as {@code --collapse-by} leaves them, which without it is as they are. */
  public static Samples run(Samples samples, Settings settings) {
    String name = settings.find(TreeGroup.COLLAPSE_BY);
    if (name == null) {
      return samples;
    }
    TipColumns columns = Looks.columns(samples);
    int column = columns.require(name, TreeGroup.COLLAPSE_BY.flag());
    List<String> warnings = new ArrayList<>(samples.warnings());
    Collapse collapse = new Collapse(samples.tree(), values(columns, column, warnings));
    List<Site> sites = sites(samples, collapse);
    if (sites.stream().map(Site::tip).distinct().count() < 2) {
      throw new InputException(
          "--collapse-by leaves only one tip with a site. Choose another column.");
    }
    String title = Words.quote(columns.name(column));
    int before = samples.tree().tipCount();
    int after = collapse.tree().tipCount();
    warnings.add(
        before == after
            ? "No clade agrees in " + title + ", so --collapse-by changed nothing."
            : "Collapsed the clades that agree in "
                + title
                + ": "
                + Words.count(before, "tip")
                + " became "
                + Words.count(after, "tip")
                + ".");
    return new Samples(
        collapse.tree(),
        samples.crs(),
        Stream.concat(samples.columns().stream(), Stream.of(ORIGINAL_TIPS)).toList(),
        sites,
        samples.unmatchedTips(),
        samples.unmatchedSites(),
        samples.nearMisses(),
        samples.understood(),
        List.copyOf(warnings),
        unplacedValues(samples, collapse, sites));
  }

  /** Each tip's value: the one that its sites give, or its own if it has no site. */
  private static List<String> values(TipColumns columns, int column, List<String> warnings) {
    List<String> values = new ArrayList<>();
    List<String> mixed = new ArrayList<>();
    Set<String> missing = Cells.missingAmong(columns.values(column));
    YesNo answers = YesNo.of(columns.values(column));
    Map<String, String> spellings = answers == null ? Map.of() : answers.firstSpellings();
    columns
        .rows()
        .forEach(
            (tip, rows) -> {
              List<String> given =
                  rows.stream()
                      .map(row -> TipColumns.cell(tip, row, column))
                      .filter(value -> !value.isEmpty() && !missing.contains(value))
                      .map(value -> text(spellings.getOrDefault(value, value)))
                      .distinct()
                      .toList();
              values.add(given.size() == 1 ? given.get(0) : "");
              if (given.size() > 1) {
                mixed.add(tip);
              }
            });
    if (!mixed.isEmpty()) {
      warnings.add(
          "--collapse-by passed over "
              + Words.count(mixed.size(), "tip")
              + " whose own sites disagree: "
              + Words.some(mixed, 3)
              + ".");
    }
    return values;
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Double number) {
      return Words.number(number);
    }
    return value == null ? "" : value.toString().replaceAll("[\\s\\p{Z}]+", " ").strip();
  }

  private static List<Site> sites(Samples samples, Collapse collapse) {
    Map<Place, List<Site>> byPlace = new LinkedHashMap<>();
    for (Site site : samples.sites()) {
      // Adding 0 makes -0.0 equal to 0.0.
      Place place = new Place(collapse.tipFor(site.tip()), site.place().x + 0, site.place().y + 0);
      byPlace.computeIfAbsent(place, any -> new ArrayList<>(1)).add(site);
    }
    return byPlace.entrySet().stream()
        .map(entry -> merged(entry.getKey().tip, entry.getValue(), samples.tree()))
        .toList();
  }

  private static Site merged(int tip, List<Site> sites, Tree before) {
    List<Row> rows = sites.stream().map(site -> new Row(site.tip(), site.values())).toList();
    return new Site(
        tip,
        sites.get(0).place(),
        sharedValues(rows, before),
        sites.get(0).range(),
        sites.stream().map(Site::tip).toList(),
        sites.stream().allMatch(Site::byName) ? sites.get(0).named() : null);
  }

  private static Map<Integer, List<@Nullable Object>> unplacedValues(
      Samples samples, Collapse collapse, List<Site> sites) {
    Map<Integer, List<Row>> byTip = new TreeMap<>();
    samples
        .unplacedValues()
        .forEach(
            (tip, values) ->
                byTip
                    .computeIfAbsent(collapse.tipFor(tip), any -> new ArrayList<>(1))
                    .add(new Row(tip, values)));
    sites.forEach(site -> byTip.remove(site.tip()));
    Map<Integer, List<@Nullable Object>> merged = new TreeMap<>();
    byTip.forEach((tip, rows) -> merged.put(tip, sharedValues(rows, samples.tree())));
    return Collections.unmodifiableMap(merged);
  }

  /** Rows that become one keep only the values that they share, and gain their tips' names. */
  private static List<@Nullable Object> sharedValues(List<Row> rows, Tree before) {
    List<@Nullable Object> values = new ArrayList<>(rows.get(0).values);
    IntStream.range(0, values.size())
        .filter(at -> rows.stream().map(row -> text(row.values.get(at))).distinct().count() > 1)
        .forEach(at -> values.set(at, null));
    values.add(rows.stream().map(row -> before.tipName(row.tip)).collect(Collectors.joining(", ")));
    return Collections.unmodifiableList(values);
  }
}
