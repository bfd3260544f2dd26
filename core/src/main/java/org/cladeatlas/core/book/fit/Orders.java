package org.cladeatlas.core.book.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;

/** Improves an order of a piece's leaves by moves that keep every clade together. */
final class Orders {
  private static final int MOST_ROUNDS = 4;

  /** What an order costs, or at least that part of it which depends on some of its positions. */
  interface Cost {
    double of(int[] order, int from, int to);
  }

  private final int[] order;
  private final Cost cost;
  private boolean improved;

  private Orders(int[] order, Cost cost) {
    this.order = order;
    this.cost = cost;
  }

  /** Swaps neighbouring sisters and mirrors clades, in place, for as long as that helps. */
  static void descend(Twig tree, int[] order, Cost cost) {
    Orders descent = new Orders(order, cost);
    descent.improved = !tree.held();
    for (int round = 0; descent.improved && round < MOST_ROUNDS; round++) {
      descent.improved = false;
      descent.visit(tree, 0);
    }
  }

  /** Sisters by the mean of their leaves' targets, those with none last. */
  static int[] byTargets(Twig tree, double[] targets) {
    if (tree.children().isEmpty()) {
      return new int[] {tree.from()};
    }
    ToDoubleFunction<Twig> mean =
        child ->
            tree.held()
                ? 0
                : Arrays.stream(targets, child.from(), child.to())
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN);
    return tree.children().stream()
        .sorted(Comparator.comparingDouble(mean))
        .flatMapToInt(child -> Arrays.stream(byTargets(child, targets)))
        .toArray();
  }

  private void visit(Twig twig, int start) {
    int end = start + twig.size();
    if (twig.size() > 2) {
      attempt(start, end, () -> reverse(start, end));
    }
    for (int at = start; at < end && twig.size() > 1; at += childAt(twig, at).size()) {
      int from = at;
      int middle = from + childAt(twig, from).size();
      if (middle < end) {
        int to = middle + childAt(twig, middle).size();
        attempt(
            from,
            to,
            () -> {
              reverse(from, middle);
              reverse(middle, to);
              reverse(from, to);
            });
      }
      visit(childAt(twig, at), at);
    }
  }

  private Twig childAt(Twig twig, int position) {
    return twig.children().stream()
        .filter(child -> child.holds(order[position]))
        .findFirst()
        .orElseThrow();
  }

  private void attempt(int from, int to, Runnable move) {
    int[] before = Arrays.copyOfRange(order, from, to);
    double earlier = cost.of(order, from, to);
    move.run();
    if (cost.of(order, from, to) < earlier - 1e-9) {
      improved = true;
    } else {
      System.arraycopy(before, 0, order, from, before.length);
    }
  }

  private void reverse(int from, int to) {
    for (int left = from, right = to - 1; left < right; left++, right--) {
      int leaf = order[left];
      order[left] = order[right];
      order[right] = leaf;
    }
  }
}
