package org.cladeatlas.adapter.geo.projection;

import static org.cladeatlas.adapter.geo.projection.Parameter.AZIMUTH;
import static org.cladeatlas.adapter.geo.projection.Parameter.FIRST_PARALLEL;
import static org.cladeatlas.adapter.geo.projection.Parameter.GRID_ANGLE;
import static org.cladeatlas.adapter.geo.projection.Parameter.HEIGHT;
import static org.cladeatlas.adapter.geo.projection.Parameter.LATITUDE;
import static org.cladeatlas.adapter.geo.projection.Parameter.SCALE;
import static org.cladeatlas.adapter.geo.projection.Parameter.SECOND_PARALLEL;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The projections that are implemented, each with its name in GDAL's WKT 1 (empty if it has none),
 * its words in a PROJ string, and the parameters that it has besides a longitude and a false
 * origin.
 */
public enum Method {
  TRANSVERSE_MERCATOR("Transverse_Mercator", "tmerc", LATITUDE, SCALE),
  MERCATOR_1SP("Mercator_1SP", "merc", SCALE),
  MERCATOR_2SP("Mercator_2SP", "merc", FIRST_PARALLEL),
  HOTINE("Hotine_Oblique_Mercator", "omerc +no_uoff", LATITUDE, AZIMUTH, GRID_ANGLE, SCALE),
  HOTINE_CENTRE(
      "Hotine_Oblique_Mercator_Azimuth_Center", "omerc", LATITUDE, AZIMUTH, GRID_ANGLE, SCALE),
  HOTINE_TWO_POINTS("", "omerc", LATITUDE, FIRST_PARALLEL, SECOND_PARALLEL, SCALE),
  LABORDE("Laborde_Oblique_Mercator", "labrd", LATITUDE, AZIMUTH, SCALE),
  LAMBERT_1SP("Lambert_Conformal_Conic_1SP", "lcc", LATITUDE, SCALE),
  LAMBERT_2SP("Lambert_Conformal_Conic_2SP", "lcc", LATITUDE, FIRST_PARALLEL, SECOND_PARALLEL),
  LAMBERT_SCALED("", "lcc", LATITUDE, FIRST_PARALLEL, SECOND_PARALLEL, SCALE),
  LAMBERT_BELGIUM(
      "Lambert_Conformal_Conic_2SP_Belgium", "lcc", LATITUDE, FIRST_PARALLEL, SECOND_PARALLEL),
  ALBERS("Albers_Conic_Equal_Area", "aea", LATITUDE, FIRST_PARALLEL, SECOND_PARALLEL),
  EQUIDISTANT_CONIC("Equidistant_Conic", "eqdc", LATITUDE, FIRST_PARALLEL, SECOND_PARALLEL),
  KROVAK("Krovak", "krovak", LATITUDE, AZIMUTH, FIRST_PARALLEL, SCALE),
  STEREOGRAPHIC("Stereographic", "stere", LATITUDE, SCALE),
  /** Its latitude is that of the parallel which has the scale. */
  POLAR_STEREOGRAPHIC("Polar_Stereographic", "stere", LATITUDE, SCALE),
  DOUBLE_STEREOGRAPHIC("Oblique_Stereographic", "sterea", LATITUDE, SCALE),
  AZIMUTHAL_EQUAL_AREA("Lambert_Azimuthal_Equal_Area", "laea", LATITUDE),
  AZIMUTHAL_EQUIDISTANT("Azimuthal_Equidistant", "aeqd", LATITUDE),
  GNOMONIC("Gnomonic", "gnom", LATITUDE),
  ORTHOGRAPHIC("Orthographic", "ortho", LATITUDE),
  PERSPECTIVE("", "nsper", LATITUDE, HEIGHT),
  GEOSTATIONARY("Geostationary_Satellite", "geos", HEIGHT),
  CASSINI("Cassini_Soldner", "cass", LATITUDE),
  HYPERBOLIC_CASSINI("", "cass +hyperbolic", LATITUDE),
  POLYCONIC("Polyconic", "poly", LATITUDE),
  BONNE("Bonne", "bonne", FIRST_PARALLEL),
  NEW_ZEALAND("New_Zealand_Map_Grid", "nzmg", LATITUDE),
  GUAM("", "aeqd +guam", LATITUDE),
  COLOMBIA_URBAN("", "col_urban", LATITUDE, HEIGHT),
  CYLINDRICAL_EQUAL_AREA("Cylindrical_Equal_Area", "cea", FIRST_PARALLEL),
  EQUIRECTANGULAR("Equirectangular", "eqc", LATITUDE, FIRST_PARALLEL),
  MILLER("Miller_Cylindrical", "mill"),
  COMPACT_MILLER("Compact_Miller", "comill"),
  PATTERSON("Patterson", "patterson"),
  GALL("Gall_Stereographic", "gall"),
  TIMES("Times", "times"),
  SINUSOIDAL("Sinusoidal", "sinu"),
  MOLLWEIDE("Mollweide", "moll"),
  HOMOLOSINE("Goode_Homolosine", "goode"),
  HOMOLOSINE_LAND("Interrupted_Goode_Homolosine", "igh"),
  HOMOLOSINE_OCEANS("", "igh_o"),
  ECKERT_1("Eckert_I", "eck1"),
  ECKERT_2("Eckert_II", "eck2"),
  ECKERT_3("Eckert_III", "eck3"),
  ECKERT_4("Eckert_IV", "eck4"),
  ECKERT_5("Eckert_V", "eck5"),
  ECKERT_6("Eckert_VI", "eck6"),
  WAGNER_4("Wagner_IV", "wag4"),
  WAGNER_5("Wagner_V", "wag5"),
  WAGNER_7("Wagner_VII", "wag7"),
  WINKEL_1("Winkel_I", "wink1", FIRST_PARALLEL),
  WINKEL_2("Winkel_II", "wink2", FIRST_PARALLEL),
  WINKEL_TRIPEL("Winkel_Tripel", "wintri", FIRST_PARALLEL),
  CRASTER("Craster_Parabolic", "crast"),
  QUARTIC_AUTHALIC("Quartic_Authalic", "qua_aut"),
  FLAT_POLAR_QUARTIC("Flat_Polar_Quartic", "mbtfpq"),
  KAVRAYSKIY_7("", "kav7"),
  LOXIMUTHAL("Loximuthal", "loxim", LATITUDE),
  NATURAL_EARTH("Natural_Earth", "natearth"),
  NATURAL_EARTH_2("Natural_Earth_II", "natearth2"),
  EQUAL_EARTH("Equal_Earth", "eqearth"),
  ROBINSON("Robinson", "robin"),
  AITOFF("Aitoff", "aitoff"),
  HAMMER("", "hammer"),
  VAN_DER_GRINTEN("VanDerGrinten", "vandg");

