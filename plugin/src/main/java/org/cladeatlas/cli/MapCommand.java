package org.cladeatlas.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.cladeatlas.AtlasOptions;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.OutputOptions;
import org.cladeatlas.OutputOptions.Figure;
import org.cladeatlas.OutputOptions.PageFormat;
import org.cladeatlas.Report;
import org.cladeatlas.cli.ConsoleMonitor.Mode;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.PageLayout;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.paging.PagingOptions;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Draws an overview and one map per page, as styled layers and figures.")
final class MapCommand extends Subcommand {
  private static final String NONE = "none";

  @Mixin InputArguments input = new InputArguments();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The result's folder.")
  Path folder = Path.of("");

  @Mixin SolverArguments solver = new SolverArguments();

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "The map's coordinate system. Default: a projected input's, else equal-area.")
  @Nullable String crs;

  @Option(
      names = "--extent",
      paramLabel = "XMIN,YMIN,XMAX,YMAX",
      description = "The map's frame, in --crs or else in the sites' system.")
  @Nullable String extent;

  @Option(
      names = "--side",
      paramLabel = "SIDE",
      description = "The tree's edge: top (the default), bottom, left, right or best.")
  Side side = Side.TOP;

  @Option(
      names = "--page-layout",
      paramLabel = "LAYOUT",
      description = "sliding (the default), fixed or filtered.")
  PageLayout pageLayout = PageLayout.SLIDING;

  @Option(
      names = "--min-gap",
      paramLabel = "G",
      description = "The least distance between a page's labels, in label heights. Default: 1.")
  double minGap = 1;

  @Option(
      names = "--multi-site",
      paramLabel = "all|central",
      description = "A leader to each site of a tip (the default), or to its most central one.")
  MultiSite multiSite = MultiSite.ALL;

  @Option(names = "--branch-lengths", description = "Draw the branches to scale.")
  boolean branchLengths;

  @Option(names = "--support", description = "Print the inner nodes' labels.")
  boolean support;

  @Option(names = "--title", paramLabel = "TEXT", description = "The overview's title.")
  @Nullable String title;

  @Option(
      names = "--basemap",
      paramLabel = "FILE|none",
      description = "A vector layer or GeoTIFF. Default: built-in countries.")
  @Nullable String basemap;

  @Option(
      names = "--per-page",
      paramLabel = "LIST",
      description = "Any of gpkg,shp,geojson,svg,png, or none. Default: gpkg.")
  String perPage = "gpkg";

  @Option(
      names = "--figures",
      paramLabel = "LIST",
      description = "Any of pdf,png,svg, or none. Default: pdf,png.")
  String figures = "pdf,png";

  @Option(names = "--overwrite", description = "Replace an earlier result in the folder.")
  boolean overwrite;

  @Option(names = "--quiet", description = "Print no progress.")
  boolean quiet;

  @Option(names = "--progress", description = "Print progress five times a second, for programs.")
  boolean oftenProgress;

  @Override
  void run(PrintWriter out, PrintWriter err) {
    AtlasOptions options = atlasOptions();
    OutputOptions output =
        new OutputOptions(
            choices("--figures", figures, Figure.class),
            choices("--per-page", perPage, PageFormat.class),
            overwrite);
    Report report;
    Mode mode = quiet ? Mode.QUIET : oftenProgress ? Mode.OFTEN : Mode.WHEN_SLOW;
    try (ConsoleMonitor monitor = new ConsoleMonitor(err, mode)) {
      report = CladeAtlas.map(input.tree, input.sites, folder, options, output, monitor);
    }
    warn(err, report.warnings());
    Summary.lines(report, solver.options(), folder).forEach(out::println);
  }

  private AtlasOptions atlasOptions() {
    PagingOptions paging = solver.options();
    AtlasOptions.Builder options =
        input
            .forMapping()
            .coloring(paging.coloring())
            .maxPages(solver.maxPages)
            .tradeoff(paging.tradeoff())
            .timeLimit(paging.timeLimit())
            .method(paging.method())
            .crs(crs)
            .side(side)
            .pageLayout(pageLayout)
            .minGap(minGap)
            .multiSite(multiSite)
            .branchLengths(branchLengths)
            .support(support)
            .title(title);
    if (extent != null) {
      double[] box = corners(extent);
      options.extent(box[0], box[1], box[2], box[3]);
    }
    if (basemap == null) {
      return options.build();
    }
    return (basemap.equalsIgnoreCase(NONE)
            ? options.noBasemap()
            : options.basemap(Path.of(basemap)))
        .build();
  }

  private static double[] corners(String text) {
    String message =
        "--extent " + Words.quote(text) + " is not four numbers. Give it as XMIN,YMIN,XMAX,YMAX.";
    try {
      double[] corners =
          Arrays.stream(text.strip().split("[,\\s]+", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      if (corners.length == 4) {
        return corners;
      }
      throw new InputException(message);
    } catch (NumberFormatException notNumber) {
      throw new InputException(message, notNumber);
    }
  }

  private static <E extends Enum<E>> Set<E> choices(String option, String list, Class<E> type) {
    Set<E> chosen = EnumSet.noneOf(type);
    for (String word : list.equalsIgnoreCase(NONE) ? new String[0] : list.split(",", -1)) {
      try {
        chosen.add(Enum.valueOf(type, word.strip().toUpperCase(Locale.ROOT)));
      } catch (IllegalArgumentException unknown) {
        String known =
            EnumSet.allOf(type).toString().toLowerCase(Locale.ROOT).replaceAll("[\\[\\] ]", "");
        throw new InputException(
            option + " has no " + Words.quote(word) + ". Give any of " + known + ", or none alone.",
            unknown);
      }
    }
    return chosen;
  }
}
