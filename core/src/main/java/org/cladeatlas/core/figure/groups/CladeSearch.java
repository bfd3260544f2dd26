package org.cladeatlas.core.figure.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.tree.Tree;

/**
 * Cuts a tree into clades, each less those nested in it, whose sites keep together.
 *
 * <p>A beam search adds one cut at a time, and then moves each cut while that helps. The beam is as
 * wide as a fixed count of steps allows, so on a small tree it holds every choice.
 */
final class CladeSearch {
  /** The tips visited for each further group. */
  private static final long STEPS = 12_000_000;

  private static final int WIDEST_BEAM = 2000;

  /** Along a ladder, cuts are tried no closer than this share of the tips. */
  private static final double FINEST = 1.0 / 400;

  private static final double ROUNDING = 1e-9;

  /** The nodes above which the tree is cut, ascending, and the sum of the groups' spreads. */
  record Cuts(List<Integer> nodes, double spread) {}

  private static final Comparator<Cuts> BEST_FIRST = Comparator.comparingDouble(Cuts::spread);

  private final Tree tree;
  private final int[] trueTips;
  private final Spread spread;
  private final int leastTips;
  private final int[] candidates;
  private final Monitor monitor;

  CladeSearch(Tree tree, Spread spread, int leastTips, Monitor monitor) {
    this.tree = WideForks.split(tree, spread);
    trueTips = WideForks.trueTips(this.tree);
    this.spread = spread.ordered(trueTips);
    this.leastTips = leastTips;
    this.monitor = monitor;
    candidates = candidates();
  }

  private int[] candidates() {
    int step = Math.max(1, (int) (FINEST * tree.tipCount()));
    // By node, the size of the largest candidate at or under it.
    int[] largest = new int[tree.nodeCount()];
    IntStream.Builder found = IntStream.builder();
    for (int node = tree.nodeCount() - 1; node > 0; node--) {
      int tips = tree.tipCount(node);
      boolean endsLadder = tree.tipCount(tree.parent(node)) - tips >= step;
      if (tips >= leastTips
          && tips > largest[node]
          && (endsLadder || tips - largest[node] >= step)) {
        found.add(node);
        largest[node] = tips;
      }
      largest[tree.parent(node)] = Math.max(largest[tree.parent(node)], largest[node]);
    }
    return found.build().sorted().toArray();
  }

  /** The best cuts for 1, 2, 3... groups, as far as the tree has so many. */
  List<Cuts> upTo(int groups) {
    long perChoice = Math.max(1, (long) candidates.length * tree.tipCount());
    return upTo(groups, (int) Math.max(1, Math.min(WIDEST_BEAM, STEPS / perChoice)));
  }

  List<Cuts> upTo(int groups, int width) {
    List<Cuts> beam = List.of(new Cuts(List.of(), spread.whole()));
    List<Cuts> best = new ArrayList<>(beam);
    while (best.size() < groups) {
      monitor.checkCancelled();
      Map<List<Integer>, Cuts> next = new LinkedHashMap<>();
      beam.forEach(
          cuts -> extensions(cuts.nodes).forEach(more -> next.putIfAbsent(more.nodes, more)));
      if (next.isEmpty()) {
        break;
      }
      Cuts moved = improved(Collections.min(next.values(), BEST_FIRST));
      next.put(moved.nodes, moved);
      beam = next.values().stream().sorted(BEST_FIRST).limit(width).toList();
      best.add(moved);
    }
    return best;
  }

  private Cuts improved(Cuts start) {
    Cuts best = start;
    for (int at = 0, unchanged = 0; unchanged < start.nodes.size(); at++, unchanged++) {
      List<Integer> others = new ArrayList<>(best.nodes);
      others.remove(at % others.size());
      for (Cuts moved : extensions(others)) {
        if (moved.spread < best.spread - ROUNDING * spread.whole()) {
          best = moved;
          unchanged = -1;
        }
      }
    }
    return best;
  }

  /** Each way to add one cut. It splits the group of the nearest cut above it. */
  private List<Cuts> extensions(List<Integer> nodes) {
    int[] groupOf = inSplitTree(nodes);
    int[][] members = new int[nodes.size() + 1][];
    Arrays.setAll(
        members,
        group -> IntStream.range(0, groupOf.length).filter(tip -> groupOf[tip] == group).toArray());
    double[] spreads = Arrays.stream(members).mapToDouble(spread::of).toArray();
    double total = Arrays.stream(spreads).sum();
    List<Cuts> found = new ArrayList<>();
    for (int node : candidates) {
      int host = nodes.size();
      while (host > 0 && !isWithin(node, nodes.get(host - 1))) {
        host--;
      }
      int[] tips = members[host];
      int from = position(tips, tree.firstTip(node));
      int to = position(tips, tree.firstTip(node) + tree.tipCount(node));
      if (to - from >= leastTips && tips.length - (to - from) >= leastTips) {
        double split = spread.of(tips, from, to, 0, 0) + spread.of(tips, 0, from, to, tips.length);
        List<Integer> more = new ArrayList<>(nodes);
        more.add(-Collections.binarySearch(nodes, node) - 1, node);
        found.add(new Cuts(more, total - spreads[host] + split));
      }
    }
    return found;
  }

  private boolean isWithin(int node, int clade) {
    return node >= clade && node < clade + tree.nodeCount(clade);
  }

  private static int position(int[] sorted, int value) {
    int found = Arrays.binarySearch(sorted, value);
    return found >= 0 ? found : -found - 1;
  }

  /** By tip: 0 under no cut, and else its nearest cut's place among them, from 1. */
  int[] groupOf(List<Integer> nodes) {
    int[] split = inSplitTree(nodes);
    int[] groupOf = new int[split.length];
    for (int tip = 0; tip < split.length; tip++) {
      groupOf[trueTips[tip]] = split[tip];
    }
    return groupOf;
  }

  private int[] inSplitTree(List<Integer> nodes) {
    int[] groupOf = new int[tree.tipCount()];
    for (int at = 0; at < nodes.size(); at++) {
      int first = tree.firstTip(nodes.get(at));
      Arrays.fill(groupOf, first, first + tree.tipCount(nodes.get(at)), at + 1);
    }
    return groupOf;
  }
}
