package org.cladeatlas.core.layout.atlas;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.rows.Bands;
import org.cladeatlas.core.layout.rows.ScaleRows;
import org.cladeatlas.core.text.Words;

/** Fits a map's overview to a given width, by its scale and the size of its labels. */
public final class SheetWidth {
  /** Labels may stand closer than usual: at the font's own line height. */
  private static final double LEAST_PITCH = 1.2 * Measures.SMALLEST_LABEL;

  /** In points, across a tree and a map that stand side by side. */
  private static final double LEAST_TREE = 40;

  private static final double LEAST_DATED_TREE = 70;
  private static final double MOST_TREE = 170;
  private static final double LEAST_MAP = 70;
  private static final double TREE_SHARE = 0.27;
  private static final double GOOD_MAP_SHARE = 0.5;

  private final Overview overview;
  private final Look look;
  private final Placement whole;
  private final int tips;
  private final double longestLabel;
  private final double scaleRoom;
  private final double leastTree;

  SheetWidth(Overview overview, Look look, LayoutOptions options) {
    this.overview = overview;
    this.look = look;
    whole = overview.placement();
    tips = overview.tree().tipCount();
    longestLabel =
        overview.tree().tipNames().stream().mapToDouble(look::labelWidth).max().orElseThrow();
    boolean measured =
        IntStream.range(1, overview.tree().nodeCount())
            .anyMatch(node -> overview.tree().length(node) > 0);
    scaleRoom = options.branchLengths() && measured ? ScaleRows.room(look) : 0;
    leastTree = look.timeAxis() == null ? LEAST_TREE : LEAST_DATED_TREE;
  }

  /**
   * The overviews that can have the width asked for, if any is. Beside the tree, a frame may have
   * been made taller for that.
   *
   * @throws InputException if none can
   */
  public static List<Overview> fitting(List<Overview> overviews, Look look, LayoutOptions options) {
    Double width = options.width();
    if (width == null) {
      return overviews;
    }
    ToDoubleFunction<Overview> needed =
        overview ->
            new SheetWidth(overview.lengthened(Double.POSITIVE_INFINITY), look, options).needed();
    List<Overview> fitting =
        overviews.stream()
            .filter(overview -> needed.applyAsDouble(overview) <= width)
            .map(overview -> new SheetWidth(overview, look, options).tallEnough(width))
            .toList();
    if (fitting.isEmpty()) {
      Overview best = Collections.min(overviews, Comparator.comparingDouble(needed));
      String other = best.plane.horizontal() ? "--side left" : "--side top";
      throw new InputException(
          "--width "
              + Words.number(width)
              + " is too narrow: the labels of "
              + Words.count(best.tree().tipCount(), "tip")
              + " need "
              + (long) Math.ceil(needed.applyAsDouble(best))
              + " mm at 7 pt. Give that width, "
              + (overviews.size() == 1 ? "try " + other + ", " : "")
              + "draw fewer tips with --clade or --collapse-by, or use the book command.");
    }
    return fitting;
  }

  /** What a width in mm leaves within the drawing's margins, in points. */
  private static double inner(double width) {
    return width / Measures.MM_PER_POINT - 2 * Measures.MARGIN;
  }

  /** In mm. */
  private double needed() {
    double inner =
        whole.plane().horizontal()
            ? LEAST_PITCH * tips + Math.max(LEAST_PITCH, scaleRoom)
            : leastMap(LEAST_PITCH) + labels(Measures.SMALLEST_LABEL) + leastTree;
    return (inner + 2 * Measures.MARGIN) * Measures.MM_PER_POINT;
  }

  /** The overview's frame and ports, at the scale that gives it a width in mm. */
  Placement placement(double width) {
    double inner = inner(width);
    if (whole.plane().horizontal()) {
      double pitch = Math.min(inner / (tips + 1), (inner - scaleRoom) / tips);
      double size =
          Math.max(
              Measures.SMALLEST_LABEL, Math.min(Measures.LARGEST_LABEL, pitch / Measures.LINE));
      return scaled(whole.frame().getWidth() / (tips + 1) / pitch, size, 0);
    }
    double tree = tree(inner);
    double size = Measures.LARGEST_LABEL;
    while (size > Measures.SMALLEST_LABEL
        && inner - tree - labels(size)
            < Math.max(GOOD_MAP_SHARE * inner, leastMap(Measures.LINE * size))) {
      size--;
    }
    double map = Math.max(leastMap(LEAST_PITCH), inner - tree - labels(size));
    return scaled(whole.frame().getHeight() / map, size, inner - map);
  }

  private Overview tallEnough(double width) {
    double inner = inner(width);
    double map = Math.max(LEAST_MAP, inner - tree(inner) - labels(Measures.SMALLEST_LABEL));
    return whole.plane().horizontal()
        ? overview
        : overview.lengthened(LEAST_PITCH * (tips + 1) / map);
  }

  private double tree(double inner) {
    return Math.max(leastTree, Math.min(MOST_TREE, TREE_SHARE * inner));
  }

  private Placement scaled(double unit, double labelSize, double panel) {
    return new Placement(whole.plane(), whole.frame(), whole.ports(), unit, labelSize, panel);
  }

  private double labels(double size) {
    return Bands.ofTips(look, longestLabel, size).depth();
  }

  /** The map's depth from the edge when the ports are so far apart. */
  private double leastMap(double pitch) {
    return Math.max(
        LEAST_MAP, pitch * (tips + 1) * whole.frame().getHeight() / whole.frame().getWidth());
  }
}
