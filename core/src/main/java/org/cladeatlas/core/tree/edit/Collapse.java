package org.cladeatlas.core.tree.edit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;

/**
 * A tree in which each largest clade that agrees in some value is one tip. That tip is named for
 * the value, reaches as far as the clade did, and has the annotations that all its tips shared.
 */
public final class Collapse {
  /** The annotation that counts the tips which a new tip stands for. */
  public static final String COUNT = "collapsed_tips";

  private final Tree given;
  private final int[] newTips;
  private final Tree tree;

  /**
   * Collapses a tree.
   *
   * @param values one for each tip; a tip whose value is empty agrees with none
   * @throws InputException if the whole tree agrees
   */
  public Collapse(Tree given, List<String> values) {
    this.given = given;
    String[] agreed = agreed(given, values);
    if (!agreed[0].isEmpty()) {
      throw new InputException(
          "--collapse-by: every tip has the value "
              + Words.quote(agreed[0])
              + ", so only one tip would be left. Choose another column.");
    }
    Map<String, Integer> cladesOf = new HashMap<>();
    for (int node = 1; node < given.nodeCount(); node++) {
      if (collapses(node, agreed) && agreed[given.parent(node)].isEmpty()) {
        cladesOf.merge(agreed[node], 1, Integer::sum);
      }
    }
    Set<String> taken = new HashSet<>(given.tipNames());
    Map<String, Integer> numbers = new HashMap<>();
    Tree.Builder result = Tree.builder();
    int[] copies = new int[given.nodeCount()];
    newTips = new int[given.tipCount()];
    int tip = 0;
    for (int node = 0; node < given.nodeCount(); ) {
      int copy = Nodes.copy(given, node, result, node == 0 ? -1 : copies[given.parent(node)]);
      copies[node] = copy;
      boolean collapses = collapses(node, agreed);
      if (collapses) {
        String value = agreed[node];
        boolean numbered = cladesOf.getOrDefault(value, 0) > 1;
        String name;
        do {
          String number = numbered ? " #" + numbers.merge(value, 1, Integer::sum) : "";
          name = value + number + " (" + Words.count(given.tipCount(node), "tip") + ")";
          numbered = true;
        } while (!taken.add(name));
        result.label(copy, name).length(copy, reach(node)).annotations(copy, shared(node));
      }
      if (collapses || given.isTip(node)) {
        int first = given.firstTip(node);
        Arrays.fill(newTips, first, first + given.tipCount(node), tip++);
      }
      node += collapses ? given.nodeCount(node) : 1;
    }
    tree = result.build();
  }

  /** The collapsed tree. */
  public Tree tree() {
    return tree;
  }

  /** The tip of the collapsed tree that stands for a tip of the given one. */
  public int tipFor(int givenTip) {
    return newTips[givenTip];
  }

  /** How many tips one that was made of a clade stands for. They were consecutive. */
  public static int countOf(Tree collapsed, int tip) {
    return Integer.parseInt(
        String.valueOf(collapsed.annotations(collapsed.tipNode(tip)).get(COUNT)));
  }

  private static String[] agreed(Tree tree, List<String> values) {
    String[] agreed = new String[tree.nodeCount()];
    Arrays.setAll(agreed, node -> values.get(tree.firstTip(node)));
    for (int node = tree.nodeCount() - 1; node > 0; node--) {
      if (!agreed[node].equals(agreed[tree.parent(node)])) {
        agreed[tree.parent(node)] = "";
      }
    }
    return agreed;
  }

  private boolean collapses(int node, String[] agreed) {
    return !agreed[node].isEmpty() && given.tipCount(node) > 1;
  }

  /** From a clade's parent to its farthest tip, so that a dated tree keeps its present. */
  private double reach(int top) {
    double[] depths = new double[given.nodeCount(top)];
    boolean measured = false;
    for (int at = 0; at < depths.length; at++) {
      double above = at == 0 ? 0 : depths[given.parent(top + at) - top];
      depths[at] = above + Nodes.drawnLength(given, top + at);
      measured |= !Double.isNaN(given.length(top + at));
    }
    return measured ? Arrays.stream(depths).max().orElseThrow() : Double.NaN;
  }

  private Map<String, String> shared(int top) {
    int first = given.firstTip(top);
    Map<String, String> shared = new LinkedHashMap<>(given.annotations(given.tipNode(first)));
    for (int tip = first + 1; tip < first + given.tipCount(top); tip++) {
      shared.entrySet().retainAll(given.annotations(given.tipNode(tip)).entrySet());
    }
    shared.put(COUNT, Integer.toString(given.tipCount(top)));
    return shared;
  }
}
