package org.cladeatlas.core.tree.read;

import java.util.Map;
import java.util.stream.IntStream;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Remark.Topic;
import org.cladeatlas.core.tree.Support;
import org.cladeatlas.core.tree.Tree;

/**
 * PHYLIP's consense writes, in place of each length, how many trees had the branch. Every tip then
 * has the number of all the trees, and no inner branch has more.
 */
final class ConsensusCounts {
  private static final int FEWEST_TREES = 50;
  private static final int FEWEST_DISTINCT_COUNTS = 3;

  private ConsensusCounts() {}

  /** The tree with such counts as its support too, in percent. Any other tree stays as it is. */
  static Tree asSupport(Tree tree, Reading reading) {
    double all = tree.length(tree.tipNode(0));
    if (!(all >= FEWEST_TREES) || !areCounts(tree, all) || Support.isIn(tree)) {
      return tree;
    }
    Tree.Builder supported = tree.toBuilder();
    for (int node = 1; node < tree.nodeCount(); node++) {
      if (!tree.isTip(node)) {
        double percent = Math.rint(1000 * tree.length(node) / all) / 10;
        supported.annotate(node, Map.of(Support.KEY, Words.number(percent)));
      }
    }
    String seems =
        "Every tip has the length "
            + Words.number(all)
            + " and no branch has more, so the lengths seem to be a consensus tree's counts";
    reading.remark(Topic.SUPPORT, seems + ". They are shown as its support, in percent.");
    reading.remark(Topic.COUNTS, seems + ", and no distances.");
    return supported.build();
  }

  private static boolean areCounts(Tree tree, double all) {
    for (int node = 1; node < tree.nodeCount(); node++) {
      double count = tree.length(node);
      if (tree.isTip(node) ? count != all : !(count >= 0 && count <= all && count % 1 == 0)) {
        return false;
      }
    }
    return IntStream.range(1, tree.nodeCount()).mapToDouble(tree::length).distinct().count()
        >= FEWEST_DISTINCT_COUNTS;
  }
}
