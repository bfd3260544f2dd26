package org.cladeatlas.core.book.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds an order of a piece's leaves in which every port has a place within its limits.
 *
 * <p>Once the order of the children is fixed at all of a leaf's ancestors, its port has one
 * interval. So the leaves are swept in order, each at its earliest port, and a clade takes the
 * order with the earliest last port, which is never worse for what follows. That is exact, unless
 * the steps run out or a fork has more than {@link #MOST_CHILDREN_TRIED_IN_FULL} children.
 */
final class OrderSearch {
  static final int MOST_CHILDREN_TRIED_IN_FULL = 6;

  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double SLIGHTLY = 1e-7;
  private static final int MOST_STEPS = 150_000;
  private static final int TRIES_PER_CHILD = 8;

  /** A twig with what the search needs of it. */
  private final class Fork {
    final Twig twig;

    /** From left to right by their sites, which is the likeliest order. */
    final Fork[] children;

    final boolean[] placed;
    final double[] bestPorts;

    /** By leaf of the parent: its limit if this whole clade comes later, or earlier. */
    double[] highIfLater = {};

    double[] lowIfEarlier = {};
    double sum;
    int count;
    double best;
    double floor;
    int tries;

    Fork(Twig twig, double[] targets) {
      this.twig = twig;
      children = new Fork[twig.children().size()];
      Arrays.setAll(children, at -> new Fork(twig.children().get(at), targets));
      for (Fork child : children) {
        sum += child.sum;
        count += child.count;
        child.highIfLater = new double[twig.size()];
        child.lowIfEarlier = new double[twig.size()];
      }
      if (children.length == 0 && !Double.isNaN(targets[twig.from()])) {
        sum = targets[twig.from()];
        count = 1;
      }
      if (!twig.held()) {
        Arrays.sort(children, Comparator.comparingDouble(child -> child.sum / child.count));
      }
      placed = new boolean[children.length];
      bestPorts = new double[twig.size()];
    }

    boolean isFreeLeaf() {
      return children.length == 0 && count == 0;
    }
  }

  private final Fork root;
  private final double gap;
  private final double[] ports;
  private final List<double[]> lows = new ArrayList<>();
  private final List<double[]> highs = new ArrayList<>();
  private long stepsLeft;

  /** The steps of all searches so far. */
  long work;

  /** Prepares for leaves that would like to be at some targets, or anywhere for NaN. */
  OrderSearch(Twig tree, double[] targets, double gap) {
    this.gap = gap;
    root = new Fork(tree, targets);
    ports = new double[targets.length];
  }

  /** The leaves in an order that fits between two ends, or null if none was found. */
  int @Nullable [] find(Limits limits, double from, double to) {
    summarise(root, limits);
    double[] low = level(lows, 0);
    double[] high = level(highs, 0);
    for (int leaf = 0; leaf < ports.length; leaf++) {
      low[leaf] = Math.max(from, limits.low[leaf]);
      high[leaf] = Math.min(to, limits.high[leaf]);
    }
    stepsLeft = MOST_STEPS;
    boolean found = place(root, from, 0, true) < NEVER;
    work += MOST_STEPS - stepsLeft + (long) ports.length * ports.length;
    return found
        ? IntStream.range(0, ports.length)
            .boxed()
            .sorted(Comparator.comparingDouble(leaf -> ports[leaf]))
            .mapToInt(leaf -> leaf)
            .toArray()
        : null;
  }

  private static void summarise(Fork fork, Limits limits) {
    for (Fork child : fork.children) {
      summarise(child, limits);
      for (int leaf = fork.twig.from(); leaf < fork.twig.to(); leaf++) {
        double high = NEVER;
        double low = -NEVER;
        for (int other = child.twig.from();
            other < child.twig.to() && !child.twig.holds(leaf);
            other++) {
          high = Math.min(high, limits.highIfLater[leaf][other]);
          low = Math.max(low, limits.lowIfEarlier[leaf][other]);
        }
        child.highIfLater[leaf - fork.twig.from()] = high;
        child.lowIfEarlier[leaf - fork.twig.from()] = low;
      }
    }
  }

  private double[] level(List<double[]> levels, int level) {
    while (levels.size() <= level) {
      levels.add(new double[ports.length]);
    }
    return levels.get(level);
  }

  /**
   * Sets a clade's ports within the intervals at a level, and returns the last.
   *
   * @param isLast whether nothing follows the clade, so that any order that fits will do
   */
  private double place(Fork fork, double earliest, int level, boolean isLast) {
    int from = fork.twig.from();
    double[] low = lows.get(level);
    if (fork.children.length == 0) {
      ports[from] = Math.max(earliest, low[from]);
      return ports[from] <= highs.get(level)[from] ? ports[from] : NEVER;
    }
    fork.floor = isLast ? Double.MAX_VALUE : earliest + (fork.twig.size() - 1) * gap;
    for (int leaf = from; leaf < fork.twig.to(); leaf++) {
      fork.floor = Math.max(fork.floor, low[leaf]);
    }
    fork.best = NEVER;
    fork.tries =
        fork.children.length > MOST_CHILDREN_TRIED_IN_FULL
            ? TRIES_PER_CHILD * fork.children.length
            : Integer.MAX_VALUE;
    extend(fork, fork.twig.size(), earliest, level, isLast);
    System.arraycopy(fork.bestPorts, 0, ports, from, fork.twig.size());
    return fork.best;
  }

  /** Tries each child that is still to be placed as the next. */
  private void extend(Fork fork, int leavesLeft, double earliest, int level, boolean isLast) {
    boolean triedFreeLeaf = false;
    for (int at = 0; at < fork.children.length; at++) {
      if (fork.best <= fork.floor + SLIGHTLY || stepsLeft < 0 || fork.tries < 0) {
        return;
      }
      Fork child = fork.children[at];
      if (fork.placed[at] || (triedFreeLeaf && child.isFreeLeaf())) {
        continue;
      }
      triedFreeLeaf |= child.isFreeLeaf();
      fork.placed[at] = true;
      int later = leavesLeft - child.twig.size();
      if (narrow(fork, child, earliest, leavesLeft, level)) {
        fork.tries--;
        double last = place(child, earliest, level + 1, isLast && later == 0);
        if (later > 0 && last < NEVER) {
          extend(fork, later, last + gap, level + 1, isLast);
        } else if (last < fork.best) {
          fork.best = last;
          System.arraycopy(ports, fork.twig.from(), fork.bestPorts, 0, fork.twig.size());
        }
      }
      fork.placed[at] = false;
      if (fork.twig.held()) {
        return;
      }
    }
  }

  /** Fills the next level's intervals for one child coming next; false if one is left empty. */
  private boolean narrow(Fork fork, Fork next, double earliest, int leavesLeft, int level) {
    double[] low = level(lows, level + 1);
    double[] high = level(highs, level + 1);
    double[] lowSoFar = lows.get(level);
    double[] highSoFar = highs.get(level);
    int first = fork.twig.from();
    double afterNext = earliest + next.twig.size() * gap;
    double beforeRest = NEVER;
    double furthest = -NEVER;
    stepsLeft -= leavesLeft;
    for (int at = 0; at < fork.children.length; at++) {
      Twig rest = fork.children[at].twig;
      for (int leaf = rest.from(); leaf < rest.to() && !fork.placed[at]; leaf++) {
        low[leaf] = Math.max(lowSoFar[leaf], next.lowIfEarlier[leaf - first]);
        high[leaf] = Math.min(highSoFar[leaf], fork.best - SLIGHTLY);
        if (Math.max(low[leaf], afterNext) > high[leaf]) {
          return false;
        }
        beforeRest = Math.min(beforeRest, high[leaf] - gap);
        furthest = Math.max(furthest, high[leaf]);
      }
    }
    int later = leavesLeft - next.twig.size();
    beforeRest = later == 0 ? fork.best - SLIGHTLY : Math.min(beforeRest, furthest - later * gap);
    if (afterNext - gap > beforeRest) {
      return false;
    }
    for (int leaf = next.twig.from(); leaf < next.twig.to(); leaf++) {
      low[leaf] = lowSoFar[leaf];
      high[leaf] = Math.min(highSoFar[leaf], beforeRest);
      for (int at = 0; at < fork.children.length; at++) {
        if (!fork.placed[at]) {
          high[leaf] = Math.min(high[leaf], fork.children[at].highIfLater[leaf - first]);
        }
      }
      if (Math.max(low[leaf], earliest) > high[leaf]) {
        return false;
      }
    }
    return true;
  }
}
