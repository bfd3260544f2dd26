package org.cladeatlas.core.layout.rows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/** A node of the tree as restricted to a drawing's tips, which keeps its number in the whole. */
final class Subtree {
  final int node;
  final @Nullable Subtree parent;
  final List<Subtree> children = new ArrayList<>();

  /** The length of the branches that this one stands for, negative ones as 0; NaN for none. */
  final double length;

  /** For a tip or pointer, its position among the drawing's leaves. */
  final int leaf;

  private Subtree(int node, @Nullable Subtree parent, double length, int leaf) {
    this.node = node;
    this.parent = parent;
    this.length = length;
    this.leaf = leaf;
    if (parent != null) {
      parent.children.add(this);
    }
  }

  /** The nodes that join some leaves, given in ascending order, in preorder. */
  static List<Subtree> of(Tree tree, List<Leaf> leaves) {
    int[] tips = leaves.stream().mapToInt(Leaf::rank).toArray();
    record Pending(int node, @Nullable Subtree parent, double length) {}
    int top = tree.tipNode(tips[0]);
    while (countUnder(tree, top, tips) < tips.length) {
      top = tree.parent(top);
    }
    List<Subtree> nodes = new ArrayList<>();
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(top, null, Double.NaN)));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      double own = Math.max(0, tree.length(next.node));
      double length = Double.isNaN(next.length) ? own : next.length + (Double.isNaN(own) ? 0 : own);
      int leaf = position(tips, tree.firstTip(next.node));
      boolean ends =
          tips[leaf] == tree.firstTip(next.node)
              && leaves.get(leaf).tips() >= tree.tipCount(next.node);
      if (ends && leaves.get(leaf).tips() > tree.tipCount(next.node)) {
        // A pointer to several sisters starts at their fork.
        length = Double.isNaN(length) ? length : 0;
      }
      int[] kept =
          Arrays.stream(ends ? new int[0] : tree.children(next.node))
              .filter(child -> countUnder(tree, child, tips) > 0)
              .toArray();
      if (kept.length == 1) {
        pending.push(new Pending(kept[0], next.parent, length));
        continue;
      }
      Subtree node = new Subtree(next.node, next.parent, length, leaf);
      nodes.add(node);
      for (int child = kept.length - 1; child >= 0; child--) {
        pending.push(new Pending(kept[child], node, Double.NaN));
      }
    }
    return nodes;
  }

  private static int countUnder(Tree tree, int node, int[] tips) {
    int first = tree.firstTip(node);
    return position(tips, first + tree.tipCount(node)) - position(tips, first);
  }

  private static int position(int[] sorted, int value) {
    int found = Arrays.binarySearch(sorted, value);
    return found >= 0 ? found : -found - 1;
  }
}
