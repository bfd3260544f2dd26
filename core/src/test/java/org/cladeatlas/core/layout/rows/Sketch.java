package org.cladeatlas.core.layout.rows;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.layout.LabelStyle;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.PageLayout;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.atlas.SheetWidth;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.look.SupportDots;
import org.cladeatlas.core.layout.look.TimeAxis;
import org.cladeatlas.core.layout.look.TipLabels;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.FlatGround;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.paging.Coloring;
import org.cladeatlas.core.paging.Method;
import org.cladeatlas.core.paging.Pager;
import org.cladeatlas.core.paging.PagingOptions;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.trait.Trait;
import org.cladeatlas.core.trait.Traits;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Lays out a small atlas, with whatever a test sets. */
public final class Sketch {

  public static final Ground GROUND = new FlatGround(300_000, 0);

  final Tree tree;
  final List<Site> sites = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  Side side = Side.LEFT;
  Envelope extent;
  Double width;
  boolean key = true;
  boolean support;
  boolean coloured;

  Leaders leaders = Leaders.STRAIGHT;
  LabelStyle style = LabelStyle.PLAIN;
  SupportDots dots;
  TimeAxis axis;

  Sketch(Tree tree) {
    this.tree = tree;
  }

  Sketch(String newick) {
    this(TreeFiles.parse(newick));
  }

  /** Gives a tip a site, with its value in the one column. */
  Sketch at(String tip, double x, double y, String value) {
    sites.add(new Site(tree.tipNames().indexOf(tip), new Coordinate(x, y), List.of(value)));
    return this;
  }

  /** Gives every tip a site somewhere. */
  Sketch scattered(Random random) {
    tree.tipNames().forEach(tip -> at(tip, 9 * random.nextDouble(), 9 * random.nextDouble(), ""));
    return this;
  }

  Look look() {
    Map<String, List<List<Object>>> rows = new LinkedHashMap<>();
    tree.tipNames().forEach(tip -> rows.put(tip, new ArrayList<>()));
    sites.forEach(site -> rows.get(tree.tipName(site.tip())).add(site.values()));
    List<String> palette = List.of("#0000aa", "#ffee00");
    Trait trait =
        new Traits(new TipColumns(List.of("the_kind"), rows), null, palette, palette, warnings)
            .by(coloured ? "the_kind" : null);
    return new Look(
        palette,
        "#555555",
        text -> 0.6 * text.length(),
        new Look.Names(new TipLabels(Map.of(), style)),
        trait,
        dots,
        axis,
        warnings);
  }

  LayoutOptions options() {
    return new LayoutOptions(
        PageLayout.SLIDING, 1, axis != null, support, null, key, width, leaders);
  }

  AtlasLayout atlas() {
    Overview given = new Overview(tree, sites, side, MultiSite.ALL, extent, 300_000);
    Overview overview = SheetWidth.fitting(List.of(given), look(), options()).get(0);
    PagingOptions paging =
        new PagingOptions(
            Coloring.CLADES, OptionalInt.empty(), false, Duration.ofMinutes(5), Method.AUTO);
    return AtlasLayout.of(
        overview,
        Pager.solve(overview.problem(), paging, Monitor.NONE),
        options(),
        look(),
        GROUND,
        Monitor.NONE);
  }

  /** Some fields of each row of a layer, with blanks between. */
  static List<String> values(Drawing drawing, Layer layer, Field... fields) {
    return drawing.rows(layer).stream()
        .map(
            row ->
                Arrays.stream(fields)
                    .map(field -> layer.text(row, field))
                    .collect(Collectors.joining(" "))
                    .strip())
        .toList();
  }

  static List<Table.Row> ofKind(Drawing drawing, Layer layer, Kind kind) {
    return drawing.rows(layer).stream()
        .filter(row -> layer.text(row, Field.KIND).equals(kind.value()))
        .toList();
  }

  /** Each section of a legend as its title and its entries' texts. */
  static List<String> legend(Drawing drawing) {
    return drawing.legend().sections().stream()
        .map(
            section ->
                section.title()
                    + ": "
                    + section.entries().stream().map(Legend.Entry::text).toList())
        .toList();
  }
}
