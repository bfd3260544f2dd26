package org.cladeatlas.core.layout.rows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.placer.Obstacle.Box;
import org.cladeatlas.core.layout.placer.Placer;
import org.cladeatlas.core.layout.placer.Placer.Spot;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.trait.Swatch;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A rectangular tree in printed points: x along the edge, and y from the tips' common baseline up
 * to the root.
 */
final class TreeShape {
  /** Half the height of a text, as a share of its size. */
  static final double HALF_HEIGHT = 0.6;

  private static final double ROOT_STEM = 8;
  private static final double LEVEL = 13;
  private static final double LEAST_LEVEL = 2.5;
  private static final double LEAST_PHYLOGRAM = 110;
  private static final double LEAST_DATED = 160;
  private static final double AIR = 1.5;

  /**
   * What a tree has to stand in.
   *
   * @param height above 0 the tree is that high, and else as high as suits it
   * @param confined whether its texts must keep within the ends of the edge
   */
  record Room(double edgeLength, double height, boolean confined) {}

  /** A node with its place. */
  static final class Fork {
    final Subtree node;
    double x;
    double y;

    /** Where its stem ends. */
    double top;

    double from;
    double to;

    /** The page of all its tips, or 0 if they differ. */
    int page;

    /** The look of all its tips, or null if they differ. */
    @Nullable Swatch swatch;

    /** That of its stem, as drawn. */
    double length;

    String text = "";
    @Nullable Coordinate textCentre;
    int level;

    Fork(Subtree node) {
      this.node = node;
      length = node.length;
    }
  }

  final List<Fork> forks = new ArrayList<>();

  /** Points per unit of branch length, or 0 for a cladogram. */
  final double scale;

  /** How many inner labels found no free place. */
  int crowdedOut;

  double height;

  /** The height that nothing may exceed. */
  final double ceiling;

  /** Under a time axis, the age at the baseline. */
  double youngest;

  private final IdentityHashMap<Subtree, Fork> forkOf = new IdentityHashMap<>();

  TreeShape(Cartography shared, List<Leaf> leaves, Room given) {
    Tree tree = shared.tree();
    LayoutOptions options = shared.options();
    Look look = shared.look();
    for (Subtree node : Subtree.of(tree, leaves)) {
      Fork fork = new Fork(node);
      if (options.support() && !node.children.isEmpty()) {
        fork.text = look.names().labels().printed(shown(tree.support(node.node)));
      }
      forks.add(fork);
      forkOf.put(node, fork);
    }
    for (int index = forks.size() - 1; index >= 0; index--) {
      placeAlongEdge(forks.get(index), leaves, shared);
    }
    double[] ages = shared.ages();
    if (ages != null) {
      date(ages, tree, leaves);
    }
    Fork root = forks.get(0);
    int levels = root.level;
    double room =
        Math.max(
            Math.min(levels * LEVEL, Math.max(130, given.edgeLength / 6)), levels * LEAST_LEVEL);
    room = Math.min(room, given.edgeLength / 3);
    boolean fixed = given.height > 0;
    ceiling = fixed ? given.height : Double.POSITIVE_INFINITY;
    double stem = Math.min(Math.max(ROOT_STEM, stemFor(root, look)), ceiling / 2);
    double phylogram =
        fixed ? ceiling - stem : Math.max(ages == null ? LEAST_PHYLOGRAM : LEAST_DATED, 1.3 * room);
    scale = options.branchLengths() ? raiseByLengths(phylogram) : 0;
    if (scale == 0) {
      raiseByLevels(room / Math.max(1, levels), look);
      double stretch = fixed && levels > 0 ? (ceiling - stem) / root.y : 1;
      forks.forEach(fork -> fork.y *= stretch);
    }
    for (Fork fork : forks) {
      Subtree parent = fork.node.parent;
      fork.top = parent == null ? fork.y + stem : fork(parent).y;
    }
    height = root.top;
    if (options.support()) {
      placeTexts(look, given);
    }
  }

  private Fork fork(Subtree node) {
    return Objects.requireNonNull(forkOf.get(node));
  }

  /** Support written out to many digits is printed with three. */
  private static String shown(String label) {
    return label.length() > 6 && label.matches("\\d+\\.\\d+([eE][-+]?\\d{1,2})?")
        ? new BigDecimal(label).round(new MathContext(3)).stripTrailingZeros().toPlainString()
        : label;
  }

