package org.cladeatlas.adapter.geo.definition;

import static java.lang.Math.abs;

import java.awt.geom.AffineTransform;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cladeatlas.adapter.geo.datum.Ellipsoid;
import org.cladeatlas.adapter.geo.datum.Tables;
import org.cladeatlas.adapter.geo.projection.Axes;
import org.cladeatlas.adapter.geo.projection.Method;
import org.cladeatlas.adapter.geo.projection.Parameter;
import org.cladeatlas.adapter.geo.projection.Referencing;
import org.cladeatlas.adapter.geo.supplement.Supplement;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * A method with its parameters, its unit and its axes, and the GeoTools transform that they make.
 */
public final class Conversion {
  /** Farther out than this, in semi-major axes, a point is a pole that has no place on the map. */
  private static final double FARTHEST = 25;

  private static final double EXACT_METRES = 1e-6;
  private static final double SAME_POLE_METRES = 0.5;
  private static final double SAME_POINT_METRES = 20;
  private static final double ASIDE_METRES = 5e-4;

  /** GeoTools has these without a false origin. */
  private static final Set<Method> CENTRED =
      Set.of(Method.ECKERT_4, Method.WAGNER_4, Method.WAGNER_5);

  private final Method method;
  private final Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
  private final double metresPerUnit;
  private final Axes axes;
  private final Ellipsoid figure;
  private final MathTransform toStored;
  private final MathTransform toMetres;
  private final MathTransform toPlane;
  private final MathTransform toDegrees;

  /**
   * Parameters that the method does not take are dropped.
   *
   * @throws IllegalArgumentException if the values give no projection
   */
  public Conversion(
      Method method,
      Map<Parameter, Double> values,
      Ellipsoid ellipsoid,
      double metresPerUnit,
      Axes axes) {
    this.method = method;
    this.values.putAll(values);
    this.values.keySet().removeIf(parameter -> !method.takes(parameter));
    this.metresPerUnit = metresPerUnit;
    this.axes = axes;
    for (Parameter each :
        List.of(Parameter.LATITUDE, Parameter.FIRST_PARALLEL, Parameter.SECOND_PARALLEL)) {
      if (abs(get(each)) > 90 + 1e-9) {
        throw new IllegalArgumentException("one of its latitudes is past 90");
      }
      this.values.computeIfPresent(each, (unused, value) -> Math.max(-90, Math.min(90, value)));
    }
    Double radius = values.get(Parameter.RADIUS);
    if (!((radius == null || radius > 0) && metresPerUnit > 0 && get(Parameter.SCALE) > 0)) {
      throw new IllegalArgumentException("its radius, unit or scale is not above 0");
    }
    // PROJ has the gnomonic projection on a sphere only.
    figure =
        radius == null && method != Method.GNOMONIC
            ? ellipsoid
            : new Ellipsoid(radius == null ? ellipsoid.semiMajor() : radius, 0);
    Referencing.load();
    AffineTransform stored = axes.fromMetres(metresPerUnit);
    if (CENTRED.contains(method)) {
      stored.translate(get(Parameter.EASTING), get(Parameter.NORTHING));
    }
    toStored = ProjectiveTransform.create(stored);
    toMetres = Referencing.inverse(toStored);
    // Only about a meridian of 0 does GeoTools tell 180 degrees east from west, and only about
    // another does it keep quiet in a host's log when a point lies beyond them.
    toPlane = projection(0);
    toDegrees = Referencing.inverse(projection(1e-100));
  }

  /** The way from degrees to the stored coordinates, with this central meridian. */
  public MathTransform about(double meridian) {
    return ConcatenatedTransform.create(projection(meridian), toStored);
  }

  private MathTransform projection(double meridian) {
    String name = method.inGeoTools(figure.flattening() == 0, get(Parameter.LATITUDE));
    if (name != null) {
      return Referencing.create(filled(Referencing.parametersOf(name), meridian));
    }
    Supplement provider = new Supplement(method);
    return provider.createMathTransform(filled(provider.getParameters().createValue(), meridian));
  }

  private ParameterValueGroup filled(ParameterValueGroup group, double meridian) {
    Map<Parameter, Double> stated = new EnumMap<>(values);
    stated.put(Parameter.LONGITUDE, meridian);
    double latitude = get(Parameter.LATITUDE);
    switch (method) {
      // GeoTools takes no line that heads south, and PROJ takes it for its mirror image.
      case HOTINE, HOTINE_CENTRE ->
          stated.computeIfPresent(Parameter.AZIMUTH, (unused, azimuth) -> northward(azimuth));
      case POLAR_STEREOGRAPHIC -> stated.put(Parameter.FIRST_PARALLEL, latitude);
      // GeoTools ignores this one's latitude of origin.
      case EQUIRECTANGULAR -> {
        stated.remove(Parameter.LATITUDE);
        stated.merge(
            Parameter.NORTHING, -Math.toRadians(latitude) * figure.semiMajor(), Double::sum);
      }
      default -> {}
    }
    group.parameter("semi_major").setValue(figure.semiMajor());
    group.parameter("semi_minor").setValue(figure.semiMinor());
    for (GeneralParameterDescriptor each : group.getDescriptor().descriptors()) {
      String name = each.getName().getCode();
      Spellings.parameter(Tables.key(name))
          .filter(parameter -> stated.containsKey(parameter) || method.takes(parameter))
          .map(parameter -> stated.getOrDefault(parameter, parameter.neutral()))
          .ifPresent(value -> group.parameter(name).setValue(value.doubleValue()));
    }
    return group;
  }

