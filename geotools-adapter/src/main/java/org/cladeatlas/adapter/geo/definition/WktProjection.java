package org.cladeatlas.adapter.geo.definition;

import static org.cladeatlas.adapter.geo.projection.Parameter.AZIMUTH;
import static org.cladeatlas.adapter.geo.projection.Parameter.FIRST_PARALLEL;
import static org.cladeatlas.adapter.geo.projection.Parameter.GRID_ANGLE;
import static org.cladeatlas.adapter.geo.projection.Parameter.LATITUDE;
import static org.cladeatlas.adapter.geo.projection.Parameter.RADIUS;
import static org.cladeatlas.adapter.geo.projection.Parameter.SCALE;
import static org.cladeatlas.adapter.geo.projection.Parameter.SECOND_PARALLEL;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cladeatlas.adapter.geo.datum.Ellipsoid;
import org.cladeatlas.adapter.geo.datum.Tables;
import org.cladeatlas.adapter.geo.projection.Axes;
import org.cladeatlas.adapter.geo.projection.Method;
import org.cladeatlas.adapter.geo.projection.Parameter;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A method and its parameters as some dialect of WKT states them. One name often stands for several
 * projections, and this settles which, as PROJ does. A parameter that is left over is refused,
 * since ignoring it could move the map.
 */
final class WktProjection {
  private static final Pattern WEB_MERCATOR =
      Pattern.compile(
          "pseudomercator|webmercator|popularvisualisation|googlemaps|auxiliarysphere|1spspherical");

  private final String name;
  private final String key;
  private final Ellipsoid ellipsoid;
  private final Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
  private final Map<String, Double> others = new LinkedHashMap<>();
  private Method method;
  private Axes axes = Axes.EAST_NORTH;

