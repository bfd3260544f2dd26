package org.cladeatlas.adapter.geo;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.wkt.Formattable;

/** Coordinate systems from and to text. Every one that leaves here is 2D with x east. */
public final class CrsText {
  /** Longitude and latitude on WGS 84. Having it spares most runs the EPSG database. */
  public static final CoordinateReferenceSystem WGS84 = DefaultGeographicCRS.WGS84;

  /** WGS 84 as other software knows it. */
  public static final String WGS84_WKT =
      "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],AUTHORITY[\"EPSG\",\"4326\"]]";

  private static final Pattern CODE = Pattern.compile("(?:.*EPSG[:/][^A-Z]*?)?(\\d+)");
  private static final Pattern PLAIN_WGS84 =
      Pattern.compile(
          "(?is)WGS ?84|.*CRS:?84|GEOGCS\\[\"(GCS_WGS_1984|WGS 84)\",\\s*DATUM\\[\"(D_)?WGS_1984\".*"
              + "PRIMEM\\[\"Greenwich\".*UNIT\\[\"degree\".*");

  private CrsText() {}

  /** A system that the user gave in an option, as an EPSG code or WKT. */
  public static CoordinateReferenceSystem given(String text, String option) {
    return parse(text, option, "Give an EPSG code such as EPSG:32633, or WKT 1.");
  }

  /** A system that a file declares. */
  public static CoordinateReferenceSystem declared(String text, String file) {
    return parse(
        text, file, "Name it by its EPSG code with --sites-crs, or export the layer in WGS 84.");
  }

  private static CoordinateReferenceSystem parse(String written, String source, String remedy) {
    String text = written.strip();
    Matcher code = CODE.matcher(text.toUpperCase(Locale.ROOT));
    if (PLAIN_WGS84.matcher(text).matches() || (code.matches() && code.group(1).equals("4326"))) {
      return WGS84;
    }
    try {
      return eastFirst(
          code.matches() ? CRS.decode("EPSG:" + code.group(1), true) : remembering(text), source);
    } catch (InputException unsuitable) {
      throw unsuitable;
    } catch (FactoryException | RuntimeException unknown) {
      throw new InputException(
          source + ": the coordinate system " + Words.quote(text) + " is not understood. " + remedy,
          unknown);
    }
  }

  /** Keeps the WKT with the system, as other programs misread some of GeoTools' own spellings. */
  private static CoordinateReferenceSystem remembering(String wkt) throws FactoryException {
    CoordinateReferenceSystem crs = CRS.parseWKT(wkt);
    if (!(crs instanceof ProjectedCRS projected) || isNorthFirst(crs)) {
      return crs;
    }
    Map<String, Object> properties = new HashMap<>(AbstractIdentifiedObject.getProperties(crs));
    properties.put(IdentifiedObject.REMARKS_KEY, wkt);
    Conversion conversion = projected.getConversionFromBase();
    return new DefaultProjectedCRS(
        properties,
        conversion,
        projected.getBaseCRS(),
        conversion.getMathTransform(),
        projected.getCoordinateSystem());
  }

  /** Whether the first coordinate is the latitude or northing. */
  public static boolean isNorthFirst(CoordinateReferenceSystem crs) {
    CoordinateSystem axes = crs.getCoordinateSystem();
    return axes.getDimension() > 1
        && axes.getAxis(0).getDirection().equals(AxisDirection.NORTH)
        && axes.getAxis(1).getDirection().equals(AxisDirection.EAST);
  }

  /** The horizontal part of a system, with x first. */
  public static CoordinateReferenceSystem eastFirst(CoordinateReferenceSystem crs, String source) {
    CoordinateReferenceSystem flat = CRS.getHorizontalCRS(crs);
    if (!(flat instanceof GeographicCRS) && !(flat instanceof ProjectedCRS)) {
      throw new InputException(
          source
              + ": "
              + Words.quote(crs.getName().getCode())
              + " is neither a geographic nor a projected system. Name one that is with"
              + " --sites-crs or --crs.");
    }
    if (flat instanceof GeographicCRS && epsgCode(flat).equals(Optional.of(4326))) {
      return WGS84;
    }
    try {
      return isNorthFirst(flat)
          ? CRS.parseWKT(wkt(flat).replaceAll(",\\s*AXIS\\[[^]]*]", ""))
          : flat;
    } catch (FactoryException unexpected) {
      throw new InputException(
          source + ": its coordinate system cannot be put east first. Use --sites-crs.",
          unexpected);
    }
  }

  /** The EPSG code that a system carries. None is searched for, which can take many seconds. */
  public static Optional<Integer> epsgCode(CoordinateReferenceSystem crs) {
    if (crs.equals(WGS84)) {
      return Optional.of(4326);
    }
    return crs.getIdentifiers().stream()
        .filter(
            id -> "EPSG".equalsIgnoreCase(id.getCodeSpace()) && id.getCode().matches("\\d{1,9}"))
        .map(id -> Integer.valueOf(id.getCode()))
        .findFirst();
  }

  /** A system as WKT 1: as it was given, if it was given so. */
  public static String wkt(CoordinateReferenceSystem crs) {
    if (crs.equals(WGS84)) {
      return WGS84_WKT;
    }
    String remarks = String.valueOf(crs.getRemarks());
    if (remarks.startsWith("PROJCS[")) {
      return remarks;
    }
    return inCommonSpelling(
        crs instanceof Formattable own ? own.toWKT(Formattable.SINGLE_LINE, false) : crs.toWKT());
  }

  /** GDAL misreads GeoTools' polar axes, and its names for two methods. Both know ESRI's. */
  private static String inCommonSpelling(String wkt) {
    String pole = wkt.matches("(?is).*\"standard_parallel_1\", *-.*") ? "South" : "North";
    return wkt.replaceAll(",\\s*AXIS\\[\"[^\"]*\",\\s*\"[^\"]*\"]", "")
        .replace(
            "PROJECTION[\"Oblique_Mercator\"",
            "PROJECTION[\"Hotine_Oblique_Mercator_Azimuth_Center\"")
        .replace(
            "PROJECTION[\"Polar Stereographic (variant B)\"",
            "PROJECTION[\"Stereographic_" + pole + "_Pole\"");
  }

  /** A system's name, with its code if it has one. */
  public static String title(CoordinateReferenceSystem crs) {
    String name = crs.equals(WGS84) ? "WGS 84" : crs.getName().getCode();
    return name + epsgCode(crs).map(code -> " (EPSG:" + code + ")").orElse("");
  }
}