  public final String wktName;
  public final String projWords;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Parameter> own;

  Method(String wktName, String projWords, Parameter... own) {
    this.wktName = wktName;
    this.projWords = projWords;
    this.own = List.of(own);
  }

  /**
   * The name of the provider with which GeoTools gets it right, or null if it needs our supplement.
   *
   * @param latitude that of its origin
   */
  public @Nullable String inGeoTools(boolean onSphere, double latitude) {
    return switch (this) {
      case MERCATOR_1SP, MERCATOR_2SP, HOTINE, NEW_ZEALAND -> wktName;
      case LAMBERT_1SP, LAMBERT_2SP, LAMBERT_BELGIUM, ALBERS -> wktName;
      case STEREOGRAPHIC, DOUBLE_STEREOGRAPHIC, GNOMONIC -> wktName;
      case AZIMUTHAL_EQUAL_AREA, AZIMUTHAL_EQUIDISTANT -> wktName;
      case SINUSOIDAL, ECKERT_4, WAGNER_4, WAGNER_5 -> wktName;
      case TRANSVERSE_MERCATOR, CASSINI, ORTHOGRAPHIC -> onSphere ? wktName : null;
      case HYPERBOLIC_CASSINI -> onSphere ? CASSINI.wktName : null;
      case HOTINE_CENTRE -> "Oblique_Mercator";
      case HOTINE_TWO_POINTS -> "Hotine_Oblique_Mercator_Two_Point_Center";
      case LAMBERT_SCALED -> LAMBERT_2SP.wktName;
      case EQUIDISTANT_CONIC -> "CT_Equidistant_Conic";
      case POLAR_STEREOGRAPHIC -> "Stereographic_" + (latitude < 0 ? "South" : "North") + "_Pole";
      case GEOSTATIONARY -> "GEOS";
      case EQUIRECTANGULAR -> "Equidistant_Cylindrical";
      default -> null;
    };
  }

  /** Whether the method makes use of a parameter. */
  public boolean takes(Parameter parameter) {
    return switch (parameter) {
      case EASTING, NORTHING, RADIUS -> true;
      case LONGITUDE -> this != HOTINE_TWO_POINTS;
      case FIRST_LONGITUDE, SECOND_LONGITUDE -> this == HOTINE_TWO_POINTS;
      default -> own.contains(parameter);
    };
  }
}
