package org.cladeatlas.core.layout.atlas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.core.layout.atlas.PageTitles.Content;
import org.cladeatlas.core.layout.atlas.PageTitles.Title;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.frame.PageZoom;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.layout.plan.Montage;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.plan.Tip;
import org.cladeatlas.core.layout.rows.DrawingBuilder;
import org.cladeatlas.core.layout.rows.DrawingBuilder.Built;
import org.cladeatlas.core.paging.Paging;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The drawings of a solved atlas.
 *
 * @param tree the tree in the chosen order
 * @param drawings the overview or index, then each page
 * @param paper that of a book; null for a map, whose sheets grow with their drawings
 * @param montage the one sheet of a figure; null for a map or a book
 */
public record AtlasLayout(
    Tree tree,
    List<Drawing> drawings,
    @Nullable Paper paper,
    Look look,
    List<String> warnings,
    @Nullable Montage montage) {
  /** A map or a book. */
  public AtlasLayout(
      Tree tree, List<Drawing> drawings, @Nullable Paper paper, Look look, List<String> warnings) {
    this(tree, drawings, paper, look, warnings, null);
  }

  /** Draws the overview and every page. */
  public static AtlasLayout of(
      Overview overview,
      Paging paging,
      LayoutOptions options,
      Look look,
      Ground ground,
      Monitor monitor) {
    Tree tree = overview.tree().ordered(paging.order().stream().mapToInt(tip -> tip).toArray());
    List<Tip> tips = tipsInOrder(overview, paging);
    List<List<Tip>> pages = new ArrayList<>();
    IntStream.range(0, paging.pages()).forEach(page -> pages.add(new ArrayList<>()));
    tips.forEach(tip -> pages.get(tip.page() - 1).add(tip));
    int[] colours =
        PageColors.assign(
            tips, pages, look.palette().size(), overview.frame().maxExtent(), options.leaders());
    Cartography shared =
        new Cartography(tree, options, look, ground, page -> look.palette().get(colours[page]));
    String counted =
        "Overview: " + Words.count(tips.size(), "tip") + " on " + Words.count(pages.size(), "page");
    String title = Objects.requireNonNullElse(options.title(), counted);
    Double width = options.width();
    Placement whole =
        width == null
            ? overview.placement()
            : new SheetWidth(overview, look, options).placement(width);
    List<Built> built = new ArrayList<>();
    built.add(
        DrawingBuilder.build(DrawingPlan.ofMap(0, title, paging.crossings(), whole, tips), shared));
    List<Title> titles = PageTitles.of(pages.stream().map(Content::ofMap).toList(), shared);
    for (List<Tip> page : pages) {
      monitor.checkCancelled();
      monitor.progress("Laying out the pages", (double) built.size() / (pages.size() + 1));
      Placement placement = new PageZoom(overview, page, options).place(ground);
      String name = "Page " + built.size() + ": " + titles.get(built.size() - 1).text();
      built.add(
          DrawingBuilder.build(
              DrawingPlan.ofMap(
                  built.size(),
                  name,
                  Tip.crossings(page, placement, options.leaders()),
                  placement,
                  page),
              shared));
    }
    return of(built, shared, null);
  }

  /** From finished drawings, with the warnings on how the tree came out in them. */
  public static AtlasLayout of(List<Built> built, Cartography shared, @Nullable Paper paper) {

    return new AtlasLayout(
        shared.tree(),
        built.stream().map(Built::drawing).toList(),
        paper,
        shared.look(),
        warnings(shared, built));
  }

  /** The same with more text at the end of a figure's caption. */
  public AtlasLayout captioned(String more) {
    return montage == null
        ? this
        : new AtlasLayout(tree, drawings, paper, look, warnings, montage.captioned(more));
  }

  /** The same with one more warning. */
  public AtlasLayout warning(String text) {
    return new AtlasLayout(
        tree,
        drawings,
        paper,
        look,
        Stream.concat(warnings.stream(), Stream.of(text)).toList(),
        montage);
  }

  /** The same with these drawings in place of its own. */
  public AtlasLayout with(List<Drawing> changed) {
    return new AtlasLayout(tree, changed, paper, look, warnings, montage);
  }

  /** Drawing 0. */
  public Drawing overview() {
    return drawings.get(0);
  }

  /** The drawings that have sheets of their own in the PDF and the print layout. */
  public List<Drawing> printed() {
    return montage == null ? drawings : List.of(overview());
  }

  /** The drawings after the overview. */
  public List<Drawing> pages() {
    return drawings.subList(1, drawings.size());
  }

  private static List<Tip> tipsInOrder(Overview overview, Paging paging) {
    List<Tip> tips = new ArrayList<>();
    for (int tip : paging.order()) {
      Placement placement = overview.placement();
      tips.add(
          new Tip(
              tips.size(),
              overview.tree().tipName(tip),
              paging.pageOf().get(tip),
              overview.sites().get(tip),
              overview.anchors().get(tip),
              new Coordinate(placement.ports().get(tips.size()), placement.edge())));
    }
    return tips;
  }

  private static List<String> warnings(Cartography shared, List<Built> built) {
    Tree tree = shared.tree();
    LayoutOptions options = shared.options();
    boolean dated = shared.look().timeAxis() != null;
    double[] lengths = IntStream.range(1, tree.nodeCount()).mapToDouble(tree::length).toArray();
    long negative = Arrays.stream(lengths).filter(length -> length < 0).count();
    long missing = Arrays.stream(lengths).filter(Double::isNaN).count();
    List<String> warnings = new ArrayList<>(shared.look().warnings());
    if (negative > 0) {
      warnings.add(
          "The tree has "
              + Words.count(negative, "negative branch length")
              + (dated
                  ? ", drawn as 0 by moving the fork back in time. The tips keep their dates."
                  : ", drawn as 0 where lengths are shown."));
    }
    if (options.branchLengths() && Arrays.stream(lengths).noneMatch(length -> length > 0)) {
      warnings.add(
          "The tree has no branch lengths, so it is drawn as a cladogram"
              + (dated ? " without a time axis." : "."));
    } else if (options.branchLengths() && missing > 0) {
      warnings.add(
          "The tree has " + Words.count(missing, "missing branch length") + ", drawn as 0.");
    }
    int crowdedOut = built.stream().mapToInt(Built::crowdedOut).sum();
    if (crowdedOut > 0) {
      warnings.add(
          "Left out "
              + Words.count(crowdedOut, "inner label")
              + " with no room between the branches. A map without --branch-lengths or --width has room for all.");
    }
    int unnumbered = built.stream().mapToInt(Built::unnumbered).sum();
    if (unnumbered > 0) {
      warnings.add(
          "Left out the numbers of "
              + Words.count(unnumbered, "marker")
              + ", which found no room on the map. Use --multi-site central, fewer sites, or leaders.");
    }
    return warnings;
  }
}
