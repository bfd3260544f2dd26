package org.cladeatlas.core.tree.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Remark.Topic;
import org.cladeatlas.core.tree.Support;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.TreeReader.SupportField;

/**
 * The numbers that Newick puts beside a length: {@code ):95:0.01}, extended Newick's {@code
 * ):0.01:95} and RAxML's {@code ):0.01[95]}. Which is the support shows only in the whole tree.
 */
final class BranchNumbers {
  private static final Pattern FIGURES = Pattern.compile("\\.?\\d[\\d./eE+-]*+");

  /** How many times longer than other branches a number must be to be implausible as a length. */
  private static final double FAR_LONGER = 5;

  private record Pair(int node, boolean isTip, String first, String second) {}

  private final List<Pair> pairs = new ArrayList<>();
  private final Map<Integer, String> innerComments = new HashMap<>();
  private final List<String> tipComments = new ArrayList<>();
  private boolean hasThirdField;
  private double longestTip;

  void add(int node, boolean isTip, List<String> fields, String comment) {
    if (fields.size() > 1) {
      pairs.add(new Pair(node, isTip, fields.get(0), fields.get(1)));
      hasThirdField |= fields.size() > 2;
    } else if (isTip && !fields.isEmpty()) {
      double length = Cells.number(fields.get(0));
      longestTip = length > longestTip ? length : longestTip;
    }
    // A number in brackets after the root is the weight of the tree.
    if (node > 0 && FIGURES.matcher(comment).matches()) {
      if (isTip) {
        tipComments.add(comment);
      } else {
        innerComments.put(node, comment);
      }
    }
  }

  void applyTo(Tree.Builder tree, Reading reading) {
    if (!pairs.isEmpty()) {
      applyPairs(tree, reading);
    }
    // Placement programs number every branch in brackets, the tips' too.
    boolean numbering =
        tipComments.size() > 1 && new HashSet<>(tipComments).size() == tipComments.size();
    if (!numbering) {
      innerComments.forEach((node, value) -> Support.give(tree, node, value));
    }
  }

  private void applyPairs(Tree.Builder tree, Reading reading) {
    List<Pair> inner = pairs.stream().filter(pair -> !pair.isTip).toList();
    SupportField chosen = reading.options.supportField();
    boolean supportFirst =
        chosen == SupportField.AUTO ? supportIsFirst(inner) : chosen == SupportField.FIRST;
    for (Pair pair : pairs) {
      tree.length(pair.node, Cells.number(supportFirst ? pair.second : pair.first));
      String support = supportFirst ? pair.first : pair.second;
      if (!pair.isTip && Support.isValue(support)) {
        Support.give(tree, pair.node, support);
      }
    }
    if (chosen == SupportField.AUTO) {
      Pair shown = inner.isEmpty() ? pairs.get(0) : inner.get(0);
      reading.remark(
          Topic.READING,
          "Branches have two numbers, as in "
              + Words.quote(":" + shown.first + ":" + shown.second)
              + (supportFirst
                  ? ", read as support and then length. --support-field second swaps them."
                  : ", read as length and then support. --support-field first swaps them.")
              + (inner.isEmpty() ? " Quote a tip's name if the first is part of it." : ""));
    }
  }

  private boolean supportIsFirst(List<Pair> inner) {
    if (hasThirdField || inner.isEmpty()) {
      return false;
    }
    Series first = Series.of(inner, Pair::first);
    Series second = Series.of(inner, Pair::second);
    if (first.hasSlash != second.hasSlash) {
      return first.hasSlash;
    }
    if (first.mayBeSupport() != second.mayBeSupport()) {
      return first.mayBeSupport();
    }
    if (first.isWhole() && !second.isWhole()) {
      return true;
    }
    if (!first.isHigh() && second.isHigh() && second.median() > FAR_LONGER * first.median()) {
      return false;
    }
    double tooLong = FAR_LONGER * longestTip;
    return !(longestTip > 0 && second.median() > tooLong && first.median() <= tooLong);
  }

  /** One of the two numbers, over all inner branches. */
  private static final class Series {
    private final double[] sorted;
    private final boolean hasSlash;

    private Series(List<String> texts) {
      sorted =
          texts.stream().mapToDouble(Cells::number).filter(Double::isFinite).sorted().toArray();
      hasSlash = texts.stream().anyMatch(text -> text.contains("/"));
    }

    static Series of(List<Pair> pairs, Function<Pair, String> field) {
      return new Series(pairs.stream().map(field).toList());
    }

    /** PHYLIP counts up to 1,000 replicates. */
    boolean mayBeSupport() {
      return sorted.length == 0 || (sorted[0] >= 0 && most() <= (isWhole() ? 1000 : 100));
    }

    boolean isWhole() {
      return Arrays.stream(sorted).allMatch(value -> value == Math.rint(value));
    }

    /** Most support is in the upper half of its scale, and most lengths are not. */
    boolean isHigh() {
      return sorted.length == 0 || median() >= (most() <= 1 ? 0.5 : 50);
    }

    double median() {
      return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    private double most() {
      return sorted.length == 0 ? 0 : sorted[sorted.length - 1];
    }
  }
}
