package org.cladeatlas.core.paging;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.cladeatlas.core.tree.Tree;

/** Who orders the tips. */
public enum TipSequence {
  /** The solver. */
  BEST,
  FILE,
  /** The smaller of two sister clades comes first, and equal ones as in the file. */
  LADDER;

  /** The tip at each port, unless it is left to the solver. */
  public Optional<List<Integer>> of(Tree tree) {
    if (this == BEST) {
      return Optional.empty();
    }
    List<Integer> order = new ArrayList<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(0));
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (tree.isTip(node)) {
        order.add(tree.firstTip(node));
      }
      Comparator<Integer> first =
          Comparator.<Integer>comparingInt(child -> this == LADDER ? tree.tipCount(child) : 0)
              .thenComparingInt(child -> child);
      Arrays.stream(tree.children(node)).boxed().sorted(first.reversed()).forEach(pending::push);
    }
    return Optional.of(order);
  }
}
