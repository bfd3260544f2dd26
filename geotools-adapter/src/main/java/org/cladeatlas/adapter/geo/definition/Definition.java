package org.cladeatlas.adapter.geo.definition;

import org.cladeatlas.adapter.geo.datum.Datum;
import org.cladeatlas.adapter.geo.projection.Parameter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * What a two-dimensional coordinate system is.
 *
 * @param primeMeridian in degrees east of Greenwich
 * @param degreesPerUnit of the angles, if there is no conversion
 * @param conversion null for a geographic system
 */
public record Definition(
    String name,
    Datum datum,
    double primeMeridian,
    double degreesPerUnit,
    @Nullable Conversion conversion) {
  public static final Definition WGS84 = new Definition("WGS 84", Datum.WGS84, 0, 1, null);

  private static final double SAME_METRES = 0.05;

  /** The Greenwich longitude opposite to which the system cuts the globe. */
  public double centralMeridian() {
    return wrap(primeMeridian + (conversion == null ? 0 : conversion.get(Parameter.LONGITUDE)));
  }

  /** A longitude brought into -180 to 180. */
  public static double wrap(double longitude) {
    return Math.abs(longitude) <= 180 ? longitude : Math.IEEEremainder(longitude, 360);
  }

  /** The point for degrees on its own datum, counted from the central meridian. */
  public @Nullable Coordinate forward(double east, double latitude) {
    return conversion == null
        ? new Coordinate(east / degreesPerUnit, latitude / degreesPerUnit)
        : conversion.forward(east, latitude);
  }

  /** Greenwich degrees on its own datum, or null for a point that is not on the globe. */
  public @Nullable Coordinate inverse(Coordinate point) {
    Coordinate angles =
        conversion == null
            ? new Coordinate(point.x * degreesPerUnit, point.y * degreesPerUnit)
            : conversion.inverse(point);
    return angles != null && angles.isValid() && Math.abs(angles.y) <= 90 + 1e-9
        ? new Coordinate(wrap(angles.x + centralMeridian()), angles.y)
        : null;
  }

  /** Whether the same numbers mean the same place in both, however each is spelt. */
  public boolean isSameAs(Definition other) {
    if (!datum.isSameAs(other.datum) || (conversion == null) != (other.conversion == null)) {
      return false;
    }
    double tolerance = SAME_METRES / (conversion == null ? 1e5 : conversion.metresPerUnit());
    double middle = conversion == null ? 0 : 0.9 * conversion.get(Parameter.LATITUDE);
    double apart = centralMeridian() - other.centralMeridian();
    for (int[] probe : new int[][] {{-2, 3}, {3, 1}, {1, -3}}) {
      Coordinate here = forward(probe[0], middle + probe[1]);
      Coordinate there = other.forward(wrap(probe[0] + apart), middle + probe[1]);
      if (here == null || there == null || here.distance(there) > tolerance) {
        return false;
      }
    }
    return true;
  }
}