  private static double northward(double azimuth) {
    double turn = Definition.wrap(azimuth);
    return abs(turn) <= 90 ? turn : Math.copySign(180, turn) - turn;
  }

  /** Whether a host's GeoTools, given only the code or the WKT, would project as this does. */
  public boolean isRightInGeoTools() {
    return switch (method) {
      // These go wrong only far from where they are used.
      case TRANSVERSE_MERCATOR, KROVAK, CASSINI, POLYCONIC, MOLLWEIDE -> true;
      case GNOMONIC -> false;
      default ->
          method.inGeoTools(figure.flattening() == 0, 0) != null
              && !values.containsKey(Parameter.RADIUS);
    };
  }

  /** Which projection it is. */
  public Method method() {
    return method;
  }

  /** The parameters that were given. */
  public Map<Parameter, Double> values() {
    return Collections.unmodifiableMap(values);
  }

  /** A parameter's value, or the neutral one if it was not given. */
  public double get(Parameter parameter) {
    return values.getOrDefault(parameter, parameter.neutral());
  }

  /** The size of the plane's unit. */
  public double metresPerUnit() {
    return metresPerUnit;
  }

  /** The directions of x and y. */
  public Axes axes() {
    return axes;
  }

  /** The point for degrees east of the central meridian and north, or null if there is none. */
  public @Nullable Coordinate forward(double east, double latitude) {
    Coordinate point = Referencing.apply(toPlane, east, latitude);
    double farthest =
        FARTHEST * figure.semiMajor() + abs(get(Parameter.EASTING)) + abs(get(Parameter.NORTHING));
    if (point == null || Math.max(abs(point.x), abs(point.y)) > farthest) {
      return null;
    }
    // Rounding makes a tiny ring of a pole that is a point, and so a hole in Antarctica.
    Coordinate pole = abs(latitude) == 90 ? Referencing.apply(toPlane, 0, latitude) : null;
    point = pole != null && pole.distance(point) < SAME_POLE_METRES ? pole : point;
    return Referencing.apply(toStored, point.x, point.y);
  }

  /** Degrees east of the central meridian and north, or null for a point off the globe. */
  public @Nullable Coordinate inverse(Coordinate stored) {
    Coordinate point = Referencing.apply(toMetres, stored.x, stored.y);
    Coordinate place = point == null ? null : placeAt(point);
    if (point == null || place != null) {
      return place;
    }
    // Some of GeoTools' inverses fail exactly on the rim, or a right angle from the meridian.
    point.x -= Math.copySign(ASIDE_METRES, point.x - get(Parameter.EASTING));
    return placeAt(point);
  }

  private @Nullable Coordinate placeAt(Coordinate point) {
    Coordinate place = Referencing.apply(toDegrees, point.x, point.y);
    if (place == null || abs(place.y) > 90 + 1e-9) {
      return null;
    }
    // Off the globe GeoTools gives some place, but not one that leads back to the point.
    double gap = gap(place.x, place.y, point);
    if (gap < SAME_POINT_METRES) {
      return gap < EXACT_METRES ? place : polished(place, point, gap);
    }
    if (abs(place.x) > 179 && gap(-place.x, place.y, point) < SAME_POINT_METRES) {
      return new Coordinate(-place.x, place.y);
    }
    // A true cylinder goes on past its edges, and maps of the Pacific make use of that.
    return isAsWideAs(gap, 0) && isAsWideAs(gap, 30) ? place : null;
  }

  /** Some of GeoTools' inverses are series, whose error is all but the same at the next point. */
  private Coordinate polished(Coordinate place, Coordinate point, double gap) {
    Coordinate next = Objects.requireNonNull(Referencing.apply(toPlane, place.x, place.y));
    Coordinate again =
        Objects.requireNonNullElse(Referencing.apply(toDegrees, next.x, next.y), place);
    Coordinate better = new Coordinate(2 * place.x - again.x, 2 * place.y - again.y);
    return abs(better.x) <= 180 && abs(better.y) <= 90 && gap(better.x, better.y, point) < gap
        ? better
        : place;
  }

  private boolean isAsWideAs(double metres, double latitude) {
    double width = gap(180, latitude, Referencing.apply(toPlane, -180, latitude));
    return abs(metres - width) < SAME_POINT_METRES;
  }

  private double gap(double east, double latitude, @Nullable Coordinate point) {
    Coordinate found = Referencing.apply(toPlane, east, latitude);
    return found == null || point == null ? Double.NaN : found.distance(point);
  }
}
