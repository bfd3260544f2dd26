package org.cladeatlas.adapter.geo.definition;

import java.util.Arrays;
import java.util.Optional;
import org.cladeatlas.adapter.geo.datum.Tables;
import org.cladeatlas.adapter.geo.projection.Method;
import org.cladeatlas.adapter.geo.projection.Parameter;

/**
 * The names that EPSG, ESRI and GeoTools have for methods and parameters where they are not GDAL's,
 * each as {@link Tables#key} gives it.
 */
final class Spellings {
  private static final String METHODS =
      """
      TRANSVERSE_MERCATOR gausskruger transversemercatorcomplex transversemercator3d
      TRANSVERSE_MERCATOR transversemercatorsouthorientated
      MERCATOR_1SP mercatorvarianta mercator1spspherical popularvisualisationpseudomercator
      MERCATOR_2SP mercator mercatorvariantb mercatorauxiliarysphere
      HOTINE hotineobliquemercatorvarianta hotineobliquemercatorazimuthnaturalorigin
      HOTINE rectifiedskeworthomorphicnaturalorigin
      HOTINE_CENTRE hotineobliquemercatorvariantb obliquemercator rectifiedskeworthomorphiccenter
      HOTINE_TWO_POINTS hotineobliquemercatortwopointcenter
      LAMBERT_1SP lambertconicconformal1sp
      LAMBERT_2SP lambertconicconformal2sp lambertconformalconic
      LAMBERT_SCALED lambertconicconformal2spmichigan
      LAMBERT_BELGIUM lambertconicconformal2spbelgium
      ALBERS albers albersequalarea
      EQUIDISTANT_CONIC ctequidistantconic
      KROVAK krovaknorthorientated krovakobliqueconicconformal
      POLAR_STEREOGRAPHIC polarstereographicvarianta polarstereographicvariantb stereographicnorthpole
      POLAR_STEREOGRAPHIC stereographicsouthpole
      DOUBLE_STEREOGRAPHIC doublestereographic
      AZIMUTHAL_EQUAL_AREA lambertazimuthalequalareaspherical
      AZIMUTHAL_EQUIDISTANT modifiedazimuthalequidistant
      ORTHOGRAPHIC orthographicspherical local
      PERSPECTIVE verticalperspective verticalnearsideperspective
      GEOSTATIONARY geostationarysatellitesweepy geos
      CASSINI cassini
      HYPERBOLIC_CASSINI hyperboliccassinisoldner
      POLYCONIC americanpolyconic
      GUAM guamprojection
      COLOMBIA_URBAN colombiaurban igacplanocartesiano
      CYLINDRICAL_EQUAL_AREA behrmann lambertcylindricalequalarea lambertcylindricalequalareaspherical
      EQUIRECTANGULAR platecarree equidistantcylindrical equidistantcylindricalspherical
      HOMOLOSINE_OCEANS interruptedgoodehomolosineocean
      VAN_DER_GRINTEN vandergrinteni worldvandergrinteni
      """;

  private static final String PARAMETERS =
      """
      LATITUDE latitudeofcenter latitudeofnaturalorigin latitudeoffalseorigin latitudeofprojectioncentre
      LATITUDE latitudeoftopocentricorigin centralparallel
      LONGITUDE longitudeofcenter longitudeoforigin longitudeofnaturalorigin longitudeoffalseorigin
      LONGITUDE longitudeofprojectioncentre longitudeoftopocentricorigin
      FIRST_PARALLEL latitudeof1ststandardparallel latitudeofstandardparallel pseudostandardparallel1
      FIRST_PARALLEL latitudeofpseudostandardparallel latitudeof1stpoint
      SECOND_PARALLEL latitudeof2ndstandardparallel latitudeof2ndpoint
      AZIMUTH azimuthofinitialline azimuthatprojectioncentre colatitudeofconeaxis
      GRID_ANGLE anglefromrectifiedtoskewgrid xyplanerotation
      SCALE scalefactoratnaturalorigin scalefactoroninitialline scalefactoratprojectioncentre
      SCALE scalefactoronpseudostandardparallel ellipsoidscalingfactor
      HEIGHT height viewpointheight projectionplaneoriginheight
      EASTING eastingatfalseorigin eastingatprojectioncentre
      NORTHING northingatfalseorigin northingatprojectioncentre
      """;

  private Spellings() {}

  static Optional<Method> method(String key) {
    return Arrays.stream(Method.values())
        .filter(each -> !key.isEmpty() && key.equals(Tables.key(each.wktName)))
        .findFirst()
        .or(() -> rowWith(key, METHODS).map(Method::valueOf));
  }

  static Optional<Parameter> parameter(String key) {
    return Arrays.stream(Parameter.values())
        .filter(each -> !key.isEmpty() && key.equals(Tables.key(each.wktName)))
        .findFirst()
        .or(() -> rowWith(key, PARAMETERS).map(Parameter::valueOf));
  }

  private static Optional<String> rowWith(String key, String table) {
    return table
        .lines()
        .filter(row -> (row + " ").contains(" " + key + " "))
        .map(row -> row.substring(0, row.indexOf(' ')))
        .findFirst();
  }
}
