package org.cladeatlas.core.layout.plan;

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
}
