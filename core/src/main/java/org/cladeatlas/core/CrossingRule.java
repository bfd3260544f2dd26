package org.cladeatlas.core;

import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;

/**
 * Decides crossings in a plane where the ports lie on a horizontal line and y grows into the map.
 *
 * <p>Two leaders cross exactly when the shallower site lies on the deeper site's leader, or on the
 * side of it opposite to its own port. Leaders from one site never cross.
 */
public final class CrossingRule {
  private CrossingRule() {}

  /** Whether the leaders of two different tips cross. */
  public static boolean cross(
      Coordinate site, Coordinate port, Coordinate otherSite, Coordinate otherPort) {
    if (site.y < otherSite.y) {
      return cross(otherSite, otherPort, site, port);
    }
    if (site.equals2D(otherSite)) {
      return false;
    }
    int side = side(site, port, otherSite);
    return port.x < otherPort.x ? side <= 0 : side >= 0;
  }

  /** 1 if a point lies on the side of a leader where x is greater, -1 on the other, 0 on it. */
  public static int side(Coordinate site, Coordinate port, Coordinate point) {
    return Orientation.index(site, port, point);
  }
}
