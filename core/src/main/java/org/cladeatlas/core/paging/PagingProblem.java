package org.cladeatlas.core.paging;

import java.util.List;
import org.cladeatlas.core.CrossingCount;
import org.cladeatlas.core.CrossingRule;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;

/**
 * A tree, its sites and the ports, in a plane where the tree's edge is the line {@code y = edge}
 * and y grows into the map.
 *
 * @param sites the distinct sites of each tip, by tip number; a tip with none takes a port and a
 *     page, and has no leader
 * @param ports the x of each port, ascending, one per tip
 */
public record PagingProblem(
    Tree tree, List<List<Coordinate>> sites, List<Double> ports, double edge) {

  /** The crossings among all leaders, whatever their pages, with this tip at each port. */
  public long crossings(List<Integer> order, Leaders kind) {
    return CrossingCount.of(kind, order.stream().map(sites::get).toList(), ports, edge);
  }

  /** Whether the leaders of the tips at two ports cross. */
  boolean cross(List<Integer> order, int one, int other, Leaders kind) {
    Coordinate port = new Coordinate(ports.get(one), edge);
    Coordinate otherPort = new Coordinate(ports.get(other), edge);
    for (Coordinate site : sites.get(order.get(one))) {
      for (Coordinate otherSite : sites.get(order.get(other))) {
        if (CrossingRule.cross(kind, site, port, otherSite, otherPort)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The total length of the leaders with this tip at each port. */
  public double length(List<Integer> order, Leaders kind) {
    double total = 0;
    for (int rank = 0; rank < order.size(); rank++) {
      Coordinate port = new Coordinate(ports.get(rank), edge);
      total +=
          sites.get(order.get(rank)).stream().mapToDouble(site -> kind.length(site, port)).sum();
    }
    return total;
  }
}
