package org.cladeatlas.core.figure.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.rows.Rows;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Shortens the few branches that would crush the rest of a tree.
 *
 * @param drawn the tree with the lengths that are drawn
 * @param lengths the true length of each node's branch that was shortened
 */
public record LongBranches(Tree drawn, Map<Integer, Double> lengths) {
  private static final int MOST = 5;
  private static final int TIPS_FOR_EACH = 3;
  private static final int LEAST_TIPS = 6;

  /** How much the rest must gain. */
  private static final double GAIN = 1.6;

  /** What is left of a broken branch at least, as a share of the rest's depth. */
  private static final double STUB = 0.15;

  /** A long branch is so many times as long as the longest that stays whole. */
  private static final double OUTSTANDING = 1.5;

  /** The break's mark, in points. */
  private static final double MARK_GAP = 1.8;

  private static final double MARK_LINE = 0.5;
  private static final double MARK_HEIGHT = 5;

  /** With nothing shortened. */
  public static LongBranches none(Tree tree) {
    return new LongBranches(tree, Map.of());
  }

  public static LongBranches of(Tree tree) {
    List<Integer> longest =
        IntStream.range(1, tree.nodeCount())
            .boxed()
            .sorted(Comparator.comparingDouble(node -> -length(tree, node)))
            .limit(MOST + 1L)
            .toList();
    int most = tree.tipCount() < LEAST_TIPS ? 0 : Math.min(MOST, tree.tipCount() / TIPS_FOR_EACH);
    List<Integer> broken = List.of();
    double depth = reaches(tree, broken)[0];
    for (int count = 1; count <= most; count++) {
      double rest = reaches(tree, longest.subList(0, count))[0];
      double shortest = length(tree, longest.get(count - 1));
      double next = length(tree, longest.get(count));
      if (next > 0
          && GAIN * (1 + STUB) * rest < depth
          && shortest > Math.max(rest / 2, OUTSTANDING * next)) {
        broken = longest.subList(0, count);
        depth = (1 + STUB) * rest;
      }
    }
    return broken.isEmpty() ? none(tree) : shortened(tree, broken);
  }

  /** Each broken branch still takes its clade as far as any tip, so that it looks long. */
  private static LongBranches shortened(Tree tree, List<Integer> broken) {
    double[] reaches = reaches(tree, broken);
    double[] depths = new double[tree.nodeCount()];
    Tree.Builder drawn = tree.toBuilder();
    Map<Integer, Double> lengths = new TreeMap<>();
    for (int node = 1; node < depths.length; node++) {
      double length = length(tree, node);
      double left = (1 + STUB) * reaches[0] - depths[tree.parent(node)] - reaches[node];
      double allowed = Math.max(STUB * reaches[0], left);
      if (broken.contains(node) && allowed < length) {
        lengths.put(node, length);
        length = allowed;
        drawn.length(node, length);
      }
      depths[node] = depths[tree.parent(node)] + length;
    }
    return new LongBranches(drawn.build(), lengths);
  }

  /** From each node to its furthest tip, with some branches taken as 0. */
  private static double[] reaches(Tree tree, List<Integer> without) {
    double[] reaches = new double[tree.nodeCount()];
    for (int node = reaches.length - 1; node > 0; node--) {
      double reach = reaches[node] + (without.contains(node) ? 0 : length(tree, node));
      reaches[tree.parent(node)] = Math.max(reaches[tree.parent(node)], reach);
    }
    return reaches;
  }

  private static double length(Tree tree, int node) {
    return tree.length(node) > 0 ? tree.length(node) : 0;
  }

  /**
   * A drawing of the shortened tree, with a mark on each break and the true lengths in its rows.
   */
  public Drawing marked(Drawing drawing) {
    Rows marks = new Rows(drawing.number());
    List<Row> branches = new ArrayList<>();
    for (Row row : drawing.rows(Layer.TREE)) {
      Double length =
          Kind.BRANCH.value().equals(Layer.TREE.value(row, Field.KIND))
              ? lengths.get((int) Layer.TREE.number(row, Field.NODE))
              : null;
      branches.add(length == null ? row : Layer.TREE.changed(row, Field.LENGTH, length));
      if (length != null) {
        Coordinate[] stem = row.geometry().getCoordinates();
        Coordinate middle = LineSegment.midPoint(stem[0], stem[1]);
        AffineTransformation placing =
            AffineTransformation.scaleInstance(drawing.unit(), drawing.unit())
                .translate(middle.x, middle.y);
        for (Legend.Patch patch : mark()) {
          marks.add(
              marks
                  .of(Layer.SHAPES, placing.transform(patch.shape()))
                  .with(Field.KIND, Kind.BREAK)
                  .with(Field.COLOR, patch.fill()));
        }
      }
    }
    return marks.addedTo(drawing.with(Layer.TREE, branches));
  }

  /** Two slanted strokes with paper between them. */
  public static List<Legend.Patch> mark() {
    return List.of(
        slant(0, MARK_GAP, Legend.PAPER),
        slant(-MARK_GAP / 2, MARK_LINE, Legend.INK),
        slant(MARK_GAP / 2, MARK_LINE, Legend.INK));
  }

  private static Legend.Patch slant(double x, double width, String colour) {
    double up = MARK_HEIGHT / 2;
    double lean = MARK_HEIGHT / 5;
    return new Legend.Patch(
        (Polygon)
            Rows.polygon(
                new Coordinate(x - lean - width / 2, -up),
                    new Coordinate(x - lean + width / 2, -up),
                new Coordinate(x + lean + width / 2, up), new Coordinate(x + lean - width / 2, up)),
        colour,
        null);
  }
}
