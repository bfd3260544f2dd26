package org.cladeatlas.adapter.geo.supplement;

import static java.lang.Math.toDegrees;

import java.util.HashMap;
import java.util.Map;
import org.cladeatlas.adapter.geo.projection.Referencing;
import org.geotools.api.referencing.operation.MathTransform;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A projection's formula. Angles are in radians, longitudes count from the central meridian, and
 * lengths are in semi-major axes.
 */
interface Formula {
  /** The point on the map, or null where there is none. */
  @Nullable Coordinate forward(double longitude, double latitude);

  /** Longitude and latitude, or null where none is found. */
  @Nullable Coordinate inverse(double x, double y);

  /** The way to the map alone. */
  interface Forward {
    @Nullable Coordinate at(double longitude, double latitude);
  }

  /** One of GeoTools' own to build on, on a sphere unless the values have a semi-minor axis. */
  static Forward ofGeoTools(String method, Map<String, Double> values) {
    Map<String, Double> all = new HashMap<>(Map.of("semi_major", 1.0, "semi_minor", 1.0));
    all.putAll(values);
    MathTransform transform = Referencing.create(method, all);
    return (east, north) -> Referencing.apply(transform, toDegrees(east), toDegrees(north));
  }
}
