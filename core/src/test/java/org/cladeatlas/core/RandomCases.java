package org.cladeatlas.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;

/** Small random trees and sites on a grid, where ties, collinear and shared sites are common. */
public final class RandomCases {
  private RandomCases() {}

  public static Tree tree(Random random, int tips, int mostChildren) {
    List<String> loose = new ArrayList<>();
    while (loose.size() < tips) {
      loose.add("t" + loose.size() + ":" + random.nextInt(4));
    }
    while (loose.size() > 1) {
      List<String> children = new ArrayList<>();
      int count = Math.min(loose.size(), 2 + random.nextInt(mostChildren - 1));
      while (children.size() < count) {
        children.add(loose.remove(random.nextInt(loose.size())));
      }
      loose.add("(" + String.join(",", children) + ")0.9" + random.nextInt(99) + ":1");
    }
    return TreeFiles.parse(loose.get(0));
  }

  /** With {@code plain}, one site per tip and none shared. */
  public static List<List<Coordinate>> sites(Random random, int tips, boolean plain) {
    List<List<Coordinate>> sites = new ArrayList<>();
    int depth = 1 + random.nextInt(4);
    while (sites.size() < tips) {
      List<Coordinate> own = new ArrayList<>();
      for (int count = plain || random.nextInt(4) > 0 ? 1 : 3; count > 0; count--) {
        own.add(new Coordinate(random.nextInt(tips + 2), 1 + random.nextInt(depth)));
      }
      if (!plain || !sites.contains(own)) {
        sites.add(own.stream().distinct().toList());
      }
    }
    return sites;
  }

  /** Takes the sites from some tips, but never from the first. */
  public static List<List<Coordinate>> withGaps(Random random, List<List<Coordinate>> sites) {
    List<List<Coordinate>> fewer = new ArrayList<>(sites);
    for (int tip = 1; tip < fewer.size(); tip++) {
      if (random.nextInt(3) == 0) {
        fewer.set(tip, List.of());
      }
    }
    return fewer;
  }

  /** The corners of a leader, from its site to its port. */
  public static Coordinate[] course(Leaders kind, Coordinate site, Coordinate port) {
    return kind == Leaders.ELBOW && site.x != port.x
        ? new Coordinate[] {site, new Coordinate(port.x, site.y), port}
        : new Coordinate[] {site, port};
  }

  /** Whether two lines from different sites share a point. */
  public static boolean meet(Coordinate[] one, Coordinate[] other) {
    boolean touch = false;
    for (int at = 1; at < one.length; at++) {
      for (int otherAt = 1; otherAt < other.length; otherAt++) {
        RobustLineIntersector segments = new RobustLineIntersector();
        segments.computeIntersection(one[at - 1], one[at], other[otherAt - 1], other[otherAt]);
        touch |= segments.hasIntersection();
      }
    }
    return touch && !one[0].equals2D(other[0]);
  }

  /** The definition of a crossing, by segment intersection and not by the product's rule. */
  public static boolean meet(
      Coordinate site, Coordinate port, Coordinate other, Coordinate otherPort) {
    return meet(new Coordinate[] {site, port}, new Coordinate[] {other, otherPort});
  }
}
