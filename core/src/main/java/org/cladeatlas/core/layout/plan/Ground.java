package org.cladeatlas.core.layout.plan;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** What the layout needs to know about the land under the map. */
public interface Ground {
  /** The true length of one map unit near a point. */
  double metresPerUnit(Coordinate point);

  /** Degrees clockwise from straight up to true north at a point. */
  double north(Coordinate point);

  /** Whether a frame shows enough of the base map to tell where it is. */
  boolean showsLandmarks(Envelope frame);

  /** Longitude and latitude on WGS 84; null for a point that is not on the globe. */
  default @Nullable Coordinate toDegrees(Coordinate point) {
    return null;
  }

  /** The reverse; null for a place that the map cannot show. */
  default @Nullable Coordinate fromDegrees(Coordinate degrees) {
    return null;
  }
}
