package org.cladeatlas.core;

import org.locationtech.jts.geom.Coordinate;

/** Rough distances on the globe. Internal: not part of the supported API. */
public final class Arcs {
  private Arcs() {}

  /** The degrees of arc between two longitudes and latitudes. */
  public static double between(Coordinate from, Coordinate to) {
    double one = Math.toRadians(from.y);
    double other = Math.toRadians(to.y);
    double cosine =
        Math.sin(one) * Math.sin(other)
            + Math.cos(one) * Math.cos(other) * Math.cos(Math.toRadians(from.x - to.x));
    return Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cosine))));
  }
}
