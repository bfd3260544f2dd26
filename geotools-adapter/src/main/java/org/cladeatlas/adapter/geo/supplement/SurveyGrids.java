package org.cladeatlas.adapter.geo.supplement;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;

import org.locationtech.jts.geom.Coordinate;

/** The projections of national and local surveys, after EPSG's Guidance Note 7-2. */
final class SurveyGrids {
  private static final double CASSINI_REACH = toRadians(45);

  private SurveyGrids() {}

  static Formula cassini(Figure figure, double origin, boolean hyperbolic) {
    return new Searched(
        origin,
        (longitude, latitude) -> {
          double normal = figure.normal(latitude);
          double slope = pow(tan(latitude), 2);
          double bulge = figure.squared() * pow(cos(latitude), 2) / (1 - figure.squared());
          double east = longitude * cos(latitude);
          double square = east * east;
          double x =
              east * (1 - square * slope * (1.0 / 6 + (8 - slope + 8 * bulge) * square / 120));
          double y =
              figure.arc(latitude)
                  - figure.arc(origin)
                  + normal * tan(latitude) * square * (0.5 + (5 - slope + 6 * bulge) * square / 24);
          double bend = hyperbolic ? y * y * y / (6 * normal * figure.meridional(latitude)) : 0;
          return abs(longitude) > CASSINI_REACH ? null : new Coordinate(normal * x, y - bend);
        });
  }

  static Formula polyconic(Figure figure, double origin) {
    return new Searched(origin, figure.inGeoTools("Polyconic", "latitude_of_origin", origin));
  }

  static Formula bonne(Figure figure, double parallel) {
    double apex = figure.parallel(parallel) / sin(parallel);
    return new Searched(
        parallel,
        (longitude, latitude) -> {
          double north = figure.arc(latitude) - figure.arc(parallel);
          double length = longitude * figure.parallel(latitude);
          double radius = apex - north;
          double turn = length / radius;
          return Double.isInfinite(radius) || radius == 0
              ? new Coordinate(length, north)
              : new Coordinate(radius * sin(turn), north + 2 * radius * pow(sin(turn / 2), 2));
        });
  }

  /** An oblique Mercator projection along the meridian, with the cube of the point added. */
  static Formula laborde(Figure figure, double origin, double azimuth) {
    Formula.Forward plain = figure.inGeoTools("Oblique_Mercator", "latitude_of_center", origin);
    double twist = sin(azimuth) / (6 * figure.normal(origin) * figure.meridional(origin));
    return Searched.within(
        45,
        origin,
        (longitude, latitude) -> {
          Coordinate point = plain.at(longitude, latitude);
          if (point == null) {
            return null;
          }
          double size = twist * pow(hypot(point.x, point.y), 3);
          double angle = 3 * atan2(point.x, point.y) - azimuth;
          return new Coordinate(point.x + size * cos(angle), point.y - size * sin(angle));
        });
  }

  static Formula guam(Figure figure, double origin) {
    return Searched.within(
        30,
        origin,
        (longitude, latitude) -> {
          double x = longitude * figure.parallel(latitude);
          return new Coordinate(
              x, figure.arc(latitude) - figure.arc(origin) + x * longitude * sin(latitude) / 2);
        });
  }

  static Formula colombiaUrban(Figure figure, double origin, double height) {
    double normal = figure.normal(origin);
    double meridional = figure.meridional(origin);
    return Searched.within(
        30,
        origin,
        (longitude, latitude) -> {
          double east = longitude * figure.parallel(latitude);
          double north =
              meridional * (latitude - origin) + tan(origin) * east * east / (2 * normal);
          return new Coordinate(
              east * (1 + height / normal),
              north * (1 + height / figure.meridional((latitude + origin) / 2)));
        });
  }
}
