package org.cladeatlas.core.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cladeatlas.core.text.Cells;

/** Tells support values from clade names. Internal: not part of the supported API. */
public final class Support {
  /** The annotation for support that has no name of its own and cannot be the label. */
  public static final String KEY = "support";

  /** Where programs keep support, the best first. Case does not count. */
  private static final List<String> KEYS =
      List.of(
          "posterior",
          "prob",
          "bootstrap",
          KEY,
          "label",
          "B",
          "bs",
          "boot",
          "ufboot",
          "pp",
          "pp1",
          "localPP",
          "probability",
          "posterior probability",
          "posterior_probability",
          "bootstrap_support",
          "bootstrap proportion",
          "consensus support(%)",
          "FastTree support value",
          "confidence",
          "alrt",
          "SH-aLRT",
          "q1");

  /** One figure or several, such as 95, 1e-3, 94.3/99, <50, 100% or -/87. */
  private static final Pattern VALUE =
      Pattern.compile("(?=\\D*+\\d)(?:[\\d.,/|%*<>?+ -]|(?<=[\\d.])[eE](?=[-+]?\\d)|NA)*+");

  private Support() {}

  /** Whether a label is a support value, and so belongs to a branch and not to a clade. */
  public static boolean isValue(String label) {
    return VALUE.matcher(label).matches();
  }

  /** Whether any inner node has a support value. */
  public static boolean isIn(Tree tree) {
    return IntStream.range(0, tree.nodeCount())
        .anyMatch(node -> !tree.isTip(node) && isValue(tree.support(node)));
  }

  /**
   * Whether the inner labels only number the forks, from 0 or 1 or after the tips as ape and PAML
   * do. They then look like bootstrap values.
   */
  public static boolean numbersForks(Tree tree) {
    double[] numbers =
        IntStream.range(0, tree.nodeCount())
            .filter(node -> !tree.isTip(node) && (node > 0 || !tree.label(0).isEmpty()))
            .mapToDouble(node -> Cells.number(tree.label(node)))
            .sorted()
            .toArray();
    return numbers.length > 2
        && List.of(0.0, 1.0, tree.tipCount() + 0.0, tree.tipCount() + 1.0, tree.tipCount() + 2.0)
            .contains(numbers[0])
        && IntStream.range(0, numbers.length).allMatch(at -> numbers[at] == numbers[0] + at);
  }

  public static String of(String label, Map<String, String> annotations) {
    if (annotations.isEmpty() || isValue(label)) {
      return label;
    }
    String text = label;
    for (String key : KEYS) {
      for (Map.Entry<String, String> given : annotations.entrySet()) {
        if (given.getKey().equalsIgnoreCase(key)) {
          if (isValue(given.getValue())) {
            return given.getValue();
          }
          text = text.isEmpty() ? given.getValue() : text;
        }
      }
    }
    return text;
  }

  /** The annotations that may hold support, which are all that an inner node keeps. */
  public static Map<String, String> among(Map<String, String> annotations) {
    Map<String, String> kept = new LinkedHashMap<>(annotations);
    kept.keySet().removeIf(name -> KEYS.stream().noneMatch(name::equalsIgnoreCase));
    return kept;
  }

  /** Gives a node support: as its label, as plain Newick has it, unless it has a label already. */
  public static void give(Tree.Builder tree, int node, String value) {
    if (tree.label(node).isEmpty()) {
      tree.label(node, value);
    } else if (!value.isEmpty()) {
      tree.annotate(node, Map.of(KEY, value));
    }
  }
}
