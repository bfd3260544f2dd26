package org.cladeatlas.adapter.geo.definition;

import static org.cladeatlas.adapter.geo.projection.Parameter.AZIMUTH;
import static org.cladeatlas.adapter.geo.projection.Parameter.EASTING;
import static org.cladeatlas.adapter.geo.projection.Parameter.FIRST_PARALLEL;
import static org.cladeatlas.adapter.geo.projection.Parameter.GRID_ANGLE;
import static org.cladeatlas.adapter.geo.projection.Parameter.LATITUDE;
import static org.cladeatlas.adapter.geo.projection.Parameter.LONGITUDE;
import static org.cladeatlas.adapter.geo.projection.Parameter.NORTHING;
import static org.cladeatlas.adapter.geo.projection.Parameter.RADIUS;
import static org.cladeatlas.adapter.geo.projection.Parameter.SCALE;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.adapter.geo.datum.Datum;
import org.cladeatlas.adapter.geo.datum.Datums;
import org.cladeatlas.adapter.geo.datum.Ellipsoid;
import org.cladeatlas.adapter.geo.datum.Shift;
import org.cladeatlas.adapter.geo.projection.Axes;
import org.cladeatlas.adapter.geo.projection.Method;
import org.cladeatlas.adapter.geo.projection.Parameter;
import org.cladeatlas.core.text.Words;

/** Reads PROJ strings. A word that it does not know is refused, since it could move the map. */
public final class ProjReader {
  static final double KROVAK_TILT = 30.2881397527778;
  static final double KROVAK_PARALLEL = 78.5;

  /** The methods whose standard parallel is called lat_ts. */
  static final Set<String> TRUE_SCALE = Set.of("merc", "cea", "eqc", "wink1", "stere");

  private static final Set<String> GEOGRAPHIC = Set.of("longlat", "latlong", "lonlat", "latlon");

  private final ProjWords words;
  private final Map<Parameter, Double> values = new EnumMap<>(Parameter.class);

  ProjReader(String text) {
    words = new ProjWords(text);
  }

  /**
   * The system of a string, which is also its name.
   *
   * @throws Unsupported if it is not implemented
   */
  public static Definition definition(String text) {
    try {
      ProjReader reader = new ProjReader(text);
      Datum datum = reader.datum();
      Conversion conversion =
          GEOGRAPHIC.contains(reader.words.get("proj"))
              ? null
              : reader.conversionOn(datum.ellipsoid());
      reader.words.requireKnown();
      if (conversion == null
          && (reader.axes() != Axes.EAST_NORTH || reader.words.number("lon_0", 0) != 0)) {
        throw new IllegalArgumentException("rotated or reversed degrees are not implemented");
      }
      return new Definition(text, datum, reader.words.number("pm", 0), 1, conversion);
    } catch (IllegalArgumentException unsuitable) {
      throw new Unsupported(text, unsuitable.getMessage());
    }
  }

  private Datum datum() {
    if (words.get("datum").equals("WGS84") || words.get("nadgrids").equals("@null")) {
      return Datum.WGS84;
    }
    if (words.has("datum")) {
      int code =
          switch (words.get("datum")) {
            case "NAD83" -> 4269;
            case "NAD27" -> 4267;
            case "OSGB36" -> 4277;
            case "potsdam" -> 4314;
            case "hermannskogel" -> 4312;
            case "carthage" -> 4223;
            case "GGRS87" -> 4121;
            case "ire65" -> 4299;
            case "nzgd49" -> 4272;
            default -> throw words.refusal("datum");
          };
      return Registry.byCode("EPSG:" + code).orElseThrow().definition().datum();
    }
    Shift stated =
        words.has("towgs84")
            ? Shift.everywhere(
                Arrays.stream(words.get("towgs84").split(",")).map(Numerals::parse).toList())
            : null;
    String name = words.has("nadgrids") ? "Shifted by " + words.get("nadgrids") : Datum.NAMELESS;
    return words.hasEllipsoid() || stated != null
        ? Datums.of(name, null, words.ellipsoid(Ellipsoid.WGS84), words.number("pm", 0), stated)
        : Datum.WGS84;
  }

  /** The projection, for a datum with this ellipsoid. */
  Conversion conversionOn(Ellipsoid datum) {
    for (Parameter each : Parameter.values()) {
      String key =
          each == FIRST_PARALLEL && TRUE_SCALE.contains(words.get("proj"))
              ? "lat_ts"
              : each.projKey;
      if (each != RADIUS && words.has(key)) {
        values.put(each, words.number(key, 0));
      }
    }
    Ellipsoid own = words.ellipsoid(datum);
    // As systems, PROJ has these two on the sphere of the same area whether it is told so or not.
    boolean authalic = words.has("R_A") || List.of("mill", "vandg").contains(words.get("proj"));
    if (authalic && own.flattening() > 0) {
      values.put(RADIUS, own.authalicRadius());
    } else if (own.flattening() == 0 && !own.isLike(datum)) {
      values.put(RADIUS, own.semiMajor());
    } else if (!own.isLike(datum)) {
      throw new IllegalArgumentException("its ellipsoid is not that of its datum");
    }
    Method method = method(own);
    words.requireKnown();
    return new Conversion(method, values, datum, words.number("to_meter", 1), axes());
  }

