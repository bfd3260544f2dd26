package org.cladeatlas.adapter.geo.definition;

import static java.util.Map.entry;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.cladeatlas.adapter.geo.datum.Tables;
import org.cladeatlas.adapter.geo.projection.Method;
import org.cladeatlas.adapter.geo.projection.Parameter;

/**
 * The names that EPSG, ESRI and GeoTools have for methods and parameters where they are not GDAL's,
 * each as {@link Tables#key} gives it.
 */
final class Spellings {
  private static final Map<Method, String> METHODS =
      Map.ofEntries(
          entry(
              Method.TRANSVERSE_MERCATOR,
              "gausskruger transversemercatorcomplex transversemercator3d transversemercatorsouthorientated"),
          entry(
              Method.MERCATOR_1SP,
              "mercatorvarianta mercator1spspherical popularvisualisationpseudomercator"),
          entry(Method.MERCATOR_2SP, "mercator mercatorvariantb mercatorauxiliarysphere"),
          entry(
              Method.HOTINE,
              "hotineobliquemercatorvarianta hotineobliquemercatorazimuthnaturalorigin"
                  + " rectifiedskeworthomorphicnaturalorigin"),
          entry(
              Method.HOTINE_CENTRE,
              "hotineobliquemercatorvariantb obliquemercator rectifiedskeworthomorphiccenter"),
          entry(Method.HOTINE_TWO_POINTS, "hotineobliquemercatortwopointcenter"),
          entry(Method.LAMBERT_1SP, "lambertconicconformal1sp"),
          entry(Method.LAMBERT_2SP, "lambertconicconformal2sp lambertconformalconic"),
          entry(Method.LAMBERT_SCALED, "lambertconicconformal2spmichigan"),
          entry(Method.LAMBERT_BELGIUM, "lambertconicconformal2spbelgium"),
          entry(Method.ALBERS, "albers albersequalarea"),
          entry(Method.EQUIDISTANT_CONIC, "ctequidistantconic"),
          entry(Method.KROVAK, "krovaknorthorientated krovakobliqueconicconformal"),
          entry(
              Method.POLAR_STEREOGRAPHIC,
              "polarstereographicvarianta polarstereographicvariantb stereographicnorthpole"
                  + " stereographicsouthpole"),
          entry(Method.DOUBLE_STEREOGRAPHIC, "doublestereographic"),
          entry(Method.AZIMUTHAL_EQUAL_AREA, "lambertazimuthalequalareaspherical"),
          entry(Method.AZIMUTHAL_EQUIDISTANT, "modifiedazimuthalequidistant"),
          entry(Method.ORTHOGRAPHIC, "orthographicspherical local"),
          entry(Method.PERSPECTIVE, "verticalperspective verticalnearsideperspective"),
          entry(Method.GEOSTATIONARY, "geostationarysatellitesweepy geos"),
          entry(Method.CASSINI, "cassini"),
          entry(Method.HYPERBOLIC_CASSINI, "hyperboliccassinisoldner"),
          entry(Method.POLYCONIC, "americanpolyconic"),
          entry(Method.GUAM, "guamprojection"),
          entry(Method.COLOMBIA_URBAN, "colombiaurban igacplanocartesiano"),
          entry(
              Method.CYLINDRICAL_EQUAL_AREA,
              "behrmann lambertcylindricalequalarea lambertcylindricalequalareaspherical"),
          entry(
              Method.EQUIRECTANGULAR,
              "platecarree equidistantcylindrical equidistantcylindricalspherical"),
          entry(Method.HOMOLOSINE_OCEANS, "interruptedgoodehomolosineocean"),
          entry(Method.VAN_DER_GRINTEN, "vandergrinteni worldvandergrinteni"));

  private static final Map<Parameter, String> PARAMETERS =
      Map.of(
          Parameter.LATITUDE,
          "latitudeofcenter latitudeofnaturalorigin latitudeoffalseorigin latitudeofprojectioncentre"
              + " latitudeoftopocentricorigin centralparallel",
          Parameter.LONGITUDE,
          "longitudeofcenter longitudeoforigin longitudeofnaturalorigin longitudeoffalseorigin"
              + " longitudeofprojectioncentre longitudeoftopocentricorigin",
          Parameter.FIRST_PARALLEL,
          "latitudeof1ststandardparallel latitudeofstandardparallel pseudostandardparallel1"
              + " latitudeofpseudostandardparallel latitudeof1stpoint",
          Parameter.SECOND_PARALLEL,
          "latitudeof2ndstandardparallel latitudeof2ndpoint",
          Parameter.AZIMUTH,
          "azimuthofinitialline azimuthatprojectioncentre colatitudeofconeaxis",
          Parameter.GRID_ANGLE,
          "anglefromrectifiedtoskewgrid xyplanerotation",
          Parameter.SCALE,
          "scalefactoratnaturalorigin scalefactoroninitialline scalefactoratprojectioncentre"
              + " scalefactoronpseudostandardparallel ellipsoidscalingfactor",
          Parameter.HEIGHT,
          "height viewpointheight projectionplaneoriginheight",
          Parameter.EASTING,
          "eastingatfalseorigin eastingatprojectioncentre",
          Parameter.NORTHING,
          "northingatfalseorigin northingatprojectioncentre");

  private Spellings() {}

  static Optional<Method> method(String key) {
    return Arrays.stream(Method.values())
        .filter(each -> isNamed(key, each.wktName, METHODS.getOrDefault(each, "")))
        .findFirst();
  }

  static Optional<Parameter> parameter(String key) {
    return Arrays.stream(Parameter.values())
        .filter(each -> isNamed(key, each.wktName, PARAMETERS.getOrDefault(each, "")))
        .findFirst();
  }

  private static boolean isNamed(String key, String usual, String others) {
    return !key.isEmpty()
        && (key.equals(Tables.key(usual)) || (" " + others + " ").contains(" " + key + " "));
  }
}
