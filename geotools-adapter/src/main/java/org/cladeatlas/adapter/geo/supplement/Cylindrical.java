package org.cladeatlas.adapter.geo.supplement;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.cladeatlas.adapter.geo.supplement.Numbers.HALF_PI;
import static org.cladeatlas.adapter.geo.supplement.Numbers.asinh;
import static org.cladeatlas.adapter.geo.supplement.Numbers.polynomial;
import static org.cladeatlas.adapter.geo.supplement.Numbers.root;
import static org.cladeatlas.adapter.geo.supplement.Numbers.safeAsin;

import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.cladeatlas.adapter.geo.projection.Method;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * The projections whose parallels are straight and evenly divided: the cylindrical and
 * pseudocylindrical ones.
 */
record Cylindrical(Parallels parallels) implements Formula {
  /** Gives the point at a latitude and one radian of longitude. */
  interface Parallels {
    Coordinate at(double latitude);
  }

  private static Cylindrical of(DoubleUnaryOperator width, DoubleUnaryOperator height) {
    return new Cylindrical(
        latitude -> new Coordinate(width.applyAsDouble(latitude), height.applyAsDouble(latitude)));
  }

  private Cylindrical times(double size) {
    return new Cylindrical(at -> Vector2D.create(parallels.at(at)).multiply(size).toCoordinate());
  }

  private Cylindrical by(DoubleUnaryOperator angle) {
    return new Cylindrical(latitude -> parallels.at(angle.applyAsDouble(latitude)));
  }

  /** Takes the latitude to the angle at which a function is in proportion to its sine. */
  private Cylindrical withEqualArea(DoubleUnaryOperator area) {
    return by(latitude -> root(area, area.applyAsDouble(HALF_PI) * sin(latitude)));
  }

  /** Takes the latitude of origin and the standard parallel, for the methods that have them. */
  static Cylindrical of(Method method, Figure figure, double origin, double parallel) {
    double scale = figure.parallel(parallel);
    return switch (method) {
      case CYLINDRICAL_EQUAL_AREA -> of(at -> scale, at -> figure.zone(at) / (2 * scale));
      case EQUAL_EARTH -> equalEarth(figure);
      case MOLLWEIDE -> mollweide();
      case ROBINSON -> new Cylindrical(new Robinson());
      case MILLER -> of(at -> 1, at -> 1.25 * asinh(tan(0.8 * at)));
      case COMPACT_MILLER -> of(at -> 1, at -> at * polynomial(at * at, 0.9902, 0.1604, -0.03054));
      case PATTERSON ->
          of(at -> 1, at -> at * polynomial(at * at, 1.0148, 0, 0.23185, -0.14499, 0.02406));
      case GALL -> of(at -> sqrt(0.5), at -> (1 + sqrt(0.5)) * tan(at / 2));
      case TIMES ->
          of(
              at -> 0.74482 - 0.34588 * pow(sin(PI / 4 * tan(at / 2)), 2),
              at -> 1.70711 * tan(at / 2));
      case ECKERT_1 -> of(at -> 1 - abs(at) / PI, at -> at).times(sqrt(8 / (3 * PI)));
      case ECKERT_2 ->
          of(
                  at -> sqrt(4 - 3 * sin(abs(at))) / PI,
                  at -> copySign(2 - sqrt(4 - 3 * sin(abs(at))), at))
              .times(sqrt(2 * PI / 3));
      case ECKERT_3 ->
          of(at -> 1 + cos(safeAsin(at / HALF_PI)), at -> 2 * at).times(2 / sqrt(PI * (4 + PI)));
      case ECKERT_5 -> eckert5();
      case ECKERT_6 -> eckert5().withEqualArea(angle -> angle + sin(angle));
      case CRASTER -> of(at -> 2 * cos(2 * at / 3) - 1, at -> PI * sin(at / 3)).times(sqrt(3 / PI));
      case QUARTIC_AUTHALIC -> of(at -> cos(at) / cos(at / 2), at -> 2 * sin(at / 2));
      case FLAT_POLAR_QUARTIC ->
          of(angle -> 1 + 2 * cos(angle) / cos(angle / 2), angle -> 6 * sin(angle / 2))
              .times(1 / sqrt(3 * sqrt(2) + 6))
              .withEqualArea(angle -> sin(angle / 2) + sin(angle));
      case KAVRAYSKIY_7 -> of(at -> 1.5 * sqrt(1.0 / 3 - pow(at / PI, 2)), at -> at);
      case WINKEL_1 -> of(at -> (cos(parallel) + cos(at)) / 2, at -> at);
      case WINKEL_2 ->
          of(
              at -> (cos(mollweideAngle(at)) + cos(parallel)) / 2,
              at -> (HALF_PI * sin(mollweideAngle(at)) + at) / 2);
      case LOXIMUTHAL ->
          of(
              at ->
                  abs(at - origin) < 1e-8
                      ? cos(origin)
                      : (at - origin) / (asinh(tan(at)) - asinh(tan(origin))),
              at -> at - origin);
      case NATURAL_EARTH ->
          of(
              at -> polynomial(at * at, 0.8707, -0.131979, -0.013791, 0, 0, 0.003971, -0.001529),
              at ->
                  at * polynomial(at * at, 1.007226, 0.015085, 0, -0.044475, 0.028874, -0.005916));
      case NATURAL_EARTH_2 ->
          of(
              at ->
                  polynomial(
                      at * at, 0.84719, -0.13063, 0, 0, 0, 0, -0.04515, 0.05494, -0.02326, 0.00331),
              at -> at * polynomial(at * at, 1.01183, 0, 0, 0, -0.02625, 0.01926, -0.00396));
      default -> throw new IllegalStateException(method + " is GeoTools' own");
    };
  }

  static Cylindrical mollweide() {
    return of(angle -> 2 / PI * cos(angle), Math::sin)
        .times(sqrt(2))
        .by(Cylindrical::mollweideAngle);
  }

  private static double mollweideAngle(double latitude) {
    return root(angle -> 2 * angle + sin(2 * angle), PI * sin(latitude));
  }

  private static Cylindrical eckert5() {
    return of(angle -> 1 + cos(angle), angle -> 2 * angle).times(1 / sqrt(2 + PI));
  }

  /** GeoTools' own, on the sphere that has the ellipsoid's areas. */
  private static Cylindrical equalEarth(Figure figure) {
    Forward onSphere = Formula.ofGeoTools("Equal Earth", Map.of());
    double whole = figure.zone(HALF_PI);
    return new Cylindrical(latitude -> Objects.requireNonNull(onSphere.at(1, latitude)))
        .times(sqrt(whole / 2))
        .by(latitude -> safeAsin(figure.zone(latitude) / whole));
  }

  @Override
  public Coordinate forward(double longitude, double latitude) {
    Coordinate point = parallels.at(latitude);
    return new Coordinate(longitude * point.x, point.y);
  }

  @Override
  public Coordinate inverse(double x, double y) {
    double latitude = root(at -> parallels.at(at).y, y);
    double width = Double.isNaN(latitude) ? 0 : parallels.at(latitude).x;
    return new Coordinate(width < 1e-12 ? 0 : x / width, latitude);
  }
}
