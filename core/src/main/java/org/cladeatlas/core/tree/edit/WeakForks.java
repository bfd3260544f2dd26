package org.cladeatlas.core.tree.edit;

import java.util.List;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Support;
import org.cladeatlas.core.tree.SupportScale;
import org.cladeatlas.core.tree.Tree;

/** Turns forks with little support into polytomies. */
public final class WeakForks {
  private static final String FLAG = "--min-support";

  private WeakForks() {}

  /**
   * A fork without a value stays, and every tip keeps its distance from the root.
   *
   * @param whole the tree before it was cut, which tells the scale of the values
   * @param least on the scale of 0 to 1, or of 0 to 100
   * @param warnings is added to
   */
  public static Tree dissolved(Tree tree, Tree whole, double least, List<String> warnings) {
    SupportScale scale = new SupportScale(whole).required(FLAG);
    double percent = SupportScale.percent(least);
    Tree.Builder result = Tree.builder();
    int[] copies = new int[tree.nodeCount()];
    double[] handedDown = new double[tree.nodeCount()];
    copies[0] = Nodes.copy(tree, 0, result, -1);
    int top = Nodes.firstFork(tree, 0);
    int dissolved = 0;
    for (int node = 1; node < tree.nodeCount(); node++) {
      int parent = tree.parent(node);
      double own = tree.length(node);
      double length = handedDown[parent] + (Double.isNaN(own) ? 0 : own);
      // With one child left it is no fork, and matching joins its branch to the child's.
      if (node > top
          && Nodes.firstFork(tree, node) == node
          && !tree.isTip(node)
          && least > 0
          && scale.lowest(tree.support(node)) < percent) {
        copies[node] = copies[parent];
        handedDown[node] = length;
        dissolved++;
      } else {
        copies[node] = Nodes.copy(tree, node, result, copies[parent]);
        result.length(copies[node], handedDown[parent] == 0 ? own : length);
      }
    }
    warnings.add(
        Support.isIn(tree)
            ? FLAG
                + " dissolved "
                + Words.count(dissolved, "fork")
                + " with support below "
                + Words.number(percent)
                + "%."
            : "The tree has no support values, so " + FLAG + " changes nothing.");
    return result.build();
  }
}
