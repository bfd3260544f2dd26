package org.cladeatlas.adapter.geo.supplement;

import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.cladeatlas.adapter.geo.supplement.Numbers.atanh;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * The functions of latitude on an ellipsoid whose semi-major axis is 1.
 *
 * @param squared the square of the eccentricity
 * @param meridian the length of the meridian from the equator
 */
record Figure(double squared, DoubleUnaryOperator meridian) {
  /** One of GeoTools' projections on it, with one angle set. */
  Formula.Forward inGeoTools(String method, String angle, double radians) {
    return Formula.ofGeoTools(
        method, Map.of("semi_minor", sqrt(1 - squared), angle, Math.toDegrees(radians)));
  }

  double arc(double latitude) {
    return meridian.applyAsDouble(latitude);
  }

  /** The radius of curvature across the meridian. */
  double normal(double latitude) {
    return 1 / sqrt(1 - squared * pow(sin(latitude), 2));
  }

  /** The radius of curvature along the meridian. */
  double meridional(double latitude) {
    return (1 - squared) * pow(normal(latitude), 3);
  }

  /** The radius of a parallel. */
  double parallel(double latitude) {
    return cos(latitude) * normal(latitude);
  }

  /** The area from the equator to a parallel, divided by pi. */
  double zone(double latitude) {
    double sine = sin(latitude);
    double stretched = squared == 0 ? sine : atanh(sqrt(squared) * sine) / sqrt(squared);
    return (1 - squared) * (sine / (1 - squared * sine * sine) + stretched);
  }
}
