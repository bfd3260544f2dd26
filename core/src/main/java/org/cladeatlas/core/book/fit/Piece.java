package org.cladeatlas.core.book.fit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cladeatlas.core.paging.model.BinaryTree;
import org.jspecify.annotations.Nullable;

/**
 * A clade less some of its sub-clades: what one page may hold. Its leaves are its tips and a
 * pointer for each sub-clade, in the preorder of the skeleton, which is the tree made binary.
 */
public final class Piece {
  final BinaryTree skeleton;
  private final int root;

  /** Twice the node, and one more for a pointer. */
  private final int[] leaves;

  private final int tips;

  private Piece(BinaryTree skeleton, int root, int[] leaves) {
    this.skeleton = skeleton;
    this.root = root;
    this.leaves = leaves;
    int pointers = 0;
    for (int leaf : leaves) {
      pointers += leaf % 2;
    }
    tips = leaves.length - pointers;
  }

  public static Piece tip(BinaryTree skeleton, int node) {
    return new Piece(skeleton, node, new int[] {2 * node});
  }

  public static Piece pointer(BinaryTree skeleton, int node) {
    return new Piece(skeleton, node, new int[] {2 * node + 1});
  }

  /** From a node down to the tips, or to the nodes below it where other pages begin. */
  public static Piece below(BinaryTree skeleton, int root, IntPredicate beginsPage) {
    IntStream.Builder leaves = IntStream.builder();
    for (int node = root; node < skeleton.endNode(root); node++) {
      if (node != root && beginsPage.test(node)) {
        leaves.add(2 * node + 1);
        node = skeleton.endNode(node) - 1;
      } else if (skeleton.isLeaf(node)) {
        leaves.add(2 * node);
      }
    }
    return new Piece(skeleton, root, leaves.build().toArray());
  }

  /** This piece and one of its right sister, under their parent. */
  public Piece joined(Piece right) {
    int[] both = Arrays.copyOf(leaves, leaves.length + right.leaves.length);
    System.arraycopy(right.leaves, 0, both, leaves.length, right.leaves.length);
    return new Piece(skeleton, skeleton.parent[root], both);
  }

  /** Whether it has every tip of another piece. */
  public boolean hasTipsOf(Piece other) {
    return other.tips <= tips
        && Arrays.stream(other.leaves)
            .allMatch(leaf -> leaf % 2 == 1 || Arrays.binarySearch(leaves, leaf) >= 0);
  }

  public int root() {
    return root;
  }

  public int leaves() {
    return leaves.length;
  }

  public int tips() {
    return tips;
  }

  public int node(int leaf) {
    return leaves[leaf] / 2;
  }

  public boolean isPointer(int leaf) {
    return leaves[leaf] % 2 == 1;
  }

  /** The number in the user's tree of a leaf that is no pointer. */
  public int tip(int leaf) {
    return skeleton.tipOfLeaf[skeleton.first[node(leaf)]];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Piece piece
        && piece.skeleton == skeleton
        && Arrays.equals(piece.leaves, leaves);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(leaves);
  }
}
