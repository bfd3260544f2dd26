package org.cladeatlas.adapter.geo.supplement;

import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.cos;
import static java.lang.Math.toRadians;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Goode's projection: sinusoidal near the equator and Mollweide's beyond, cut into lobes. Each half
 * lists the longitudes of its lobes' middles, with those of the cuts between them.
 */
record Homolosine(List<Integer> northern, List<Integer> southern) implements Formula {
  /** Where the two have parallels of the same length. */
  private static final double JOIN = toRadians(40 + 44 / 60.0 + 11.8 / 3600);

  private static final Cylindrical WHOLE =
      joined(Cylindrical.mollweide().parallels().at(JOIN).y - JOIN);

  static final Homolosine LAND =
      new Homolosine(List.of(-100, -40, 30), List.of(-160, -100, -60, -20, 20, 80, 140));
  static final Homolosine OCEANS =
      new Homolosine(List.of(-140, -90, -10, 60, 130), List.of(-110, -60, 20, 90, 150));

  /** Here PROJ rounds the gap between the two, which leaves a step of 22 m. */
  static Cylindrical uncut() {
    return joined(0.0528);
  }

  private static Cylindrical joined(double gap) {
    Cylindrical.Parallels mollweide = Cylindrical.mollweide().parallels();
    return new Cylindrical(
        latitude -> {
          if (abs(latitude) < JOIN) {
            return new Coordinate(cos(latitude), latitude);
          }
          Coordinate point = mollweide.at(latitude);
          return new Coordinate(point.x, point.y - copySign(gap, latitude));
        });
  }

  /** On the equator x is the longitude, so this serves for both. */
  private double middle(double east, double north) {
    List<Integer> lobes = north < 0 ? southern : northern;
    int at = 0;
    while (at < lobes.size() - 1 && east > toRadians(lobes.get(at + 1))) {
      at += 2;
    }
    return toRadians(lobes.get(at));
  }

  @Override
  public Coordinate forward(double longitude, double latitude) {
    double middle = middle(longitude, latitude);
    Coordinate point = WHOLE.forward(longitude - middle, latitude);
    return new Coordinate(middle + point.x, point.y);
  }

  @Override
  public Coordinate inverse(double x, double y) {
    double middle = middle(x, y);
    Coordinate place = WHOLE.inverse(x - middle, y);
    return new Coordinate(middle + place.x, place.y);
  }
}
