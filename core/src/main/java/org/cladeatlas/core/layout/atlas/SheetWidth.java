package org.cladeatlas.core.layout.atlas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.rows.Bands;
import org.cladeatlas.core.layout.rows.ScaleRows;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.Strips;
import org.jspecify.annotations.Nullable;

/** Fits a map's overview to a given width, by its scale and the size of its labels. */
public final class SheetWidth {
  /** Labels may stand closer than usual: at the font's own line height. */
  private static final double LEAST_LINE = 1.2;

  /** In points: what tips without names get, as far as a square frame gives it. */
  private static final double BARE_PITCH = 3;

  /** In points, across a tree and a map that stand side by side. */
  private static final double LEAST_TREE = 40;

  private static final double LEAST_DATED_TREE = 70;
  private static final double MOST_TREE = 170;
  private static final double LEAST_MAP = 70;
  private static final double TREE_SHARE = 0.27;
  private static final double GOOD_MAP_SHARE = 0.5;

  private final Overview overview;
  private final Look look;
  private final @Nullable Double treeShare;
  private final Placement whole;
  private final int tips;
  private final double longestLabel;
  private final double smallest;
  private final double scaleRoom;
  private final double headingRoom;
  private final double leastTree;

  SheetWidth(Overview overview, Look look, LayoutOptions options) {
    this.overview = overview;
    this.look = look;
    treeShare = options.treeShare();
    whole = overview.placement();
    tips = overview.tree().tipCount();
    longestLabel =
        overview.tree().tipNames().stream().mapToDouble(look::labelWidth).max().orElseThrow();
    smallest = look.size(Measures.SMALLEST_LABEL);
    boolean measured =
        IntStream.range(1, overview.tree().nodeCount())
            .anyMatch(node -> overview.tree().length(node) > 0);
    scaleRoom = options.branchLengths() && measured ? ScaleRows.room(look) : 0;
    headingRoom = Bands.headingRoom(look, true);
    leastTree = look.timeAxis() == null ? LEAST_TREE : LEAST_DATED_TREE;
  }

  /**
   * The overviews that can have the width asked for, if any is, at the scale that their labels
   * need. Beside the tree, a frame may have been made taller for that.
   *
   * @throws InputException if none can
   */
  public static List<Overview> fitting(List<Overview> overviews, Look look, LayoutOptions options) {
    Double width = options.width();
    if (width != null && !anyFits(overviews, look, options)) {
      throw tooNarrow(width, overviews, look, options);
    }
    return overviews.stream()
        .filter(overview -> anyFits(List.of(overview), look, options))
        .map(overview -> overview.lettered(look))
        .map(
            overview ->
                width == null
                    ? overview
                    : new SheetWidth(overview, look, options).tallEnough(width))
        .toList();
  }

  /** Whether any of some overviews can have the width asked for, if one is. */
  public static boolean anyFits(List<Overview> overviews, Look look, LayoutOptions options) {
    Double width = options.width();
    return width == null
        || overviews.stream()
            .anyMatch(overview -> tallest(overview, look, options).needed() <= width);
  }

  private static SheetWidth tallest(Overview overview, Look look, LayoutOptions options) {
    return new SheetWidth(overview.lengthened(Double.POSITIVE_INFINITY), look, options);
  }

