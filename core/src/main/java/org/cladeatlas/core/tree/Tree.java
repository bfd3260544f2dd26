package org.cladeatlas.core.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * An immutable rooted tree with any number of children per node.
 *
 * <p>Nodes are numbered in preorder from the root, 0, so a loop downwards over the numbers meets
 * children before parents and nothing needs recursion. Tips have numbers of their own, from 0 in
 * the same order, so a clade is a range of them.
 */
public final class Tree {
  private final int[] parents;
  private final String[] labels;
  private final double[] lengths;
  private final Map<Integer, Map<String, String>> annotations;
  private final int[] nodeCounts;
  private final int[] firstTips;
  private final int[] tipNodes;
  private final List<Remark> remarks;
  private final Presentation presentation;

  private Tree(
      int[] parents,
      String[] labels,
      double[] lengths,
      Map<Integer, Map<String, String>> annotations,
      List<Remark> remarks,
      Presentation presentation) {
    this.remarks = remarks;
    this.presentation = presentation;
    this.parents = parents;
    this.labels = labels;
    this.lengths = lengths;
    this.annotations = annotations;
    nodeCounts = new int[parents.length];
    Arrays.fill(nodeCounts, 1);
    for (int node = parents.length - 1; node > 0; node--) {
      nodeCounts[parents[node]] += nodeCounts[node];
    }
    firstTips = new int[parents.length + 1];
    for (int node = 0; node < parents.length; node++) {
      firstTips[node + 1] = firstTips[node] + (nodeCounts[node] == 1 ? 1 : 0);
    }
    tipNodes = IntStream.range(0, parents.length).filter(node -> nodeCounts[node] == 1).toArray();
  }

  /** Starts an empty tree. */
  public static Builder builder() {
    return new Builder();
  }

  /** The number of nodes, tips included. */
  public int nodeCount() {
    return parents.length;
  }

  /** The number of nodes in a clade, its own included. They are numbered from {@code node} on. */
  public int nodeCount(int node) {
    return nodeCounts[node];
  }

  /** The number of tips. */
  public int tipCount() {
    return tipNodes.length;
  }

  /** The number of tips under a node. */
  public int tipCount(int node) {
    return firstTips[node + nodeCounts[node]] - firstTips[node];
  }

  /** The lowest tip number under a node; for a tip's node, that tip's number. */
  public int firstTip(int node) {
    return firstTips[node];
  }

  /** The node of a tip. */
  public int tipNode(int tip) {
    return tipNodes[tip];
  }

  /** A tip's name, without quotes. */
  public String tipName(int tip) {
    return labels[tipNodes[tip]];
  }

  /** The names of all tips, by tip number. */
  public List<String> tipNames() {
    return IntStream.range(0, tipCount()).mapToObj(this::tipName).toList();
  }

  /** Whether a node has no children. */
  public boolean isTip(int node) {
    return nodeCounts[node] == 1;
  }

  /** A node's parent, or -1 for the root. */
  public int parent(int node) {
    return parents[node];
  }

  /** A node's children, in order. */
  public int[] children(int node) {
    int end = node + nodeCounts[node];
    return IntStream.iterate(node + 1, child -> child < end, child -> child + nodeCounts[child])
        .toArray();
  }

  /** A node's label, or the empty string. */
  public String label(int node) {
    return labels[node];
  }

  /** The length of the branch above a node, or NaN if it has none. */
  public double length(int node) {
    return lengths[node];
  }

  /** Whether any branch has a length to draw. */
  public boolean hasLengths() {
    return IntStream.range(1, lengths.length).anyMatch(node -> lengths[node] > 0);
  }

  /** A node's annotations, in the order given. */
  public Map<String, String> annotations(int node) {
    return annotations.getOrDefault(node, Map.of());
  }

  /** The names of all the tips' annotations, in the order of their first use. */
  public List<String> tipAnnotationNames() {
    return Arrays.stream(tipNodes)
        .boxed()
        .flatMap(node -> annotations(node).keySet().stream())
        .distinct()
        .toList();
  }

  /**
   * An inner node's support as written, from its label or an annotation. Without any, its label,
   * which may be a name or empty.
   */
  public String support(int node) {
    return Support.of(labels[node], annotations(node));
  }

  /** A builder that holds this tree, with the nodes' numbers as their handles. */
  public Builder toBuilder() {
    Builder result = builder();
    for (int node = 0; node < nodeCount(); node++) {
      copy(node, result, parents[node], lengths[node]);
    }
    return result;
  }

  List<Remark> remarks() {
    return remarks;
  }

  Presentation presentation() {
    return presentation;
  }

  Tree with(List<Remark> onReading, Presentation declared) {
    return new Tree(parents, labels, lengths, annotations, List.copyOf(onReading), declared);
  }

