package org.cladeatlas.adapter.geo.definition;

import java.util.List;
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

  /** Some places that it can show, in degrees from the central meridian and the equator. */
  public List<Coordinate> probes() {
    double middle = conversion == null ? 0 : 0.9 * conversion.get(Parameter.LATITUDE);
    return List.of(
        new Coordinate(-2, middle + 3),
        new Coordinate(3, middle + 1),
        new Coordinate(1, middle - 3));
  }

  /** Whether the same numbers mean the same place in both, however each is spelt. */
  public boolean isSameAs(Definition other) {
    if (!datum.isSameAs(other.datum) || (conversion == null) != (other.conversion == null)) {
      return false;
    }
    double tolerance = SAME_METRES / (conversion == null ? 1e5 : conversion.metresPerUnit());
    for (Coordinate probe : probes()) {
      Coordinate here = forward(probe.x, probe.y);
      Coordinate there =
          other.forward(wrap(probe.x + centralMeridian() - other.centralMeridian()), probe.y);
      if (here == null || there == null || here.distance(there) > tolerance) {
        return false;
      }
    }
    return true;
  }
}
