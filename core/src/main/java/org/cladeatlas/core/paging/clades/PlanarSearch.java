package org.cladeatlas.core.paging.clades;

import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cladeatlas.core.paging.limits.Effort;
import org.cladeatlas.core.paging.model.Arrangement;
import org.cladeatlas.core.paging.model.BinaryTree;
import org.cladeatlas.core.paging.model.Instance;
import org.cladeatlas.core.paging.model.PlanarityTest;
import org.cladeatlas.core.paging.model.Threshold;
import org.jspecify.annotations.Nullable;

/**
 * The root-path search for a crossing-free arrangement.
 *
 * <p>Each flip narrows the interval of ports that every leaf below may take. Once the flips down to
 * a node are fixed, its two children are independent. The search is exponential in the height at
 * worst; a long one remembers its states, which tames trees with many shared sites.
 */
final class PlanarSearch implements PlanarityTest {
  private static final int STEPS_BEFORE_MEMORY = 20_000;
  private static final int SMALLEST_REMEMBERED = 6;
  private static final int LARGEST_KEPT = 1000;
  private static final long MOST_REMEMBERED_BYTES = 64L << 20;

  /** Tells of clades already known to cross at a start, whatever their flips. */
  interface Refuted {
    boolean test(int node, int start);
  }

  private final Instance instance;
  private final BinaryTree tree;
  private final Refuted refuted;

  /** Per node and leaf below it: its last port if its side comes first, its first if second. */
  private final short[][] limits;

  /** Per node and leaf below it: the lowest and highest port that the flips above leave it. */
  private final short[][] intervals;

  PlanarSearch(Instance instance, Refuted refuted) {
    this.instance = instance;
    this.tree = instance.tree;
    this.refuted = refuted;
    limits = new short[tree.nodes][];
    intervals = new short[tree.nodes][];
  }

  @Override
  public @Nullable Arrangement arrange(
      int clade, int start, @Nullable LeafCost cost, Effort effort) {
    short[] open = intervalsOf(clade);
    for (int at = 0; at < open.length; at += 2) {
      open[at] = (short) start;
      open[at + 1] = (short) (start + tree.size[clade] - 1);
    }
    Arrangement found = new Run(cost, effort).search(clade, start);
    // Kept for every clade of a ladder, these would be most of the solver's memory.
    if (tree.size[clade] > LARGEST_KEPT) {
      intervals[clade] = null;
    }
    return found;
  }

  private short[] intervalsOf(int node) {
    if (intervals[node] == null) {
      intervals[node] = new short[2 * tree.size[node]];
    }
    return intervals[node];
  }

  private short[] limitsOf(int node) {
    if (limits[node] == null) {
      short[] own = new short[2 * tree.size[node]];
      for (int at = 0; at < own.length; at += 2) {
        own[at] = (short) (tree.leaves - 1);
      }
      instance.forPairsAt(
          node,
          (deep, shallow, threshold) -> {
            int at = 2 * (instance.leafOfLeader[deep] - tree.first[node]);
            own[at] = (short) Math.min(own[at], Threshold.crossesFrom(threshold) - 1);
            own[at + 1] = (short) Math.max(own[at + 1], Threshold.clearFrom(threshold));
          });
      limits[node] = own;
    }
    return limits[node];
  }

  /** Hands a node's intervals down to a child, and tells whether each leaf still has a port. */
  private boolean narrow(int node, int child, int start, boolean comesFirst) {
    short[] above = intervals[node];
    short[] limit = limitsOf(node);
    short[] below = intervalsOf(child);
    int shift = 2 * (tree.first[child] - tree.first[node]);
    int last = start + tree.size[child] - 1;
    for (int at = 0; at < below.length; at += 2) {
      int low = Math.max(above[shift + at], comesFirst ? 0 : limit[shift + at + 1]);
      int high = Math.min(above[shift + at + 1], comesFirst ? limit[shift + at] : last);
      low = Math.max(low, start);
      high = Math.min(high, last);
      if (low > high) {
        return false;
      }
      below[at] = (short) low;
      below[at + 1] = (short) high;
    }
    return true;
  }

  private record State(int node, int start, ShortBuffer intervals) {}

  private final class Run {
    private final @Nullable LeafCost cost;
    private final Effort effort;
    private final long remembersFrom;
    private final Map<State, Optional<Arrangement>> memory = new HashMap<>();
    private long rememberedBytes;

    Run(@Nullable LeafCost cost, Effort effort) {
      this.cost = cost;
      this.effort = effort;
      remembersFrom = effort.steps() + STEPS_BEFORE_MEMORY;
    }

    @Nullable Arrangement search(int node, int start) {
      if (tree.isLeaf(node)) {
        return cost == null
            ? Arrangement.FREE_LEAF
            : Arrangement.leaf(cost.at(tree.first[node], start));
      }
      if (!effort.spend(tree.size[node])) {
        return null;
      }
      if (effort.steps() < remembersFrom || tree.size[node] < SMALLEST_REMEMBERED) {
        return branch(node, start);
      }
      short[] own = intervals[node];
      Optional<Arrangement> known = memory.get(new State(node, start, ShortBuffer.wrap(own)));
      if (known != null) {
        return known.orElse(null);
      }
      Arrangement found = branch(node, start);
      if (rememberedBytes < MOST_REMEMBERED_BYTES) {
        rememberedBytes += 2L * own.length + 200;
        memory.put(
            new State(node, start, ShortBuffer.wrap(Arrays.copyOf(own, own.length))),
            Optional.ofNullable(found));
      }
      return found;
    }

    private @Nullable Arrangement branch(int node, int start) {
      Arrangement one = withFlip(node, start, instance.naturalFlips[node]);
      if (one != null && cost == null) {
        return one;
      }
      Arrangement other = withFlip(node, start, !instance.naturalFlips[node]);
      return one == null || (other != null && other.cost() < one.cost()) ? other : one;
    }

    private @Nullable Arrangement withFlip(int node, int start, boolean flipped) {
      int left = tree.left(node);
      int right = tree.right(node);
      int leftStart = tree.leftStart(node, start, flipped);
      int rightStart = tree.rightStart(node, start, flipped);
      if (refuted.test(left, leftStart)
          || refuted.test(right, rightStart)
          || !narrow(node, left, leftStart, !flipped)
          || !narrow(node, right, rightStart, flipped)) {
        return null;
      }
      Arrangement smaller = search(left, leftStart);
      Arrangement larger = smaller == null ? null : search(right, rightStart);
      return smaller == null || larger == null ? null : Arrangement.of(flipped, smaller, larger);
    }
  }
}
