package org.cladeatlas.adapter.geo.supplement;

import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.cos;
import static java.lang.Math.toRadians;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Goode's projection: sinusoidal near the equator and Mollweide's beyond, cut into lobes. */
final class Homolosine implements Formula {
  /** Where the two have parallels of the same length. */
  private static final double JOIN = toRadians(40 + 44 / 60.0 + 11.8 / 3600);

  /** A lobe by its eastern edge and its middle, in degrees. */
  private record Lobe(int east, int middle) {}

  private final List<Lobe> northern;
  private final List<Lobe> southern;
  private final Cylindrical whole = joined(Cylindrical.mollweide().parallels().at(JOIN).y - JOIN);

  private Homolosine(List<Lobe> northern, List<Lobe> southern) {
    this.northern = northern;
    this.southern = southern;
  }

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

  static Homolosine forLand() {
    return new Homolosine(
        List.of(new Lobe(-40, -100), new Lobe(180, 30)),
        List.of(new Lobe(-100, -160), new Lobe(-20, -60), new Lobe(80, 20), new Lobe(180, 140)));
  }

  static Homolosine forOceans() {
    return new Homolosine(
        List.of(new Lobe(-90, -140), new Lobe(60, -10), new Lobe(180, 130)),
        List.of(new Lobe(-60, -110), new Lobe(90, 20), new Lobe(180, 150)));
  }

  /** On the equator x is the longitude, so this serves for both. */
  private double middle(double east, double north) {
    List<Lobe> lobes = north < 0 ? southern : northern;
    int at = 0;
    while (at < lobes.size() - 1 && east > toRadians(lobes.get(at).east)) {
      at++;
    }
    return toRadians(lobes.get(at).middle);
  }

  @Override
  public Coordinate forward(double longitude, double latitude) {
    double middle = middle(longitude, latitude);
    Coordinate point = whole.forward(longitude - middle, latitude);
    return new Coordinate(middle + point.x, point.y);
  }

  @Override
  public Coordinate inverse(double x, double y) {
    double middle = middle(x, y);
    Coordinate place = whole.inverse(x - middle, y);
    return new Coordinate(middle + place.x, place.y);
  }
}
