package org.cladeatlas;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.figure.Maps;
import org.cladeatlas.core.layout.Graticule;
import org.cladeatlas.core.layout.LabelStyle;
import org.cladeatlas.core.layout.MultiSite;
import org.cladeatlas.core.layout.PageLayout;
import org.cladeatlas.core.layout.PlaceNames;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.TipNames;
import org.cladeatlas.core.paging.Coloring;
import org.cladeatlas.core.paging.Method;
import org.cladeatlas.core.paging.TipOrder;
import org.cladeatlas.core.paging.TipSequence;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.ColorScale;
import org.cladeatlas.core.tree.TreeReader.SupportField;
import org.cladeatlas.options.Catalog;
import org.cladeatlas.options.FigureGroup;
import org.cladeatlas.options.LookGroup;
import org.cladeatlas.options.MapGroup;
import org.cladeatlas.options.Option;
import org.cladeatlas.options.OutputGroup;
import org.cladeatlas.options.PagingGroup;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.ReadingGroup;
import org.cladeatlas.options.Settings;
import org.cladeatlas.options.TreeGroup;
import org.jspecify.annotations.Nullable;

/**
 * How to make an atlas. Immutable. Each setting of the {@link Builder} is the option of {@code
 * cladeatlas map} with the same name, and has the same default.
 */
public final class AtlasOptions {
  private final Settings settings;

  private AtlasOptions(Settings settings) {
    this.settings = settings.checked();
  }

