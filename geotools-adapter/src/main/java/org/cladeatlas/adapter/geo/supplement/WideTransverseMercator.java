package org.cladeatlas.adapter.geo.supplement;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.cosh;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.tan;
import static org.cladeatlas.adapter.geo.supplement.Numbers.HALF_PI;
import static org.cladeatlas.adapter.geo.supplement.Numbers.asinh;
import static org.cladeatlas.adapter.geo.supplement.Numbers.atanh;
import static org.cladeatlas.adapter.geo.supplement.Numbers.polynomial;

import java.awt.geom.Point2D;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.referencing.operation.projection.ProjectionException;
import org.geotools.referencing.operation.projection.TransverseMercator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** GeoTools' transverse Mercator within a zone, and Krüger's series beyond it. */
final class WideTransverseMercator extends TransverseMercator {
  private static final long serialVersionUID = 1;

  /** This far from the meridian GeoTools' series is good to a millimetre. */
  private static final double ZONE = Math.toRadians(5);

  /** Krüger's is good to a metre this far east, which is 69 degrees on the equator. */
  private static final double WIDEST = 1.7;

  private final double radius = mlfn(HALF_PI, 1, 0) / HALF_PI;
  private final double origin =
      mlfn(latitudeOfOrigin, sin(latitudeOfOrigin), cos(latitudeOfOrigin));
  private final Searched wide = new Searched(latitudeOfOrigin, this::byKruger);
  private final double[] terms;

  WideTransverseMercator(ParameterValueGroup values) {
    super(values);
    double n = (semiMajor - semiMinor) / (semiMajor + semiMinor);
    terms =
        new double[] {
          polynomial(n, 0, 1.0 / 2, -2.0 / 3, 5.0 / 16, 41.0 / 180),
          polynomial(n, 0, 0, 13.0 / 48, -3.0 / 5, 557.0 / 1440),
          polynomial(n, 0, 0, 0, 61.0 / 240, -103.0 / 140),
          polynomial(n, 0, 0, 0, 0, 49561.0 / 161280)
        };
  }

  @Override
  protected Point2D transformNormalized(double east, double north, @Nullable Point2D into)
      throws ProjectionException {
    return abs(east) < ZONE
        ? super.transformNormalized(east, north, into)
        : Supplement.located(byKruger(east, north), into);
  }

  @Override
  protected Point2D inverseTransformNormalized(double x, double y, @Nullable Point2D into)
      throws ProjectionException {
    double foot = (y + origin) / radius;
    return abs(foot) < HALF_PI && abs(x) < ZONE * cos(foot)
        ? super.inverseTransformNormalized(x, y, into)
        : Supplement.located(abs(x) > WIDEST ? null : wide.inverse(x, y), into);
  }

  private @Nullable Coordinate byKruger(double longitude, double latitude) {
    double slope = sinh(asinh(tan(latitude)) - excentricity * atanh(excentricity * sin(latitude)));
    double east = asinh(sin(longitude) / hypot(slope, cos(longitude)));
    double north = atan2(slope, cos(longitude));
    double x = east;
    double y = north;
    for (int order = 1; order <= terms.length; order++) {
      x += terms[order - 1] * cos(2 * order * north) * sinh(2 * order * east);
      y += terms[order - 1] * sin(2 * order * north) * cosh(2 * order * east);
    }
    return abs(east) > WIDEST ? null : new Coordinate(radius * x, radius * y - origin);
  }
}
