package org.cladeatlas.adapter.geo.supplement;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.copySign;
import static java.lang.Math.cos;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** Views of the globe whose parallels are curved. */
final class WorldViews {
  private WorldViews() {}

  static Formula aitoff() {
    return new Searched(0, Formula.ofGeoTools("Aitoff", Map.of()));
  }

  static Formula winkelTripel(double parallel) {
    return new Searched(
        0, Formula.ofGeoTools("Winkel_Tripel", Map.of("standard_parallel_1", toDegrees(parallel))));
  }

  static Formula hammer() {
    return stretchedAzimuthal(2, 1, 2, 1);
  }

  static Formula wagner7() {
    return stretchedAzimuthal(3, sin(toRadians(65)), 2.66723, 1.24104);
  }

  /** A part of the equal-area azimuthal projection, renumbered to hold the whole globe. */
  private static Formula stretchedAzimuthal(
      double divisor, double poleSine, double width, double height) {
    Formula.Forward azimuthal = Formula.ofGeoTools("Lambert_Azimuthal_Equal_Area", Map.of());
    return new Searched(
        0,
        (longitude, latitude) -> {
          Coordinate point = azimuthal.at(longitude / divisor, asin(poleSine * sin(latitude)));
          return point == null ? null : new Coordinate(width * point.x, height * point.y);
        });
  }

  static Formula vanDerGrinten() {
    return new Formula() {
      @Override
      public Coordinate forward(double longitude, double latitude) {
        return inDisc(longitude, latitude);
      }

      @Override
      public Coordinate inverse(double x, double y) {
        double inside = PI - (x * x + y * y) / PI;
        double longitude = 2 * PI * x / (inside + Math.hypot(inside, 2 * x) + 1e-30);
        return new Coordinate(longitude, Numbers.root(at -> inDisc(longitude, at).y, y));
      }
    };
  }

  /**
   * Where the circles of a meridian and a parallel meet in the unit disc. They are written by their
   * curvatures, which stay exact where the textbook formula divides by zero.
   */
  private static Coordinate inDisc(double longitude, double latitude) {
    double east = longitude / PI;
    double sine = min(1, 2 * abs(latitude) / PI);
    double middle = sine / (1 + sqrt(1 - sine * sine));
    double rim = sine / (2 - sine);
    double bow = east / (1 - east * east + 1e-30);
    double sag = sine == 1 ? 0 : (rim - middle) / (1 - middle * middle);
    // With u = 1 - x² - y², the meridian is x = bow u and the parallel y = rim - sag u.
    double linear = 1 - 2 * rim * sag;
    double rest = 1 - rim * rim;
    double u = 2 * rest / (linear + sqrt(linear * linear + 4 * (bow * bow + sag * sag) * rest));
    return new Coordinate(PI * bow * u, copySign(PI * (rim - sag * u), latitude));
  }

  static Formula orthographic(Figure figure, double origin) {
    double atOrigin = figure.normal(origin) * sin(origin);
    return new Searched(
        origin,
        (longitude, latitude) -> {
          Coordinate way = seenFromAbove(origin, longitude, latitude);
          double normal = figure.normal(latitude);
          double drop = figure.squared() * (atOrigin - normal * sin(latitude)) * cos(origin);
          return way.z < -1e-12 ? null : new Coordinate(normal * way.x, normal * way.y + drop);
        });
  }

  static Formula perspective(double origin, double height) {
    return new Searched(
        origin,
        (longitude, latitude) -> {
          Coordinate way = seenFromAbove(origin, longitude, latitude);
          double scale = height / (1 + height - way.z);
          return way.z * (1 + height) < 1 ? null : new Coordinate(scale * way.x, scale * way.y);
        });
  }

  /** How far east, north and up a place is from the centre of a sphere. */
  private static Coordinate seenFromAbove(double origin, double longitude, double latitude) {
    double along = cos(latitude) * cos(longitude);
    return new Coordinate(
        cos(latitude) * sin(longitude),
        cos(origin) * sin(latitude) - sin(origin) * along,
        sin(origin) * sin(latitude) + cos(origin) * along);
  }
}
