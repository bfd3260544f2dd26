package org.cladeatlas.adapter.geo.definition;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.cladeatlas.adapter.geo.datum.Datum;
import org.cladeatlas.adapter.geo.datum.Ellipsoid;
import org.cladeatlas.adapter.geo.datum.Shift;
import org.cladeatlas.adapter.geo.projection.Axes;
import org.cladeatlas.adapter.geo.projection.Method;
import org.cladeatlas.adapter.geo.projection.Parameter;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Writes WKT 1 as GDAL reads it. What that cannot say goes into an extension as a PROJ string. */
public final class WktWriter {
  private static final String WGS84_BASE =
      "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],AUTHORITY[\"EPSG\",\"4326\"]]";

  /** The methods whose origin GDAL calls a centre. */
  private static final Set<Method> CENTRED =
      Set.of(
          Method.HOTINE,
          Method.HOTINE_CENTRE,
          Method.LABORDE,
          Method.ALBERS,
          Method.EQUIDISTANT_CONIC,
          Method.KROVAK,
          Method.AZIMUTHAL_EQUAL_AREA,
          Method.AZIMUTHAL_EQUIDISTANT,
          Method.MILLER,
          Method.SINUSOIDAL,
          Method.ROBINSON);

  private WktWriter() {}

  /** A system, with its code if it has one. */
  public static String write(Definition system, @Nullable String code) {
    Conversion conversion = system.conversion();
    if (conversion == null) {
      return geographic(system, system.name(), code, false);
    }
    String start =
        "PROJCS["
            + quoted(system.name())
            + ","
            + base(system, false)
            + ","
            + projection(conversion);
    String end = authority(code) + "]";
    boolean plain =
        !conversion.method().wktName.isEmpty()
            && new WktReader(start + end).definition().isSameAs(system);
    return plain
        ? start + end
        : start + ",EXTENSION[\"PROJ4\"," + quoted(projString(system, conversion)) + "]" + end;
  }

  /**
   * The degrees under a system.
   *
   * @param withShift whether to state a shift that GDAL would find by itself
   */
  public static String base(Definition system, boolean withShift) {
    return system.datum().equals(Datum.WGS84)
            && system.primeMeridian() == 0
            && system.degreesPerUnit() == 1
        ? WGS84_BASE
        : geographic(system, system.datum().name(), null, withShift);
  }

  private static String geographic(
      Definition system, String name, @Nullable String code, boolean withShift) {
    Datum datum = system.datum();
    Ellipsoid shape = datum.ellipsoid();
    String shift =
        datum
            .widestShift()
            .filter(stated -> withShift || datum.code().isEmpty())
            .map(stated -> ",TOWGS84[" + numbers(stated) + "]")
            .orElse("");
    return "GEOGCS["
        + quoted(name)
        + ",DATUM["
        + quoted(datum.name())
        + ",SPHEROID[\"unknown\","
        + number(shape.semiMajor())
        + ","
        + number(shape.flattening() == 0 ? 0 : 1 / shape.flattening())
        + "]"
        + shift
        + authority(datum.code().orElse(null))
        + "],PRIMEM["
        + quoted(system.primeMeridian() == 0 ? "Greenwich" : "unknown")
        + ","
        + number(system.primeMeridian())
        + "],UNIT["
        + quoted(system.degreesPerUnit() == 1 ? "degree" : "unknown")
        + ","
        + number(Math.toRadians(system.degreesPerUnit()))
        + "]"
        + authority(code)
        + "]";
  }