  Settings of(Product product) {
    return settings.making(product);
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
    private Settings settings = Settings.DEFAULTS;

    private Builder() {}

    /** The column of the tips' names, or a template such as {@code {genus}_{species}}. */
    public Builder nameField(@Nullable String value) {
      return set(ReadingGroup.NAME_FIELD, value);
    }

    /** The layer or sheet of a file with several. */
    public Builder layer(@Nullable String value) {
      return set(ReadingGroup.LAYER, value);
    }

    /** The column or annotation of the longitude or x. */
    public Builder xField(@Nullable String value) {
      return set(ReadingGroup.X_FIELD, value);
    }

    /** The column or annotation of the latitude or y. */
    public Builder yField(@Nullable String value) {
      return set(ReadingGroup.Y_FIELD, value);
    }

    /** The sites' system as an EPSG code or WKT, where theirs is missing or wrong. */
    public Builder sitesCrs(@Nullable String value) {
      return set(ReadingGroup.SITES_CRS, value);
    }

    /** The tip annotation to match sites on, in place of the tip's name. */
    public Builder tipKey(@Nullable String value) {
      return set(ReadingGroup.TIP_KEY, value);
    }

    /** A regular expression whose first group is the part of a tip's name to match on. */
    public Builder tipPattern(@Nullable String value) {
      return set(ReadingGroup.TIP_PATTERN, value);
    }

    /** Whether a tip without a site is an error. */
    public Builder strict(boolean value) {
      return set(ReadingGroup.STRICT, value);
    }

    /** A figure's groups: {@code auto}, a number, a column or {@code none}. */
    public Builder groups(@Nullable String value) {
      return set(FigureGroup.GROUPS, value);
    }

    /** Whether a figure has a close-up for each group. */
    public Builder maps(Maps value) {
      return set(FigureGroup.MAPS, value);
    }

    /** The most that a figure may be high, in mm. */
    public Builder height(double value) {
      return set(FigureGroup.HEIGHT, value);
    }

    /** Which tree of a file, from 1. */
    public Builder treeIndex(int value) {
      return set(TreeGroup.TREE_INDEX, value);
    }

    /** The map's system as an EPSG code or WKT. */
    public Builder crs(@Nullable String value) {
      return set(MapGroup.CRS, value);
    }

    /** Which sets of tips may form a page. */
    public Builder coloring(Coloring value) {
      return set(PagingGroup.COLORING, value);
    }

    /** Whether to find the fewest crossings for 1, 2, 3... pages too. */
    public Builder tradeoff(boolean value) {
      return set(PagingGroup.TRADEOFF, value);
    }

    /** The time for all solving, after which the best found is used. */
    public Builder timeLimit(Duration value) {
      return set(PagingGroup.TIME_LIMIT, value.getSeconds() + value.getNano() / 1e9);
    }

    /** The solver. */
    public Builder method(Method value) {
      return set(PagingGroup.METHOD, value);
    }

    /** The tree's edge. */
    public Builder side(Side value) {
      return set(PagingGroup.SIDE, value);
    }

    /** Which sites of a tip get a leader. */
    public Builder multiSite(MultiSite value) {
      return set(PagingGroup.MULTI_SITE, value);
    }

    /** How a page is drawn. */
    public Builder pageLayout(PageLayout value) {
      return set(LookGroup.PAGE_LAYOUT, value);
    }

    /** The least distance between a page's labels, in label heights. */
    public Builder minGap(double value) {
      return set(LookGroup.MIN_GAP, value);
    }

    /** Whether to draw the branches to scale. */
    public Builder branchLengths(boolean value) {
      return set(LookGroup.BRANCH_LENGTHS, value);
    }

    /** Whether to print the inner nodes' labels. */
    public Builder support(boolean value) {
      return set(LookGroup.SUPPORT, value);
    }

    /** The overview's title. */
    public Builder title(@Nullable String value) {
      return set(LookGroup.TITLE, value);
    }

    /** At most this many pages, with the fewest crossings; null for the fewest pages with none. */
    public Builder maxPages(@Nullable Integer pages) {
      return set(PagingGroup.MAX_PAGES, pages);
    }

    /** The map's frame, in the system given to {@link #crs}, or without one in the sites'. */
    public Builder extent(double minX, double minY, double maxX, double maxY) {
      return set(MapGroup.EXTENT, List.of(minX, minY, maxX, maxY));
    }

    /** A vector layer or GeoTIFF to draw under the sites, in place of the built-in countries. */
    public Builder basemap(Path file) {
      return set(
          MapGroup.BASEMAP, List.of(file.equals(MapGroup.BUILT_IN) ? file.toAbsolutePath() : file));
    }

    /** Whether to draw tips without a site, with no leader. */
    public Builder keepUnplaced(boolean value) {
      return set(ReadingGroup.KEEP_UNPLACED, value);
    }

    /** {@code midpoint}, or the outgroup's tips between commas. */
    public Builder root(@Nullable String value) {
      return set(TreeGroup.ROOT, value);
    }

    /** Tips between commas, whose smallest clade is all that is drawn. */
    public Builder clade(@Nullable String value) {
      return set(TreeGroup.CLADE, value);
    }

    /** Tips to leave out, between commas. */
    public Builder drop(@Nullable String value) {
      return set(TreeGroup.DROP, value);
    }

    /** The column in which a clade must agree to become one tip. */
    public Builder collapseBy(@Nullable String value) {
      return set(TreeGroup.COLLAPSE_BY, value);
    }

    /** What a map's order of the tips is chosen for. */
    public Builder order(TipOrder value) {
      return set(PagingGroup.ORDER, value);
    }

    /** How a site is joined to its tip. */
    public Builder leaders(Leaders value) {
      return set(PagingGroup.LEADERS, value);
    }

    /** The columns, between commas, whose names of places stand in for missing coordinates. */
    public Builder placeField(@Nullable String value) {
      return set(ReadingGroup.PLACE_FIELD, value);
    }

    /** Whether the base map has meridians and parallels. */
    public Builder graticule(Graticule value) {
      return set(MapGroup.GRATICULE, value);
    }

    /** Whether the built-in base map names a few places. */
    public Builder placeNames(PlaceNames value) {
      return set(MapGroup.PLACE_NAMES, value);
    }

    /** The column or tip annotation that is written beside each marker. */
    public Builder siteLabel(@Nullable String value) {
      return set(MapGroup.SITE_LABEL, value);
    }

    /** The column or tip annotation whose commonest value is a page's title. */
    public Builder pageTitle(@Nullable String value) {
      return set(LookGroup.PAGE_TITLE, value);
    }

    /** The column or tip annotation to colour by. */
    public Builder colorBy(@Nullable String value) {
      return set(LookGroup.COLOR_BY, value);
    }

    /**
     * The colours of its values, as in {@code a=#1b9e77,b=#d95f02}, a column of them, or a
     * colors.tsv.
     */
    public Builder colors(@Nullable String value) {
      return set(LookGroup.COLORS, value);
    }

    /** The column of the tips' labels, or a template such as {@code {Name} ({ID})}. */
    public Builder label(@Nullable String value) {
      return set(LookGroup.LABEL, value);
    }

    /** How the labels are printed. */
    public Builder labelStyle(LabelStyle value) {
      return set(LookGroup.LABEL_STYLE, value);
    }

    /** Columns between commas, each for a strip beside the tips. */
    public Builder traits(@Nullable String value) {
      return set(LookGroup.TRAITS, value);
    }

    /** Columns between commas, or a pattern such as {@code K*}. */
    public Builder bars(@Nullable String value) {
      return set(LookGroup.BARS, value);
    }

    public Builder tipOrder(TipSequence value) {
      return set(PagingGroup.TIP_ORDER, value);
    }

    /** On the scale of 0 to 1, or of 0 to 100. */
    public Builder minSupport(@Nullable Double value) {
      return set(TreeGroup.MIN_SUPPORT, value);
    }

    public Builder tipLabels(TipNames value) {
      return set(LookGroup.TIP_LABELS, value);
    }

    /** A family that is bundled or installed, or a TrueType file. */
    public Builder font(@Nullable String value) {
      return set(LookGroup.FONT, value);
    }

    /** Of all text, in points. */
    public Builder fontSize(@Nullable Double value) {
      return set(LookGroup.FONT_SIZE, value);
    }

    /** In percent. */
    public Builder treeShare(@Nullable Double value) {
      return set(LookGroup.TREE_SHARE, value);
    }

    /** An axis of years back from the youngest tip's date, or with the empty text one of ages. */
    public Builder timeAxis(@Nullable String value) {
      return set(LookGroup.TIME_AXIS, value);
    }

    /** Whether to leave out the key. */
    public Builder noKey(boolean value) {
      return set(LookGroup.NO_KEY, value);
    }

    /** The width of a map's overview, in mm. */
    public Builder width(@Nullable Double value) {
      return set(LookGroup.WIDTH, value);
    }

    /**
     * Conditions that choose rows or tips, each as {@code COLUMN=VALUE} or {@code COLUMN!=VALUE}.
     */
    public Builder where(String... conditions) {
      settings = settings.withWords(ReadingGroup.WHERE, List.of(conditions));
      return this;
    }

    /** Whether the values of {@link #colorBy} are categories or lie on a ramp. */
    public Builder colorScale(ColorScale value) {
      return set(LookGroup.COLOR_SCALE, value);
    }

    /** The columns on which further tables are joined. */
    public Builder joinOn(@Nullable String value) {
      return set(ReadingGroup.JOIN_ON, value);
    }

    /** The line of the sites' header, or 0 if they have none. */
    public Builder headerLine(@Nullable Integer value) {
      return set(ReadingGroup.HEADER_LINE, value);
    }

    /** {@code lat-lon} or {@code lon-lat}, for two coordinates in one cell. */
    public Builder pairOrder(@Nullable String value) {
      return set(ReadingGroup.PAIR_ORDER, value);
    }

    /** Whether O in a longitude is {@code east} or {@code west}. */
    public Builder letterO(@Nullable String value) {
      return set(ReadingGroup.LETTER_O, value);
    }

    /** The column with each row's UTM zone, or {@code none}. */
    public Builder zoneField(@Nullable String value) {
      return set(ReadingGroup.ZONE_FIELD, value);
    }

    /** Whether to try no rule on the names that do not match. */
    public Builder plainNames(boolean value) {
      return set(ReadingGroup.PLAIN_NAMES, value);
    }

    /** Whether to leave out the sites that are named after inner nodes. */
    public Builder noInnerSites(boolean value) {
      return set(ReadingGroup.NO_INNER_SITES, value);
    }

    /** Which of a branch's two numbers is the support. */
    public Builder supportField(SupportField value) {
      return set(TreeGroup.SUPPORT_FIELD, value);
    }

    /** The resolution by which the tips of Auspice JSON are placed. */
    public Builder geoResolution(@Nullable String value) {
      return set(TreeGroup.GEO_RESOLUTION, value);
    }

    /** The columns that atlas.html holds, between commas, or {@code none}; null for all. */
    public Builder htmlColumns(@Nullable String value) {
      return set(OutputGroup.HTML_COLUMNS, value);
    }

    /** Further tables, joined on the columns that share values. */
    public Builder table(Path... files) {
      return set(ReadingGroup.TABLE, List.of(files));
    }

    /** A book's paper: {@code a4}, {@code a3}, {@code letter}, or {@code WxH} in mm. */
    public Builder paper(String size) {
      return option(PagingGroup.PAPER.name(), size);
    }

    /** The thresholds of support from which nodes get a dot; none for no dots. */
    public Builder supportDots(double... thresholds) {
      return set(
          LookGroup.SUPPORT_DOTS,
          thresholds.length == 0 ? null : Arrays.stream(thresholds).boxed().toList());
    }

    /**
     * Several base maps from the bottom up, where {@code Path.of("builtin")} is the built-in one.
     */
    public Builder basemaps(Path... files) {
      return set(MapGroup.BASEMAP, List.of(files));
    }

    /** {@code auto}, {@code none}, or the path of a GeoTIFF of heights. */
    public Builder relief(String value) {
      return option(MapGroup.RELIEF.name(), value);
    }

    /** Draws no base map. */
    public Builder noBasemap() {
      return set(MapGroup.BASEMAP, List.of());
    }

    /**
     * Sets any option by its name and spelling on the command line, as in {@code
     * option("max-pages", "5")}. A switch takes {@code true} or {@code false}, and an option that
     * may be repeated takes several values.
     *
     * @throws InputException if there is no such option, or a value is not of its type
     */
    public Builder option(String name, String... values) {
      Option<?> option =
          Catalog.ofAtlas().stream()
              .filter(each -> each.name().equals(name))
              .findFirst()
              .orElseThrow(
                  () -> new InputException("An atlas has no option " + Words.quote(name) + "."));
      settings = settings.withWords(option, List.of(values));
      return this;
    }

    private <T> Builder set(Option<T> option, @Nullable T value) {
      settings = settings.with(option, value);
      return this;
    }

    /**
     * The options.
     *
     * @throws InputException if a value is out of range, or two do not go together
     */
    public AtlasOptions build() {
      return new AtlasOptions(settings);
    }
  }
}
