package org.cladeatlas.process;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.cladeatlas.Atlas;
import org.cladeatlas.AtlasOptions;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.PageLayout;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.paging.Coloring;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.ProcessException;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;

/** The atlas as a GeoTools process. It takes no file names, so a server can offer it safely. */
@DescribeProcess(
    title = "Paged geophylogeny",
    description =
        "Draws a phylogenetic tree beside a map of its sites, and splits the leaders between them into the fewest crossing-free pages.")
public final class PagedGeophylogeny {
  private static final double LONGEST_SECONDS = 86_400;

  /** Called by GeoTools. */
  public PagedGeophylogeny() {}

  /** Called by GeoTools. Programs use {@code Processors}, or else {@link CladeAtlas}. */
  @DescribeResults({
    @DescribeResult(
        name = "leaders",
        type = SimpleFeatureCollection.class,
        primary = true,
        description = "A line from each site to its tip's port"),
    @DescribeResult(
        name = "tree",
        type = SimpleFeatureCollection.class,
        description = "The tree's branches"),
    @DescribeResult(
        name = "labels",
        type = SimpleFeatureCollection.class,
        description = "A point at each tip's port"),
    @DescribeResult(
        name = "sites",
        type = SimpleFeatureCollection.class,
        description = "The sites with their own columns"),
    @DescribeResult(
        name = "frames",
        type = SimpleFeatureCollection.class,
        description = "The map's frame and the tree's panel"),
    @DescribeResult(
        name = "drawings",
        type = SimpleFeatureCollection.class,
        description = "The outline and title of each drawing"),
    @DescribeResult(
        name = "basemap",
        type = SimpleFeatureCollection.class,
        description = "The built-in countries"),
    @DescribeResult(name = "pages", type = Integer.class, description = "The number of pages"),
    @DescribeResult(
        name = "crossings",
        type = Long.class,
        description = "The crossings within pages"),
    @DescribeResult(
        name = "optimal",
        type = Boolean.class,
        description = "Whether the result is proven"),
    @DescribeResult(name = "report", type = String.class, description = "The report as JSON")
  })
  public Map<String, Object> execute(
      @DescribeParameter(
              name = "sites",
              description = "The sampling sites, with a column of tip names")
          @Nullable SimpleFeatureCollection sites,
      @DescribeParameter(name = "tree", description = "The tree as Newick or NEXUS text")
          @Nullable String tree,
      @DescribeParameter(
              name = "nameField",
              min = 0,
              description =
                  "The column of tip names, or a template such as {genus}_{species}; found by itself if left out")
          @Nullable String nameField,
      @DescribeParameter(
              name = "drawing",
              min = 0,
              minValue = 0,
              description = "0 for the overview, or a page's number; all drawings if left out")
          @Nullable Integer drawing,
      @DescribeParameter(
              name = "coloring",
              min = 0,
              defaultValue = "CLADES",
              description = "Whether a page is one clade or any set of tips")
          Coloring coloring,
      @DescribeParameter(
              name = "maxPages",
              min = 0,
              minValue = 1,
              description = "At most this many pages, with the fewest crossings")
          @Nullable Integer maxPages,
      @DescribeParameter(
              name = "side",
              min = 0,
              defaultValue = "TOP",
              description = "The edge at which the tree stands")
          Side side,
      @DescribeParameter(
              name = "pageLayout",
              min = 0,
              defaultValue = "SLIDING",
              description = "How a page is drawn")
          PageLayout pageLayout,
      @DescribeParameter(
              name = "multiSite",
              min = 0,
              defaultValue = "ALL",
              description = "Which sites of a tip get a leader")
          MultiSite multiSite,
      @DescribeParameter(
              name = "branchLengths",
              min = 0,
              defaultValue = "false",
              description = "Draw the branches to scale")
          Boolean branchLengths,
      @DescribeParameter(
              name = "support",
              min = 0,
              defaultValue = "false",
              description = "Place the inner nodes' labels")
          Boolean support,
      @DescribeParameter(
              name = "crs",
              min = 0,
              description = "The map's coordinate system, as an EPSG code or WKT")
          @Nullable String crs,
      @DescribeParameter(
              name = "tradeoff",
              min = 0,
              defaultValue = "false",
              description = "Report the fewest crossings for every number of pages")
          Boolean tradeoff,
      @DescribeParameter(
              name = "strict",
              min = 0,
              defaultValue = "false",
              description = "Refuse tips without a site")
          Boolean strict,
      @DescribeParameter(
              name = "timeLimit",
              min = 0,
              minValue = 0,
              maxValue = LONGEST_SECONDS,
              defaultValue = "30",
              description = "Seconds for solving, after which the best found is used")
          Double timeLimit,
      @Nullable ProgressListener listener) {
    if (sites == null || tree == null) {
      throw new ProcessException("The parameters 'sites' and 'tree' are required.");
    }
    // GeoTools publishes the ranges but does not enforce them.
    require(drawing == null || drawing >= 0, "'drawing' must be 0 or more.");
    require(maxPages == null || maxPages >= 1, "'maxPages' must be 1 or more.");
    require(timeLimit >= 0 && timeLimit <= LONGEST_SECONDS, "'timeLimit' must be from 0 to 86400.");
    try {
      AtlasOptions options =
          AtlasOptions.builder()
              .nameField(nameField)
              .coloring(coloring)
              .maxPages(maxPages)
              .side(side)
              .pageLayout(pageLayout)
              .multiSite(multiSite)
              .branchLengths(branchLengths)
              .support(support)
              .crs(crs)
              .tradeoff(tradeoff)
              .strict(strict)
              .timeLimit(Duration.ofMillis((long) (1000 * timeLimit)))
              .build();
      Monitor monitor = listener == null ? Monitor.NONE : new ListenerMonitor(listener);
      return results(
          CladeAtlas.create(sites, CladeAtlas.parseTree(tree), options, monitor), drawing);
    } catch (InputException | CancellationException stopped) {
      throw new ProcessException(stopped.getMessage(), stopped);
    }
  }

  private static Map<String, Object> results(Atlas atlas, @Nullable Integer drawing) {
    int pages = atlas.report().pages();
    require(drawing == null || drawing <= pages, "'drawing' must be from 0 to " + pages + " here.");
    Map<String, Object> results = new LinkedHashMap<>();
    for (String layer : atlas.layerNames()) {
      results.put(layer, drawing == null ? atlas.features(layer) : atlas.features(layer, drawing));
    }
    results.put("pages", pages);
    results.put("crossings", atlas.report().crossings());
    results.put("optimal", atlas.report().optimal());
    results.put("report", atlas.report().toJson());
    return results;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new ProcessException(message);
    }
  }
}