  private void placeAlongEdge(Fork fork, List<Leaf> leaves, Cartography shared) {
    List<Subtree> children = fork.node.children;
    if (children.isEmpty()) {
      fork.x = fork.from = fork.to = leaves.get(fork.node.leaf).along();
      Leaf leaf = leaves.get(fork.node.leaf);
      fork.page = leaf.page();
      fork.swatch = shared.swatchOf(leaf.rank(), leaf.tips(), leaf.page());
      return;
    }
    fork.from = fork(children.get(0)).x;
    fork.to = fork(children.get(children.size() - 1)).x;
    fork.x = (fork.from + fork.to) / 2;
    fork.page = fork(children.get(0)).page;
    fork.swatch = fork(children.get(0)).swatch;
    for (Subtree child : children) {
      fork.level = Math.max(fork.level, fork(child).level + 1);
      fork.page = fork(child).page == fork.page ? fork.page : 0;
      fork.swatch = Objects.equals(fork(child).swatch, fork.swatch) ? fork.swatch : null;
    }
  }

  private static double stemFor(Fork fork, Look look) {
    return fork.text.isEmpty() ? 0 : textLength(fork, look) + 4 * AIR;
  }

  private static double textLength(Fork fork, Look look) {
    return look.textWidth().applyAsDouble(fork.text) * look.size(Measures.SUPPORT_TEXT);
  }

  /** Each stem is long enough for its text. */
  private void raiseByLevels(double step, Look look) {
    for (int index = forks.size() - 1; index > 0; index--) {
      Fork fork = forks.get(index);
      Fork parent = fork(Objects.requireNonNull(fork.node.parent));
      parent.y = Math.max(parent.y, fork.y + Math.max(step, stemFor(fork, look)));
    }
  }

  /**
   * Makes each length the time between two nodes. A pointer to several sisters is at their fork.
   */
  private void date(double[] ages, Tree tree, List<Leaf> leaves) {
    youngest = Double.POSITIVE_INFINITY;
    for (Fork fork : forks) {
      Subtree node = fork.node;
      boolean sisters =
          node.children.isEmpty() && leaves.get(node.leaf).tips() > tree.tipCount(node.node);
      double age = ages[sisters ? tree.parent(node.node) : node.node];
      youngest = Math.min(youngest, age);
      if (node.parent != null) {
        double time = ages[node.parent.node] - age;
        fork.length = time > 0 || !Double.isNaN(fork.length) ? time : Double.NaN;
      }
    }
  }

  /** Returns the scale, which is 0 if the branches have no length. */
  private double raiseByLengths(double room) {
    double deepest = 0;
    for (Fork fork : forks) {
      Subtree parent = fork.node.parent;
      double length = Double.isNaN(fork.length) ? 0 : fork.length;
      fork.top = parent == null ? 0 : fork(parent).top + length;
      deepest = Math.max(deepest, fork.top);
    }
    double pointsPerLength = room / deepest;
    if (!Double.isFinite(pointsPerLength) || pointsPerLength == 0) {
      return 0;
    }
    for (Fork fork : forks) {
      fork.y = (deepest - fork.top) * pointsPerLength;
    }
    return pointsPerLength;
  }

  /** Puts each text beside its stem if that is free, and else in or beside its fork. */
  private void placeTexts(Look look, Room room) {
    double slack = room.confined ? 0 : Double.POSITIVE_INFINITY;
    Placer placer = new Placer(new Envelope(-slack, room.edgeLength + slack, 0, ceiling), 1, 0);
    for (Fork fork : forks) {
      placer.avoid(
          new Box(
              new Envelope(fork.x, fork.x, fork.node.children.isEmpty() ? 0 : fork.y, fork.top)));
      placer.avoid(new Box(new Envelope(fork.from, fork.to, fork.y, fork.y)));
    }
    double halfWidth = look.size(Measures.SUPPORT_TEXT) * HALF_HEIGHT;
    double aside = halfWidth + 0.6 * AIR;
    for (Fork fork : forks) {
      if (fork.text.isEmpty()) {
        continue;
      }
      double half = textLength(fork, look) / 2;
      double above = fork.y + half + 2 * AIR;
      double below = fork.y - half - 2 * AIR;
      double[][] places = {
        {fork.x - aside, above},
        {fork.x + aside, above},
        {fork.x, below},
        {fork.from + aside, below},
        {fork.to - aside, below},
        {fork.from - aside, below},
        {fork.to + aside, below}
      };
      Spot found =
          placer.place(
              Stream.of(places)
                  .map(
                      centre -> {
                        Envelope box = new Envelope(new Coordinate(centre[0], centre[1]));
                        box.expandBy(halfWidth, half + AIR / 2);
                        return new Spot(box, 0);
                      }));
      if (found == null) {
        crowdedOut++;
      } else {
        fork.textCentre = found.box().centre();
        height = Math.max(height, found.box().getMaxY());
      }
    }
  }
}