  private Method method(Ellipsoid ellipsoid) {
    double latitude = words.number("lat_0", 0);
    switch (words.get("proj")) {
      case "utm" -> {
        double zone = words.number("zone", 0);
        if (zone < 1 || zone > 60 || zone % 1 != 0) {
          throw new IllegalArgumentException("it needs a +zone from 1 to 60");
        }
        values.put(LONGITUDE, 6 * zone - 183);
        fixGrid(0, 0.9996, 5e5, words.has("south") ? 1e7 : 0);
        return Method.TRANSVERSE_MERCATOR;
      }
      case "etmerc" -> {
        return Method.TRANSVERSE_MERCATOR;
      }
      case "ups" -> {
        fixGrid(words.has("south") ? -90 : 90, 0.994, 2e6, 2e6);
        return Method.POLAR_STEREOGRAPHIC;
      }
      case "webmerc" -> {
        values.put(RADIUS, ellipsoid.semiMajor());
        return Method.MERCATOR_1SP;
      }
      case "merc" -> {
        return words.number("lat_ts", 0) == 0 ? Method.MERCATOR_1SP : Method.MERCATOR_2SP;
      }
      case "lcc" -> {
        if (words.has("lat_2")) {
          return words.number("k_0", 1) == 1 ? Method.LAMBERT_2SP : Method.LAMBERT_SCALED;
        }
        if (words.number("lat_1", 0) != latitude) {
          // PROJ fills it in one way for a system, and in another for a bare projection.
          throw new IllegalArgumentException("it needs +lat_2, or a +lat_0 that equals +lat_1");
        }
        return Method.LAMBERT_1SP;
      }
      case "stere" -> {
        double parallel = Math.abs(words.number("lat_ts", 90));
        if (Math.abs(latitude) == 90 && parallel != 90) {
          values.putAll(Map.of(LATITUDE, Math.copySign(parallel, latitude), SCALE, 1.0));
        }
        return Math.abs(latitude) == 90 ? Method.POLAR_STEREOGRAPHIC : Method.STEREOGRAPHIC;
      }
      case "somerc" -> {
        values.putAll(Map.of(AZIMUTH, 90.0, GRID_ANGLE, 90.0));
        return Method.HOTINE_CENTRE;
      }
      default -> {
        Method method = listed();
        if (words.get("proj").equals("omerc") && !words.has("alpha") && !words.has("gamma")) {
          return Method.HOTINE_TWO_POINTS;
        }
        fillDefaults(method);
        return method;
      }
    }
  }

  private void fixGrid(double latitude, double scale, double easting, double northing) {
    values.putAll(Map.of(LATITUDE, latitude, SCALE, scale, EASTING, easting, NORTHING, northing));
  }

  /** A method that needs no more than its words to be told. */
  private Method listed() {
    String spelt =
        Stream.of("no_uoff", "hyperbolic", "guam")
            .filter(words::has)
            .map(flag -> " +" + flag)
            .collect(Collectors.joining("", words.get("proj"), ""));
    return Arrays.stream(Method.values())
        .filter(each -> each.projWords.equals(spelt))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "its projection " + Words.quote(spelt) + " is not implemented"));
  }

  private void fillDefaults(Method method) {
    switch (method) {
      case HOTINE, HOTINE_CENTRE -> {
        if (!words.has("alpha")) {
          throw new IllegalArgumentException("an oblique Mercator with +gamma needs +alpha");
        }
        values.putIfAbsent(GRID_ANGLE, words.number("alpha", 0));
      }
      case KROVAK -> {
        values.putAll(Map.of(AZIMUTH, KROVAK_TILT, FIRST_PARALLEL, KROVAK_PARALLEL));
        Map.of(LATITUDE, 49.5, LONGITUDE, 24 + 50.0 / 60, SCALE, 0.9999)
            .forEach(values::putIfAbsent);
      }
      case NEW_ZEALAND -> {
        values.put(LONGITUDE, 173.0);
        fixGrid(-41, 1, 2_510_000, 6_023_150);
      }
      case LOXIMUTHAL -> values.put(LATITUDE, words.number("lat_1", 0));
      case CYLINDRICAL_EQUAL_AREA -> {
        if (words.number("k_0", 1) != 1 && !words.has("lat_ts")) {
          throw words.refusal("k_0");
        }
      }
      default -> {}
    }
  }

  private Axes axes() {
    String letters = words.has("axis") ? words.get("axis") : "enu";
    return Arrays.stream(Axes.values())
        .filter(each -> WktWriter.letters(each).equals(letters.equals("neu") ? "enu" : letters))
        .findFirst()
        .orElseThrow(() -> words.refusal("axis"));
  }
}
