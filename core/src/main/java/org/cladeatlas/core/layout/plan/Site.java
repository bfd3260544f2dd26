package org.cladeatlas.core.layout.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A place of a tip, with the values of the user's columns.
 *
 * @param range the polygons that the place stands for, in the same coordinates; null for a point
 */
public record Site(
    int tip, Coordinate place, List<@Nullable Object> values, @Nullable Geometry range) {
  /** A site that is a point. */
  public Site(int tip, Coordinate place, List<@Nullable Object> values) {
    this(tip, place, values, null);
  }
}