  private static String projection(Conversion conversion) {
    Method method = conversion.method();
    StringBuilder text = new StringBuilder("PROJECTION[");
    text.append(quoted(method.wktName.isEmpty() ? "custom_proj4" : method.wktName)).append(']');
    double metres = conversion.metresPerUnit();
    for (Parameter each : Parameter.values()) {
      if (method.takes(each) && each != Parameter.RADIUS && !method.wktName.isEmpty()) {
        double value = conversion.get(each) / (each.kind == Parameter.Kind.LENGTH ? metres : 1);
        text.append(",PARAMETER[" + quoted(nameOf(each, method)) + "," + number(value) + "]");
      }
    }
    text.append(",UNIT[" + quoted(metres == 1 ? "metre" : "unknown") + "," + number(metres) + "]");
    // Without axes GDAL takes a Krovak .prj for southing and westing.
    if (conversion.axes() != Axes.EAST_NORTH || method == Method.KROVAK) {
      for (String way : conversion.axes().name().split("_", -1)) {
        text.append(
            ",AXIS[\""
                + way.charAt(0)
                + way.substring(1).toLowerCase(Locale.ROOT)
                + "ing\","
                + way
                + "]");
      }
    }
    return text.toString();
  }

  private static String nameOf(Parameter parameter, Method method) {
    return switch (parameter) {
      case LATITUDE -> CENTRED.contains(method) ? "latitude_of_center" : parameter.wktName;
      case LONGITUDE -> CENTRED.contains(method) ? "longitude_of_center" : parameter.wktName;
      case FIRST_PARALLEL -> (method == Method.KROVAK ? "pseudo_" : "") + parameter.wktName;
      default -> parameter.wktName;
    };
  }

  private static String projString(Definition system, Conversion conversion) {
    Method method = conversion.method();
    StringBuilder text = new StringBuilder("+proj=" + method.projWords);
    conversion
        .values()
        .forEach(
            (each, value) -> text.append(" +" + keyOf(each, conversion) + "=" + number(value)));
    Ellipsoid shape = system.datum().ellipsoid();
    if (!conversion.values().containsKey(Parameter.RADIUS)) {
      text.append(" +a=" + number(shape.semiMajor()) + " +f=" + number(shape.flattening()));
    }
    // Beside such a string GDAL no longer looks a shapefile's datum up.
    system.datum().widestShift().ifPresent(shift -> text.append(" +towgs84=" + numbers(shift)));
    return text
        + " +to_meter="
        + number(conversion.metresPerUnit())
        + (system.primeMeridian() == 0 ? "" : " +pm=" + number(system.primeMeridian()))
        + (conversion.axes() == Axes.EAST_NORTH ? "" : " +axis=" + letters(conversion.axes()))
        + " +wktext";
  }

  private static String keyOf(Parameter parameter, Conversion conversion) {
    Method method = conversion.method();
    return switch (parameter) {
      case FIRST_PARALLEL -> ProjReader.TRUE_SCALE.contains(method.projWords) ? "lat_ts" : "lat_1";
      case LATITUDE ->
          method == Method.POLAR_STEREOGRAPHIC
              ? "lat_0=" + (conversion.get(parameter) < 0 ? -90 : 90) + " +lat_ts"
              : method == Method.LAMBERT_1SP
                  ? "lat_0=" + number(conversion.get(parameter)) + " +lat_1"
                  : method == Method.LOXIMUTHAL ? "lat_1" : "lat_0";
      case LONGITUDE -> method.projWords.startsWith("omerc") ? "lonc" : "lon_0";
      case AZIMUTH -> method == Method.LABORDE ? "azi" : "alpha";
      case HEIGHT -> method == Method.COLOMBIA_URBAN ? "h_0" : "h";
      default -> parameter.projKey;
    };
  }

  /** Axes as PROJ's +axis has them. */
  static String letters(Axes axes) {
    String name = axes.name().toLowerCase(Locale.ROOT);
    return "" + name.charAt(0) + name.charAt(name.indexOf('_') + 1) + 'u';
  }

  private static String authority(@Nullable String code) {
    return code == null ? "" : ",AUTHORITY[" + quoted(code).replace(":", "\",\"") + "]";
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  private static String numbers(Shift shift) {
    return shift.values().stream().map(WktWriter::number).collect(Collectors.joining(","));
  }

  /** To the 15 digits that a change of unit leaves intact. */
  private static String number(double value) {
    return Words.number(BigDecimal.valueOf(value).round(new MathContext(15)).doubleValue());
  }
}
