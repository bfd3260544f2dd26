package org.cladeatlas.adapter.geo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cladeatlas.adapter.geo.datum.Tables;
import org.cladeatlas.adapter.geo.definition.Conversion;
import org.cladeatlas.adapter.geo.definition.Definition;
import org.cladeatlas.adapter.geo.definition.Registry;
import org.cladeatlas.adapter.geo.projection.Method;
import org.cladeatlas.adapter.geo.projection.Parameter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A two-dimensional coordinate system, with its way to and from the degrees of WGS 84. */
public final class Geodetic {
  /** Longitude and latitude on WGS 84. */
  public static final Geodetic WGS84 = new Geodetic(Registry.WGS84);

  private static final double METRES_PER_DEGREE = 111_320;

  /** Nearer a pole than this, a datum shift would tear the outline of a world map. */
  private static final double LAST_SHIFTED_LATITUDE = 89.9;

  final Definition definition;

  private final Registry.Entry entry;
  private final double meridian;

  Geodetic(Registry.Entry entry) {
    this.entry = entry;
    definition = entry.definition();
    meridian = definition.centralMeridian();
  }

  /** Its name. */
  public String name() {
    return definition.name();
  }

  /** Its name, with its code if it has one. */
  public String title() {
    return name() + code().map(code -> " (" + code + ")").orElse("");
  }

  /** Its code, such as EPSG:4326 or ESRI:54009. */
  public Optional<String> code() {
    return Optional.ofNullable(entry.code());
  }

  /** Its definition in WKT 1, as GDAL and QGIS read it. */
  public String wkt() {
    return entry.wkt();
  }

  /** Its definition for a shapefile: in ESRI's dialect if it has a code or was given so. */
  public String prj() {
    return entry.prj();
  }

  /** What the user should know before trusting positions in it. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (isDisputed()) {
      warnings.add(
          "Programs, and versions of GDAL and QGIS, disagree on the formula of "
              + title()
              + ", so positions may differ from theirs by 700 m or more. Prefer another system.");
    }
    if (code().isPresent() && !equals(WGS84)) {
      Registry.differentSuccessor(entry)
          .ifPresent(
              next ->
                  warnings.add(
                      title()
                          + " is deprecated. GDAL takes that code for "
                          + next
                          + ", which is defined differently, and may show the layers elsewhere. Prefer another system."));
    }
    return warnings;
  }

  private boolean isDisputed() {
    Conversion conversion = definition.conversion();
    if (conversion == null || conversion.method() != Method.AZIMUTHAL_EQUAL_AREA) {
      return conversion != null && conversion.method() == Method.LAMBERT_BELGIUM;
    }
    // The US National Atlas is on a sphere, which its WKT 1 does not say.
    return definition.datum().ellipsoid().flattening() > 0
        && (Tables.key(name()).contains("nationalatlas")
            || (conversion.values().containsKey(Parameter.RADIUS) && code().isPresent()));
  }

  /** Whether its coordinates are angles. */
  public boolean isGeographic() {
    return definition.conversion() == null;
  }

  /** The size of the unit, if it is geographic. */
  public double degreesPerUnit() {
    return definition.degreesPerUnit();
  }

  /** The size of the unit; for angles, on the equator. */
  public double metresPerUnit() {
    Conversion conversion = definition.conversion();
    return conversion == null ? METRES_PER_DEGREE * degreesPerUnit() : conversion.metresPerUnit();
  }

  /** The Greenwich longitude opposite to which the system cuts the globe. */
  public double centralMeridian() {
    return meridian;
  }

  /** A longitude brought into -180 to 180. */
  public static double wrap(double longitude) {
    return Definition.wrap(longitude);
  }

  /** Longitude and latitude on WGS 84, or null for a point that is not on the globe. */
  public @Nullable Coordinate toDegrees(Coordinate point) {
    Coordinate own = definition.inverse(point);
    if (own == null || !isShifted(own.y)) {
      return own;
    }
    Coordinate degrees = definition.datum().toWgs84(own);
    // A shape that ends at 180 degrees still does.
    return Math.abs(own.x) == 180 ? new Coordinate(own.x, degrees.y) : degrees;
  }

  /** Whether a point is within the globe's outline, beyond which some projections repeat it. */
  public boolean isOnGlobe(Coordinate point) {
    Coordinate own = definition.inverse(point);
    Coordinate back = own == null ? null : fromOwnDegrees(own);
    return back != null && (isGeographic() || back.distance(point) * metresPerUnit() < 10_000);
  }

  /**
   * The point for a longitude and latitude on WGS 84, or null where the projection has none. The
   * datum shift takes no point across the cut opposite the central meridian.
   */
  public @Nullable Coordinate fromDegrees(double longitude, double latitude) {
    double east = wrap(longitude - meridian);
    double north = Math.max(-90, Math.min(90, latitude));
    if (!isShifted(north)) {
      return definition.forward(east, north);
    }
    Coordinate own = definition.datum().fromWgs84(new Coordinate(wrap(longitude), north));
    double shifted = Math.abs(east) > 180 - 1e-6 ? east : east + wrap(own.x - longitude);
    return definition.forward(Math.max(-180, Math.min(180, shifted)), own.y);
  }

  /** The point for Greenwich degrees on its own datum. */
  @Nullable Coordinate fromOwnDegrees(Coordinate degrees) {
    return definition.forward(wrap(degrees.x - meridian), Math.max(-90, Math.min(90, degrees.y)));
  }

  private boolean isShifted(double latitude) {
    return definition.datum().moves() && Math.abs(latitude) < LAST_SHIFTED_LATITUDE;
  }
}