  /**
   * The tree on the chosen tips, of which there must be one at least, in the same order. A node
   * left with one child gives way to it, and their branch lengths add up.
   */
  public Tree restrictedTo(IntPredicate keepsTip) {
    int[] keptChildren = new int[nodeCount()];
    boolean[] kept = new boolean[nodeCount()];
    for (int node = nodeCount() - 1; node >= 0; node--) {
      kept[node] = isTip(node) ? keepsTip.test(firstTips[node]) : keptChildren[node] > 0;
      if (kept[node] && node > 0) {
        keptChildren[parents[node]]++;
      }
    }
    Builder result = builder();
    int[] anchors = new int[nodeCount()];
    double[] totals = new double[nodeCount()];
    for (int node = 0; node < nodeCount(); node++) {
      if (!kept[node]) {
        continue;
      }
      int above = node == 0 ? -1 : anchors[parents[node]];
      boolean joined = above >= 0 && keptChildren[parents[node]] == 1;
      totals[node] = joined ? sumOfKnown(totals[parents[node]], lengths[node]) : lengths[node];
      anchors[node] = keptChildren[node] == 1 ? above : copy(node, result, above, totals[node]);
    }
    return result.build();
  }

  /**
   * The same tree with its tips in the given order: tip k of the result is tip {@code order[k]}.
   *
   * @throws IllegalArgumentException if the order tears a clade apart
   */
  public Tree ordered(int[] order) {
    int[] starts = new int[nodeCount()];
    Arrays.fill(starts, Integer.MAX_VALUE);
    for (int rank = 0; rank < order.length; rank++) {
      starts[tipNodes[order[rank]]] = rank;
    }
    for (int node = nodeCount() - 1; node > 0; node--) {
      starts[parents[node]] = Math.min(starts[parents[node]], starts[node]);
    }
    Builder result = builder();
    int[] copies = new int[nodeCount()];
    copies[0] = copy(0, result, -1, lengths[0]);
    for (int node = 0; node < nodeCount(); node++) {
      int next = starts[node];
      for (int child :
          Arrays.stream(children(node))
              .boxed()
              .sorted(Comparator.comparingInt(each -> starts[each]))
              .toList()) {
        if (starts[child] != next) {
          throw new IllegalArgumentException("The order tears apart the clade of node " + node);
        }
        next += tipCount(child);
        copies[child] = copy(child, result, copies[node], lengths[child]);
      }
    }
    return result.build();
  }

  private int copy(int node, Builder target, int parent, double length) {
    int copy = target.add(parent);
    target.label(copy, labels[node]).length(copy, length).annotations(copy, annotations(node));
    return copy;
  }

  private static double sumOfKnown(double first, double second) {
    if (Double.isNaN(first)) {
      return second;
    }
    return Double.isNaN(second) ? first : first + second;
  }

  /** Collects nodes, each after its parent. Siblings keep the order in which they were added. */
  public static final class Builder {
    private int[] parents = new int[16];
    private double[] lengths = new double[16];
    private final List<String> labels = new ArrayList<>();
    private final Map<Integer, Map<String, String>> annotations = new HashMap<>();

    private Builder() {}

    /** Adds a node under {@code parent}, or the root under -1, and returns its handle. */
    public int add(int parent) {
      int node = labels.size();
      if (parent >= node || (node == 0 ? parent != -1 : parent < 0)) {
        throw new IllegalArgumentException("No such parent: " + parent);
      }
      if (node == parents.length) {
        parents = Arrays.copyOf(parents, 2 * node);
        lengths = Arrays.copyOf(lengths, 2 * node);
      }
      parents[node] = parent;
      lengths[node] = Double.NaN;
      labels.add("");
      return node;
    }

    /** Sets a node's label. */
    public Builder label(int node, String label) {
      labels.set(node, label);
      return this;
    }

    /** The label that a node has so far. */
    public String label(int node) {
      return labels.get(node);
    }

    /** Sets the length of the branch above a node. */
    public Builder length(int node, double length) {
      lengths[node] = length;
      return this;
    }

    /** Sets a node's annotations. */
    public Builder annotations(int node, Map<String, String> values) {
      if (values.isEmpty()) {
        annotations.remove(node);
      } else {
        annotations.put(node, Collections.unmodifiableMap(new LinkedHashMap<>(values)));
      }
      return this;
    }

    /** Adds those annotations that a node lacks. */
    public void annotate(int node, Map<String, String> more) {
      Map<String, String> all = new LinkedHashMap<>(annotations.getOrDefault(node, Map.of()));
      more.forEach(all::putIfAbsent);
      annotations(node, all);
    }

    /** The tree, with its nodes renumbered in preorder. */
    public Tree build() {
      int count = labels.size();
      if (count == 0) {
        throw new IllegalStateException("A tree needs a node");
      }
      int[] sizes = new int[count];
      Arrays.fill(sizes, 1);
      for (int node = count - 1; node > 0; node--) {
        sizes[parents[node]] += sizes[node];
      }
      int[] numbers = new int[count];
      int[] nextFree = new int[count];
      int[] newParents = new int[count];
      String[] newLabels = new String[count];
      double[] newLengths = new double[count];
      for (int node = 0; node < count; node++) {
        if (node > 0) {
          numbers[node] = nextFree[parents[node]];
          nextFree[parents[node]] += sizes[node];
        }
        int number = numbers[node];
        nextFree[node] = number + 1;
        newParents[number] = node == 0 ? -1 : numbers[parents[node]];
        newLabels[number] = labels.get(node);
        newLengths[number] = lengths[node];
      }
      Map<Integer, Map<String, String>> newAnnotations = new HashMap<>();
      annotations.forEach((node, values) -> newAnnotations.put(numbers[node], values));
      return new Tree(
          newParents, newLabels, newLengths, newAnnotations, List.of(), Presentation.NONE);
    }
  }
}
