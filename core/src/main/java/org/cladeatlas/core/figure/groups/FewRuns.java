package org.cladeatlas.core.figure.groups;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Orders the tips so that groups are in few runs: the fewest, if no fork has more than two
 * branches. Where that leaves a choice, the tree is ladderised.
 */
public final class FewRuns {
  /** A fork turned against the wish above costs so little that all together are under one run. */
  private static final double TURNED = 1e-7;

  /**
   * Some tips that stay together: those of one group in a settled order, or two blocks.
   *
   * @param cost by the groups of the first and the last tip, the fewest changes of group
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Block(
      List<Integer> clades,
      @Nullable Block upper,
      @Nullable Block lower,
      double[][] cost,
      int tips) {}

  private record Pending(Block block, int first, int last) {}

  private record Join(double cost, Pending upper, Pending lower) {}

  private final Tree tree;
  private final Groups groups;

  /** By node, the group of all its tips, or -1 if they differ. */
  private final int[] sole;

  private FewRuns(Tree tree, Groups groups) {
    this.tree = tree;
    this.groups = groups;

    sole = new int[tree.nodeCount()];
  }

  /** The tip at each rank. */
  public static List<Integer> order(Tree tree, Groups groups) {
    return new FewRuns(tree, groups).order();
  }

  private List<Integer> order() {
    Map<Integer, Block> mixed = new HashMap<>();
    for (int node = tree.nodeCount() - 1; node >= 0; node--) {
      int[] children = tree.children(node);
      int first = tree.isTip(node) ? groups.ofTip().get(tree.firstTip(node)) : sole[children[0]];
      sole[node] = IntStream.of(children).allMatch(child -> sole[child] == first) ? first : -1;
      if (sole[node] < 0) {
        mixed.put(node, fork(children, mixed));
      }
    }
    Block root = mixed.getOrDefault(0, uniform(Math.max(0, sole[0]), List.of(0)));
    Pending best = new Pending(root, 0, 0);
    for (int first = 0; first < groups.count(); first++) {
      for (int last = 0; last < groups.count(); last++) {
        if (root.cost[first][last] < root.cost[best.first][best.last]) {
          best = new Pending(root, first, last);
        }
      }
    }
    List<Integer> order = new ArrayList<>();
    Deque<Pending> pending = new ArrayDeque<>(List.of(best));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      if (next.block.upper == null || next.block.lower == null) {
        addLadderised(next.block.clades, order);
      } else {
        Join join = join(next.block.upper, next.block.lower, next.first, next.last);
        pending.push(join.lower);
        pending.push(join.upper);
      }
    }
    return order;
  }

  /** Sisters of one group become one block. The others join whichever end suits them best. */
  private Block fork(int[] children, Map<Integer, Block> mixed) {
    Map<Integer, List<Integer>> byGroup = new TreeMap<>();
    List<Block> blocks = new ArrayList<>();
    for (int child : children) {
      if (sole[child] < 0) {
        blocks.add(mixed.remove(child));
      } else {
        byGroup.computeIfAbsent(sole[child], group -> new ArrayList<>()).add(child);
      }
    }
    List<Block> mixedOnes = List.copyOf(blocks);
    byGroup.forEach(
        (group, clades) -> {
          boolean goesOn =
              mixedOnes.stream()
                  .anyMatch(block -> DoubleStream.of(block.cost[group]).anyMatch(Double::isFinite));
          blocks.add(goesOn ? 0 : blocks.size(), uniform(group, clades));
        });
    return blocks.stream().reduce(this::joined).orElseThrow();
  }

  private Block uniform(int group, List<Integer> clades) {
    double[][] cost = new double[groups.count()][groups.count()];
    Arrays.stream(cost).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    cost[group][group] = 0;
    return new Block(clades, null, null, cost, clades.stream().mapToInt(tree::tipCount).sum());
  }

  private Block joined(Block one, Block other) {
    Block upper = one.tips <= other.tips ? one : other;
    Block lower = one.tips <= other.tips ? other : one;
    double[][] cost = new double[groups.count()][groups.count()];
    for (int first = 0; first < groups.count(); first++) {
      for (int last = 0; last < groups.count(); last++) {
        cost[first][last] = join(upper, lower, first, last).cost;
      }
    }

    return new Block(List.of(), upper, lower, cost, one.tips + other.tips);
  }

  private Join join(Block upper, Block lower, int first, int last) {
    Join wished = stacked(upper, lower, first, last, 0);
    Join turned = stacked(lower, upper, first, last, TURNED);
    return turned.cost < wished.cost ? turned : wished;
  }

  private Join stacked(Block upper, Block lower, int first, int last, double extra) {
    double least = Double.POSITIVE_INFINITY;
    int bestEnd = 0;
    int bestStart = 0;
    for (int end = 0; end < groups.count(); end++) {
      for (int start = 0; start < groups.count() && upper.cost[first][end] < least; start++) {
        double cost = upper.cost[first][end] + lower.cost[start][last] + (end == start ? 0 : 1);
        if (cost < least) {
          least = cost;
          bestEnd = end;
          bestStart = start;
        }
      }
    }
    return new Join(
        least + extra, new Pending(upper, first, bestEnd), new Pending(lower, bestStart, last));
  }

  /** The smaller of two sisters comes first. */
  private void addLadderised(List<Integer> clades, List<Integer> order) {
    Comparator<Integer> largestFirst =
        Comparator.<Integer>comparingInt(tree::tipCount).thenComparingInt(node -> node).reversed();
    Deque<Integer> pending = new ArrayDeque<>();
    clades.stream().sorted(largestFirst).forEachOrdered(pending::push);
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (tree.isTip(node)) {
        order.add(tree.firstTip(node));
      }
      IntStream.of(tree.children(node)).boxed().sorted(largestFirst).forEachOrdered(pending::push);
    }
  }
}