  /** Each piece of advice has been tried. */
  private static InputException tooNarrow(
      double width, List<Overview> overviews, Look look, LayoutOptions options) {
    SheetWidth best =
        overviews.stream()
            .map(overview -> tallest(overview, look, options))
            .min(Comparator.comparingDouble(SheetWidth::needed))
            .orElseThrow();
    List<String> ways = new ArrayList<>(List.of("Give that width"));
    Side other = best.whole.plane().horizontal() ? Side.LEFT : Side.TOP;
    if (anyFits(List.of(best.overview.at(other)), look, options)) {
      ways.add("try --side " + other.name().toLowerCase(Locale.ROOT));
    }
    if (anyFits(overviews, look.withoutNames(), options)) {
      ways.add("leave out the names with --tip-labels none");
    }
    if (!look.strips().isEmpty() && anyFits(overviews, look.with(Strips.NONE), options)) {
      ways.add("leave out some of --traits and --bars");
    }
    if (best.needed(2) <= width) {
      ways.add("draw fewer tips with --clade or --collapse-by");
    }
    return new InputException(
        "--width "
            + Words.number(width)
            + " is too narrow: "
            + (look.names().printed() ? "the labels of " : "the tree and map of ")
            + Words.count(best.tips, "tip")
            + " need "
            + (long) Math.ceil(best.needed())
            + " mm at "
            + Words.number(best.smallest)
            + " pt. "
            + String.join(", ", ways)
            + ", or use the book command without --width.");
  }

  /** What a width in mm leaves within the drawing's margins, in points. */
  private static double inner(double width) {
    return width / Measures.MM_PER_POINT - 2 * Measures.MARGIN;
  }

  private double needed() {
    return needed(tips);
  }

  /** In mm, for so many tips. */
  private double needed(int count) {
    double rim = 2 * Measures.MARGIN;
    double pitch = pitch(LEAST_LINE * smallest);
    double beside = leastMap(pitch, count) + bands(smallest).depth() + rim;
    double points =
        whole.plane().horizontal()
            ? Math.max(LEAST_MAP, pitch * count) + Math.max(pitch, scaleRoom) + headingRoom + rim
            : treeShare == null ? beside + leastTree : beside / (1 - treeShare);
    return points * Measures.MM_PER_POINT;
  }

  /** The overview's frame and ports, at the scale that gives it a width in mm. */
  Placement placement(double width) {
    double inner = inner(width);
    if (whole.plane().horizontal()) {
      double edge = inner - headingRoom;
      double pitch = Math.min(edge / (tips + 1), (edge - scaleRoom) / tips);
      double size =
          Math.max(
              Measures.SMALLEST_LABEL, Math.min(Measures.LARGEST_LABEL, pitch / Measures.LINE));
      return scaled(whole.frame().getWidth() / (tips + 1) / pitch, look.size(size), 0);
    }
    double rest = inner - tree(inner);
    double size = look.size(Measures.LARGEST_LABEL);
    while (size > smallest
        && rest - bands(size).depth()
            < Math.max(GOOD_MAP_SHARE * inner, leastMap(pitch(Measures.LINE * size), tips))) {
      size--;
    }
    double map = Math.max(leastMap(pitch(LEAST_LINE * smallest), tips), rest - bands(size).depth());
    return scaled(whole.frame().getHeight() / map, size, inner - map);
  }

  private Overview tallEnough(double width) {
    double inner = inner(width);
    double map = Math.max(LEAST_MAP, inner - tree(inner) - bands(smallest).depth());
    double aspect =
        look.names().printed()
            ? LEAST_LINE * smallest * (tips + 1) / map
            : Math.min(1, BARE_PITCH * (tips + 1) / map);
    return whole.plane().horizontal() ? overview : overview.lengthened(aspect);
  }

  private double tree(double inner) {
    return treeShare == null
        ? Math.max(leastTree, Math.min(MOST_TREE, TREE_SHARE * inner))
        : treeShare * (inner + 2 * Measures.MARGIN);
  }

  private Placement scaled(double unit, double labelSize, double panel) {
    return new Placement(whole.plane(), whole.frame(), whole.ports(), unit, labelSize, panel);
  }

  private Bands bands(double size) {
    return Bands.ofTips(look, longestLabel, size);
  }

  /** What the ports must keep apart for lines of this height. */
  private double pitch(double line) {
    return look.names().printed() ? line : 0;
  }

  /** The map's depth from the edge when so many ports are so far apart. */
  private double leastMap(double pitch, int count) {
    return Math.max(
        LEAST_MAP, pitch * (count + 1) * whole.frame().getHeight() / whole.frame().getWidth());
  }
}
