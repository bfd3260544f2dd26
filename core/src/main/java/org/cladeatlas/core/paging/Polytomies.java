package org.cladeatlas.core.paging;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cladeatlas.core.paging.BinaryTree.Pair;
import org.cladeatlas.core.paging.BinaryTree.Sketch;
import org.cladeatlas.core.paging.BinaryTree.Tip;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;

/** Makes a tree binary by joining the children of each polytomy by geography (Ward's linkage). */
final class Polytomies {
  private Polytomies() {}

  private record Group(Sketch sketch, double x, double y) {
    Group join(Group other) {
      double share = (double) other.sketch.size() / (sketch.size() + other.sketch.size());
      return new Group(
          Pair.of(sketch, other.sketch), x + share * (other.x - x), y + share * (other.y - y));
    }

    double costOfJoining(Group other) {
      double squared = (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y);
      double sizes = (double) sketch.size() * other.sketch.size();
      // The small term makes groups at one place pair up evenly and not as a ladder.
      return (squared + 1e-200) * sizes / (sketch.size() + other.sketch.size());
    }
  }

  /** Whether the tree has a polytomy that {@link #resolve} settles in one way only. */
  static boolean needsGeography(Tree tree) {
    int root = firstFork(tree);
    return IntStream.range(0, tree.nodeCount())
        .anyMatch(node -> tree.children(node).length > (node == root ? 3 : 2));
  }

  /** One binary tree, or all three ways to resolve a three-way root. */
  static List<BinaryTree> resolve(Tree tree, IntFunction<Coordinate> placeOfTip) {
    int root = firstFork(tree);
    Group[] groups = new Group[tree.nodeCount()];
    for (int node = tree.nodeCount() - 1; node >= root; node--) {
      if (tree.isTip(node)) {
        Coordinate place = placeOfTip.apply(tree.firstTip(node));
        groups[node] = new Group(new Tip(tree.firstTip(node)), place.x, place.y);
      } else {
        List<Group> children = new ArrayList<>();
        for (int child : tree.children(node)) {
          children.add(groups[child]);
        }
        groups[node] = joinAll(children);
      }
    }
    int[] top = tree.children(root);
    if (top.length != 3) {
      return List.of(new BinaryTree(groups[root].sketch));
    }
    List<BinaryTree> all = new ArrayList<>();
    for (int outer = 0; outer < 3; outer++) {
      Group inner = groups[top[(outer + 1) % 3]].join(groups[top[(outer + 2) % 3]]);
      all.add(new BinaryTree(groups[top[outer]].join(inner).sketch));
    }
    return all;
  }

  private static int firstFork(Tree tree) {
    int node = 0;
    while (!tree.isTip(node) && tree.tipCount(node + 1) == tree.tipCount(node)) {
      node++;
    }
    return node;
  }

  /** Follows a chain of nearest neighbours until two are each other's, and joins those. */
  private static Group joinAll(List<Group> loose) {
    if (loose.size() == 2) {
      return loose.get(0).join(loose.get(1));
    }
    List<Group> chain = new ArrayList<>();
    while (loose.size() + chain.size() > 1) {
      if (chain.isEmpty()) {
        chain.add(loose.remove(loose.size() - 1));
      }
      int last = chain.size() - 1;
      Group head = chain.get(last);
      int nearest = -1;
      double least = last > 0 ? head.costOfJoining(chain.get(last - 1)) : 0;
      for (int index = 0; index < loose.size(); index++) {
        double cost = head.costOfJoining(loose.get(index));
        if (cost < least || (last == 0 && index == 0)) {
          least = cost;
          nearest = index;
        }
      }
      if (nearest >= 0) {
        chain.add(loose.remove(nearest));
      } else {
        loose.add(chain.remove(last).join(chain.remove(last - 1)));
      }
    }
    return loose.isEmpty() ? chain.get(0) : loose.get(0);
  }
}
