package org.cladeatlas.core.book.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cladeatlas.core.paging.model.BinaryTree;

/**
 * A node of a piece as it is drawn, with polytomies unresolved. Its leaves are those of the piece
 * from {@code from} up to {@code to}.
 *
 * @param held whether its children must stay in their order
 */
record Twig(int from, int to, List<Twig> children, boolean held) {
  static Twig of(Piece piece) {
    return at(piece, piece.root(), 0);
  }

  private static Twig at(Piece piece, int node, int from) {
    if (piece.node(from) == node) {
      return new Twig(from, from + 1, List.of(), false);
    }
    List<Twig> children = new ArrayList<>();
    int to = addChildren(piece, node, from, children);
    children.sort(
        Comparator.comparingInt(child -> piece.skeleton.position(piece.node(child.from))));
    return new Twig(from, to, children, piece.skeleton.isHeld());
  }

  /** Returns the leaf after the last of them. */
  private static int addChildren(Piece piece, int node, int from, List<Twig> children) {
    int next = from;
    for (int child : new int[] {piece.skeleton.left(node), piece.skeleton.right(node)}) {
      if (piece.skeleton.original[child] == BinaryTree.ADDED && piece.node(next) != child) {
        next = addChildren(piece, child, next, children);
      } else {
        children.add(at(piece, child, next));
        next = children.get(children.size() - 1).to;
      }
    }
    return next;
  }

  int size() {
    return to - from;
  }

  boolean holds(int leaf) {
    return leaf >= from && leaf < to;
  }

  int height() {
    int height = 0;
    for (Twig child : children) {
      height = Math.max(height, child.height() + 1);
    }
    return height;
  }
}
