package org.cladeatlas.core.paging.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cladeatlas.core.paging.model.BinaryTree.Tip;
import org.cladeatlas.core.paging.model.Polytomies.Group;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;

/** Makes a tree binary for a given order of its tips, by joining only neighbours. */
public final class HeldOrder {
  /** Whether the leaders of two stretches of the ports, the second after the first, are clear. */
  public interface Clearance {
    boolean between(int from, int middle, int to);
  }

  /** The tips from one port up to another, and whether their leaders are clear of each other. */
  private record Stretch(Group group, int from, int to, boolean clear) {}

  private final Tree tree;
  private final List<List<Coordinate>> sites;
  private final int[] portOfTip;

  /** Takes the sites by tip number, and the tip at each port. */
  public HeldOrder(Tree tree, List<List<Coordinate>> sites, List<Integer> order) {
    this.tree = tree;
    this.sites = sites;
    portOfTip = new int[order.size()];
    IntStream.range(0, order.size()).forEach(port -> portOfTip[order.get(port)] = port);
  }

  /** The nearest neighbours are joined first. */
  public BinaryTree byNearness() {
    return resolve((from, middle, to) -> true, HeldOrder::joinNearest);
  }

  /** Each polytomy as a ladder, so that any first sisters may share a page. */
  public BinaryTree chained() {
    return resolve(
        (from, middle, to) -> true, groups -> groups.stream().reduce(Group::join).orElseThrow());
  }

  /**
   * Each longest run of sisters whose leaders are clear is joined first. Part of a clear run is
   * clear too, so no other resolution has fewer pages without a crossing.
   */
  public BinaryTree byRuns(Clearance clearance) {
    return resolve(clearance, HeldOrder::joinNearest);
  }

  private BinaryTree resolve(Clearance clearance, Function<List<Group>, Group> joiner) {
    Stretch[] stretches = new Stretch[tree.nodeCount()];
    for (int node = tree.nodeCount() - 1; node >= 0; node--) {
      if (tree.isTip(node)) {
        int tip = tree.firstTip(node);
        stretches[node] =
            new Stretch(
                Group.of(new Tip(tip, node), sites.get(tip)),
                portOfTip[tip],
                portOfTip[tip] + 1,
                true);
      } else {
        List<Stretch> children =
            Arrays.stream(tree.children(node))
                .mapToObj(child -> stretches[child])
                .sorted(Comparator.comparingInt(Stretch::from))
                .toList();
        stretches[node] =
            children.size() == 1 ? children.get(0) : join(node, children, clearance, joiner);
      }
    }
    return new BinaryTree(stretches[0].group.sketch(), portOfTip);
  }

  private static Stretch join(
      int node, List<Stretch> children, Clearance clearance, Function<List<Group>, Group> joiner) {
    List<Group> runs = new ArrayList<>();
    for (int first = 0, end = 1; first < children.size(); first = end++) {
      Stretch start = children.get(first);
      while (end < children.size()
          && start.clear
          && children.get(end).clear
          && clearance.between(start.from, children.get(end).from, children.get(end).to)) {
        end++;
      }
      runs.add(joiner.apply(children.subList(first, end).stream().map(Stretch::group).toList()));
    }
    return new Stretch(
        joiner.apply(runs).standingFor(node),
        children.get(0).from,
        children.get(children.size() - 1).to,
        runs.size() == 1);
  }

  private static Group joinNearest(List<Group> neighbours) {
    List<Group> loose = new ArrayList<>(neighbours);
    while (loose.size() > 1) {
      int nearest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int at = 0; at + 1 < loose.size(); at++) {
        double cost = loose.get(at).costOfJoining(loose.get(at + 1));
        if (cost < least) {
          least = cost;
          nearest = at;
        }
      }
      loose.set(nearest, loose.get(nearest).join(loose.remove(nearest + 1)));
    }
    return loose.get(0);
  }
}
