package org.cladeatlas;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.cladeatlas.adapter.input.InputOptions;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.PageLayout;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.paging.Coloring;
import org.cladeatlas.core.paging.Method;
import org.cladeatlas.core.paging.PagingOptions;
import org.jspecify.annotations.Nullable;

/**
 * How to make an atlas. Immutable. Each setting of the {@link Builder} is the option of {@code
 * cladeatlas map} with the same name, and has the same default.
 */
public final class AtlasOptions {
  private static final double WIDEST_GAP = 50;

  final InputOptions input;
  final PagingOptions paging;
  final LayoutOptions layout;
  final int treeIndex;
  final @Nullable String crs;
  final @Nullable List<Double> extent;
  final Side side;
  final MultiSite multiSite;
  final @Nullable Path basemapFile;
  final boolean hasBasemap;
  final boolean gapRaised;

  private AtlasOptions(Builder from) {
    if (!(from.minGap >= 0 && from.minGap <= WIDEST_GAP)) {
      throw new InputException("--min-gap is in label heights, and must be from 0 to 50.");
    }
    if (from.extent != null && !from.extent.stream().allMatch(Double::isFinite)) {
      throw new InputException("--extent must be four numbers: XMIN,YMIN,XMAX,YMAX.");
    }
    input =
        new InputOptions(
            from.nameField,
            from.layer,
            from.xField,
            from.yField,
            from.sitesCrs,
            from.tipKey,
            from.tipPattern,
            from.strict,
            from.multiSite == MultiSite.CENTRAL);
    paging =
        new PagingOptions(from.coloring, from.maxPages, from.tradeoff, from.timeLimit, from.method);
    layout =
        new LayoutOptions(
            from.pageLayout,
            Math.max(1, from.minGap),
            from.branchLengths,
            from.support,
            from.title);
    gapRaised = from.minGap < 1;
    treeIndex = from.treeIndex;
    crs = from.crs;
    extent = from.extent;
    side = from.side;
    multiSite = from.multiSite;
    basemapFile = from.hasBasemap ? from.basemapFile : null;
    hasBasemap = from.hasBasemap;
  }

  /** Every setting at its default. */
  public static AtlasOptions defaults() {
    return builder().build();
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects settings. Null leaves a choice to the program. */
  public static final class Builder {
    private @Nullable String nameField;
    private @Nullable String layer;
    private @Nullable String xField;
    private @Nullable String yField;
    private @Nullable String sitesCrs;
    private @Nullable String tipKey;
    private @Nullable String tipPattern;
    private boolean strict;
    private int treeIndex = 1;
    private @Nullable String crs;
    private Coloring coloring = Coloring.CLADES;
    private boolean tradeoff;
    private Duration timeLimit = Duration.ofSeconds(30);
    private Method method = Method.AUTO;
    private Side side = Side.TOP;
    private MultiSite multiSite = MultiSite.ALL;
    private PageLayout pageLayout = PageLayout.SLIDING;
    private double minGap = 1;
    private boolean branchLengths;
    private boolean support;
    private @Nullable String title;
    private OptionalInt maxPages = OptionalInt.empty();
    private @Nullable List<Double> extent;
    private @Nullable Path basemapFile;
    private boolean hasBasemap = true;

    private Builder() {}

    /** The column of the tips' names, or a template such as {@code {genus}_{species}}. */
    public Builder nameField(@Nullable String value) {
      nameField = value;
      return this;
    }

    /** The layer or sheet of a file with several. */
    public Builder layer(@Nullable String value) {
      layer = value;
      return this;
    }

    /** The column or annotation of the longitude or x. */
    public Builder xField(@Nullable String value) {
      xField = value;
      return this;
    }

    /** The column or annotation of the latitude or y. */
    public Builder yField(@Nullable String value) {
      yField = value;
      return this;
    }

    /** The sites' system as an EPSG code or WKT, where theirs is missing or wrong. */
    public Builder sitesCrs(@Nullable String value) {
      sitesCrs = value;
      return this;
    }

    /** The tip annotation to match sites on, in place of the tip's name. */
    public Builder tipKey(@Nullable String value) {
      tipKey = value;
      return this;
    }

    /** A regular expression whose first group is the part of a tip's name to match on. */
    public Builder tipPattern(@Nullable String value) {
      tipPattern = value;
      return this;
    }

    /** Whether a tip without a site is an error. */
    public Builder strict(boolean value) {
      strict = value;
      return this;
    }

    /** Which tree of a file, from 1. */
    public Builder treeIndex(int value) {
      treeIndex = value;
      return this;
    }

    /** The map's system as an EPSG code or WKT. */
    public Builder crs(@Nullable String value) {
      crs = value;
      return this;
    }

    /** Which sets of tips may form a page. */
    public Builder coloring(Coloring value) {
      coloring = value;
      return this;
    }

    /** Whether to find the fewest crossings for 1, 2, 3... pages too. */
    public Builder tradeoff(boolean value) {
      tradeoff = value;
      return this;
    }

    /** The time for all solving, after which the best found is used. */
    public Builder timeLimit(Duration value) {
      timeLimit = value;
      return this;
    }

    /** The solver. */
    public Builder method(Method value) {
      method = value;
      return this;
    }

    /** The tree's edge. */
    public Builder side(Side value) {
      side = value;
      return this;
    }

    /** Which sites of a tip get a leader. */
    public Builder multiSite(MultiSite value) {
      multiSite = value;
      return this;
    }

    /** How a page is drawn. */
    public Builder pageLayout(PageLayout value) {
      pageLayout = value;
      return this;
    }

    /** The least distance between a page's labels, in label heights. */
    public Builder minGap(double value) {
      minGap = value;
      return this;
    }

    /** Whether to draw the branches to scale. */
    public Builder branchLengths(boolean value) {
      branchLengths = value;
      return this;
    }

    /** Whether to print the inner nodes' labels. */
    public Builder support(boolean value) {
      support = value;
      return this;
    }

    /** The overview's title. */
    public Builder title(@Nullable String value) {
      title = value;
      return this;
    }

    /** At most this many pages, with the fewest crossings; null for the fewest pages with none. */
    public Builder maxPages(@Nullable Integer pages) {
      maxPages = pages == null ? OptionalInt.empty() : OptionalInt.of(pages);
      return this;
    }

    /** The map's frame, in the system given to {@link #crs}, or without one in the sites'. */
    public Builder extent(double minX, double minY, double maxX, double maxY) {
      extent = List.of(minX, minY, maxX, maxY);
      return this;
    }

    /** A vector layer or GeoTIFF to draw under the sites, in place of the built-in countries. */
    public Builder basemap(Path file) {
      basemapFile = file;
      hasBasemap = true;
      return this;
    }

    /** Draws no base map. */
    public Builder noBasemap() {
      hasBasemap = false;
      return this;
    }

    /**
     * The options.
     *
     * @throws InputException if a value is out of range, or two do not go together
     */
    public AtlasOptions build() {
      return new AtlasOptions(this);
    }
  }
}
