package org.cladeatlas.core.layout.plan;

import java.util.List;
import org.cladeatlas.core.CrossingCount;
import org.cladeatlas.core.CrossingRule;
import org.cladeatlas.core.Leaders;
import org.locationtech.jts.geom.Coordinate;

/**
 * A tip once the order is known.
 *
 * @param rank its place along the overview's edge, and its number in the ordered tree
 * @param anchors where its leaders start, in the edge plane; none if it has no site
 * @param port its port in the overview, in the edge plane
 */
public record Tip(
    int rank, String name, int page, List<Site> sites, List<Coordinate> anchors, Coordinate port) {

  /** Whether any of its leaders in the overview crosses one of another tip. */
  public boolean crosses(Tip other, Leaders kind) {
    for (Coordinate anchor : anchors) {
      for (Coordinate otherAnchor : other.anchors) {
        if (CrossingRule.cross(kind, anchor, port, otherAnchor, other.port)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The crossings among some tips at their ports. */
  public static long crossings(List<Tip> tips, Placement placement, Leaders kind) {
    return CrossingCount.of(
        kind, tips.stream().map(Tip::anchors).toList(), placement.ports(), placement.edge());
  }
}
