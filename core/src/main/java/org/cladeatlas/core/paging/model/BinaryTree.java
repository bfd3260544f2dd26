package org.cladeatlas.core.paging.model;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A binary tree in preorder, with the smaller child on the left. Its leaves are numbered in that
 * order too, and each stands for a tip of the user's tree.
 */
public final class BinaryTree {
  /** Stands in {@link #original} for a fork that resolves a polytomy. */
  public static final int ADDED = -1;

  public final int nodes;
  public final int leaves;
  public final int[] parent;
  public final int[] depth;

  /** The number of leaves under each node. */
  public final int[] size;

  /** The first leaf under each node. */
  public final int[] first;

  /** The tip or fork of the user's tree that each node is, or {@link #ADDED}. */
  public final int[] original;

  public final int[] nodeOfLeaf;
  public final int[] tipOfLeaf;

  private final int @Nullable [] heldPortOfTip;

  /** A tree under construction: a tip, or a pair of them. */
  sealed interface Sketch {
    int size();

    int original();
  }

  record Tip(int tip, int original) implements Sketch {
    @Override
    public int size() {
      return 1;
    }
  }

  record Pair(Sketch smaller, Sketch larger, int size, int original) implements Sketch {
    static Pair of(Sketch one, Sketch other) {
      int size = one.size() + other.size();
      return one.size() <= other.size()
          ? new Pair(one, other, size, ADDED)
          : new Pair(other, one, size, ADDED);
    }

    Pair standingFor(int node) {
      return new Pair(smaller, larger, size, node);
    }
  }

  BinaryTree(Sketch root) {
    this(root, null);
  }

  BinaryTree(Sketch root, int @Nullable [] heldPortOfTip) {
    this.heldPortOfTip = heldPortOfTip;
    leaves = root.size();
    nodes = 2 * leaves - 1;
    parent = new int[nodes];
    depth = new int[nodes];
    size = new int[nodes];
    first = new int[nodes];
    original = new int[nodes];
    nodeOfLeaf = new int[leaves];
    tipOfLeaf = new int[leaves];
    Sketch[] sketches = new Sketch[nodes];
    sketches[0] = root;
    parent[0] = -1;
    int leaf = 0;
    for (int node = 0; node < nodes; node++) {
      size[node] = sketches[node].size();
      first[node] = leaf;
      original[node] = sketches[node].original();
      if (sketches[node] instanceof Pair pair) {
        int right = node + 2 * pair.smaller().size();
        sketches[node + 1] = pair.smaller();
        sketches[right] = pair.larger();
        parent[node + 1] = parent[right] = node;
        depth[node + 1] = depth[right] = depth[node] + 1;
      } else if (sketches[node] instanceof Tip tip) {
        nodeOfLeaf[leaf] = node;
        tipOfLeaf[leaf++] = tip.tip();
      }
    }
  }

  /** Whether the user has set the order of its tips. */
  public boolean isHeld() {
    return heldPortOfTip != null;
  }

  /** Sorts clades that do not overlap: in the user's order, or else in preorder. */
  public int position(int node) {
    return heldPortOfTip == null ? first[node] : heldPortOfTip[tipOfLeaf[first[node]]];
  }

  public boolean isLeaf(int node) {
    return size[node] == 1;
  }

  public int left(int node) {
    return node + 1;
  }

  public int right(int node) {
    return node + 2 * size[node + 1];
  }

  /** One past the last leaf under a node. */
  public int end(int node) {
    return first[node] + size[node];
  }

  /** One past the last node of a clade. */
  public int endNode(int node) {
    return node + 2 * size[node] - 1;
  }

  /** Where the left child starts. Flipped, it comes second. */
  public int leftStart(int node, int start, boolean flipped) {
    return flipped ? start + size[right(node)] : start;
  }

  public int rightStart(int node, int start, boolean flipped) {
    return flipped ? start : start + size[left(node)];
  }

  /** The number of ports at which a clade could start if nothing else held it. */
  public int startCount(int node) {
    return leaves - size[node] + 1;
  }

  public int height() {
    return Arrays.stream(depth).max().orElse(0);
  }

  /** For each node of a clade, the starts that flips can give it, counted from the clade's own. */
  public BitSet[] reachableStarts(int clade) {
    BitSet[] starts = new BitSet[nodes];
    starts[clade] = new BitSet();
    starts[clade].set(0);
    for (int node = clade + 1; node < endNode(clade); node++) {
      BitSet above = starts[parent[node]];
      int shift = size[parent[node]] - size[node];
      starts[node] = (BitSet) above.clone();
      for (int at = above.nextSetBit(0); at >= 0; at = above.nextSetBit(at + 1)) {
        starts[node].set(at + shift);
      }
    }
    return starts;
  }

  /** The port of each leaf under the given flips. */
  public int[] ports(boolean[] flipped) {
    int[] ports = new int[leaves];
    place(0, 0, flipped, new int[nodes], ports);
    return ports;
  }

  /** Fills in the starts of a clade's nodes and the ports of its leaves. */
  public void place(int clade, int start, boolean[] flipped, int[] starts, int[] ports) {
    starts[clade] = start;
    for (int node = clade; node < endNode(clade); node++) {
      if (isLeaf(node)) {
        ports[first[node]] = starts[node];
      } else {
        starts[left(node)] = leftStart(node, starts[node], flipped[node]);
        starts[right(node)] = rightStart(node, starts[node], flipped[node]);
      }
    }
  }

  /** The flips that give the leaves these ports. */
  public boolean[] flips(int[] ports) {
    boolean[] flipped = new boolean[nodes];
    for (int node = 0; node < nodes; node++) {
      flipped[node] = !isLeaf(node) && ports[first[left(node)]] > ports[first[right(node)]];
    }
    return flipped;
  }

  /**
   * The flips that put the child with the lower mean of a value per leaf first; NaN is no value.
   */
  public boolean[] flipsByMean(double[] values) {
    double[] sums = new double[nodes];
    int[] counts = new int[nodes];
    boolean[] flipped = new boolean[nodes];
    for (int node = nodes - 1; node >= 0; node--) {
      if (!isLeaf(node)) {
        int left = left(node);
        int right = right(node);
        sums[node] = sums[left] + sums[right];
        counts[node] = counts[left] + counts[right];
        flipped[node] = sums[left] / counts[left] > sums[right] / counts[right];
      } else if (!Double.isNaN(values[first[node]])) {
        sums[node] = values[first[node]];
        counts[node] = 1;
      }
    }
    return flipped;
  }

  public int commonAncestor(int leaf, int otherLeaf) {
    int node = nodeOfLeaf[leaf];
    while (otherLeaf < first[node] || otherLeaf >= end(node)) {
      node = parent[node];
    }
    return node;
  }
}
