package org.cladeatlas.core.paging.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.core.paging.model.BinaryTree.Pair;
import org.cladeatlas.core.paging.model.BinaryTree.Sketch;
import org.cladeatlas.core.paging.model.BinaryTree.Tip;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;

/** Makes a tree binary by joining the children of each polytomy by geography (Ward's linkage). */
public final class Polytomies {
  private Polytomies() {}

  /** Tips that are joined already, and the centre of those of them that have a site. */
  record Group(Sketch sketch, int placed, double x, double y) {
    static Group of(Tip tip, List<Coordinate> sites) {
      double x = 0;
      double y = 0;
      for (Coordinate site : sites) {
        x += site.x / sites.size();
        y += site.y / sites.size();
      }
      return new Group(tip, sites.isEmpty() ? 0 : 1, x, y);
    }

    Group join(Group other) {
      int both = placed + other.placed;
      double share = (double) other.placed / Math.max(1, both);
      return new Group(
          Pair.of(sketch, other.sketch),
          both,
          x + share * (other.x - x),
          y + share * (other.y - y));
    }

    Group standingFor(int node) {
      return sketch instanceof Pair pair ? new Group(pair.standingFor(node), placed, x, y) : this;
    }

    double costOfJoining(Group other) {
      double squared = (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y);
      double sizes = (double) placed * other.placed;
      // The small term makes groups at one place pair up evenly and not as a ladder.
      return (squared + 1e-200) * sizes / (placed + other.placed);
    }
  }

  /** Whether the tree has a polytomy that {@link #resolve} settles in one way only. */
  public static boolean needsGeography(Tree tree) {
    int root = firstFork(tree);
    return IntStream.range(0, tree.nodeCount())
        .anyMatch(node -> tree.children(node).length > (node == root ? 3 : 2));
  }

  /** Whether {@link #resolve} gives three trees. */
  public static boolean hasThreeWayRoot(Tree tree) {
    return tree.children(firstFork(tree)).length == 3;
  }

  /**
   * One binary tree.
   *
   * @param sites those of each tip, by tip number; a tip may have none
   */
  public static BinaryTree byNearness(Tree tree, List<List<Coordinate>> sites) {
    return new BinaryTree(groups(tree, sites)[firstFork(tree)].sketch);
  }

  /**
   * Each polytomy as a ladder of its children, in the order that {@link #byNearness} gives them.
   */
  public static BinaryTree chained(Tree tree, List<List<Coordinate>> sites) {
    BinaryTree near = byNearness(tree, sites);
    List<List<Sketch>> under = new ArrayList<>(Collections.nCopies(near.nodes, List.of()));
    for (int node = near.nodes - 1; node >= 0; node--) {
      int original = near.original[node];
      if (near.isLeaf(node)) {
        under.set(node, List.of(new Tip(near.tipOfLeaf[near.first[node]], original)));
        continue;
      }
      List<Sketch> children = new ArrayList<>(under.set(near.left(node), List.of()));
      children.addAll(under.set(near.right(node), List.of()));
      under.set(
          node, original == BinaryTree.ADDED ? children : List.of(ladder(children, original)));
    }
    return new BinaryTree(under.get(0).get(0));
  }

  private static Sketch ladder(List<Sketch> children, int original) {
    Sketch rest = children.get(children.size() - 1);
    for (int child = children.size() - 2; child > 0; child--) {
      rest = Pair.of(children.get(child), rest);
    }
    return Pair.of(children.get(0), rest).standingFor(original);
  }

  /** One binary tree, or all three ways to resolve a three-way root. */
  public static List<BinaryTree> resolve(Tree tree, List<List<Coordinate>> sites) {
    if (!hasThreeWayRoot(tree)) {
      return List.of(byNearness(tree, sites));
    }
    int root = firstFork(tree);
    int[] top = tree.children(root);
    Group[] groups = groups(tree, sites);
    List<BinaryTree> all = new ArrayList<>();
    for (int outer = 0; outer < 3; outer++) {
      Group inner = groups[top[(outer + 1) % 3]].join(groups[top[(outer + 2) % 3]]);
      all.add(new BinaryTree(groups[top[outer]].join(inner).standingFor(root).sketch));
    }
    return all;
  }

  private static Group[] groups(Tree tree, List<List<Coordinate>> sites) {
    Group[] groups = new Group[tree.nodeCount()];
    for (int node = tree.nodeCount() - 1; node >= 0; node--) {
      if (tree.isTip(node)) {
        int tip = tree.firstTip(node);
        groups[node] = Group.of(new Tip(tip, node), sites.get(tip));
      } else {
        List<Group> children = new ArrayList<>();
        for (int child : tree.children(node)) {
          children.add(groups[child]);
        }
        groups[node] = children.size() == 1 ? children.get(0) : joinAll(children).standingFor(node);
      }
    }
    return groups;
  }

  private static int firstFork(Tree tree) {
    int node = 0;
    while (!tree.isTip(node) && tree.tipCount(node + 1) == tree.tipCount(node)) {
      node++;
    }
    return node;
  }

  /** Children without a site go with the smallest that has one, as it is likeliest to be a page. */
  private static Group joinAll(List<Group> children) {
    if (children.size() == 2) {
      return children.get(0).join(children.get(1));
    }
    List<Group> placed = new ArrayList<>();
    Deque<Group> unplaced = new ArrayDeque<>();
    children.forEach(child -> (child.placed > 0 ? placed : unplaced).add(child));
    while (unplaced.size() > 1) {
      unplaced.add(unplaced.remove().join(unplaced.remove()));
    }
    if (placed.isEmpty()) {
      return unplaced.remove();
    }
    if (!unplaced.isEmpty()) {
      Group smallest = Collections.min(placed, Comparator.comparingInt(Group::placed));
      placed.replaceAll(
          child ->
              child.sketch.original() == smallest.sketch.original()
                  ? child.join(unplaced.remove())
                  : child);
    }
    return joinNearest(placed);
  }

  /** Follows a chain of nearest neighbours until two are each other's, and joins those. */
  private static Group joinNearest(List<Group> loose) {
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