  WktProjection(String name, Ellipsoid ellipsoid) {
    this.name = name;
    this.ellipsoid = ellipsoid;
    key = Tables.key(name);
    method =
        Spellings.method(key)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "its projection " + Words.quote(name) + " is not implemented"));
  }

  /**
   * Takes a parameter, which is in the given units unless it names its own.
   *
   * @param degrees the size of the unit of angles
   * @param metres that of lengths
   */
  void add(Node node, double degrees, double metres) {
    String spelt = Tables.key(node.name());
    Parameter parameter = Spellings.parameter(spelt).orElse(null);
    if (parameter == null) {
      others.put(spelt, node.number(1));
      return;
    }
    double unit =
        switch (parameter.kind) {
          case ANGLE -> WktReader.degreesPerUnit(node, degrees);
          case LENGTH -> WktReader.unit(node, metres);
          case NUMBER -> WktReader.unit(node, 1);
        };
    values.put(parameter, node.number(1) * unit);
  }

  /**
   * The conversion that is meant.
   *
   * @param system the name of the whole system, which is all that tells some Web Mercators
   * @param stated the axes, if the WKT has them
   */
  Conversion settled(String system, boolean esri, double metresPerUnit, @Nullable Axes stated) {
    switch (method) {
      case TRANSVERSE_MERCATOR -> settleTransverseMercator();
      case MERCATOR_1SP, MERCATOR_2SP -> settleMercator(system);
      case LAMBERT_1SP, LAMBERT_2SP -> settleLambert();
      case KROVAK -> settleKrovak();
      case STEREOGRAPHIC, POLAR_STEREOGRAPHIC -> settleStereographic();
      case HOTINE, HOTINE_CENTRE -> values.putIfAbsent(GRID_ANGLE, get(AZIMUTH));
      case HOMOLOSINE -> settleHomolosine();
      case BONNE -> move(LATITUDE, FIRST_PARALLEL);
      case CYLINDRICAL_EQUAL_AREA ->
          values.putIfAbsent(FIRST_PARALLEL, key.equals("behrmann") ? 30.0 : 0);
      case MILLER, VAN_DER_GRINTEN -> useSphere(true, ellipsoid.authalicRadius());
      case AZIMUTHAL_EQUAL_AREA -> useSphere(key.endsWith("spherical"), ellipsoid.authalicRadius());
      case ORTHOGRAPHIC ->
          useSphere(esri ? !key.equals("local") : key.endsWith("spherical"), ellipsoid.semiMajor());
      default -> {}
    }
    // This is how GeoTools says that it computes on a sphere.
    useSphere(
        others.remove("semiminor", ellipsoid.semiMajor()) && !values.containsKey(RADIUS),
        ellipsoid.semiMajor());
    requireAllUsed();
    return new Conversion(method, values, ellipsoid, metresPerUnit, stated == null ? axes : stated);
  }

  private void settleTransverseMercator() {
    // ESRI turns the South African grids over with a negative scale.
    if (key.endsWith("southorientated") || get(SCALE) < 0) {
      axes = Axes.WEST_SOUTH;
      values.put(SCALE, Math.abs(get(SCALE)));
    }
  }

  private void settleMercator(String system) {
    useSphere(WEB_MERCATOR.matcher(key + " " + Tables.key(system)).find(), ellipsoid.semiMajor());
    // Older GDALs wrote the standard parallel as the latitude of origin.
    move(LATITUDE, FIRST_PARALLEL);
    values.remove(LATITUDE);
    method = get(FIRST_PARALLEL) == 0 ? Method.MERCATOR_1SP : Method.MERCATOR_2SP;
  }

  private void settleLambert() {
    double first = values.getOrDefault(FIRST_PARALLEL, get(LATITUDE));
    double second = values.getOrDefault(SECOND_PARALLEL, first);
    if (first == second && first == get(LATITUDE)) {
      method = Method.LAMBERT_1SP;
      values.keySet().removeAll(List.of(FIRST_PARALLEL, SECOND_PARALLEL));
    } else {
      method = get(SCALE) == 1 ? Method.LAMBERT_2SP : Method.LAMBERT_SCALED;
      values.putAll(Map.of(FIRST_PARALLEL, first, SECOND_PARALLEL, second));
    }
  }

  /** ESRI states the axes as a reflection and a turn of southing and westing. */
  private void settleKrovak() {
    values.putIfAbsent(AZIMUTH, ProjReader.KROVAK_TILT);
    values.putIfAbsent(FIRST_PARALLEL, ProjReader.KROVAK_PARALLEL);
    if (others.remove("xscale", 1.0) && get(GRID_ANGLE) == 0) {
      axes = Axes.SOUTH_WEST;
    } else if (others.remove("xscale", -1.0) && !values.remove(GRID_ANGLE, 90.0)) {
      throw new IllegalArgumentException("its reflection of Krovak's grid is not implemented");
    }
    others.remove("yscale", 1.0);
  }

  private void settleStereographic() {
    if (method == Method.POLAR_STEREOGRAPHIC || Math.abs(get(LATITUDE)) == 90) {
      method = Method.POLAR_STEREOGRAPHIC;
      Double parallel = values.remove(FIRST_PARALLEL);
      if (parallel != null) {
        values.put(LATITUDE, parallel);
      }
    }
  }

  private void settleHomolosine() {
    if (others.remove("option", 1.0)) {
      method = Method.HOMOLOSINE_LAND;
    } else if (others.remove("option", 2.0)) {
      method = Method.HOMOLOSINE_OCEANS;
    }
  }

  private void useSphere(boolean wanted, double radius) {
    if (wanted && ellipsoid.flattening() > 0) {
      values.put(RADIUS, radius);
    }
  }

  private void move(Parameter from, Parameter to) {
    if (values.containsKey(from) && !values.containsKey(to)) {
      values.put(to, values.remove(from));
    }
  }

  private double get(Parameter parameter) {
    return values.getOrDefault(parameter, parameter.neutral());
  }

  private void requireAllUsed() {
    // GeoTools repeats the ellipsoid among the parameters.
    others
        .entrySet()
        .removeIf(each -> each.getValue() == 0 || repeatsEllipsoid(each.getKey(), each.getValue()));
    List<String> unused = new ArrayList<>(others.keySet());
    for (Parameter each : values.keySet()) {
      if (!method.takes(each) && get(each) != each.neutral()) {
        unused.add(each.wktName);
      }
    }
    if (!unused.isEmpty()) {
      throw new IllegalArgumentException(
          "the parameter "
              + Words.quote(unused.get(0))
              + " of "
              + Words.quote(name)
              + " is not implemented");
    }
  }

  private boolean repeatsEllipsoid(String parameter, double metres) {
    double flattening =
        parameter.equals("semiminor") && !values.containsKey(RADIUS) ? ellipsoid.flattening() : 0;
    return (parameter.equals("semimajor") || parameter.equals("semiminor"))
        && (Math.abs(metres - ellipsoid.semiMajor() * (1 - flattening)) < 0.1
            || values.containsKey(RADIUS));
  }
}
