package org.cladeatlas.adapter.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cladeatlas.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** The expected positions are those of PROJ 9.1.1 through GDAL 3.6.2. */
class SystemsTest {
  private static final String WGS84 =
      "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]]";
  private static final String LAMBERT_II_WKT2 =
      """
      PROJCRS["Own", BASEGEOGCRS["NTF (Paris)",
          DATUM["Nouvelle Triangulation Francaise (Paris)",
            ELLIPSOID["Clarke 1880 (IGN)",6378249.2,293.466021293627,LENGTHUNIT["metre",1]]],
          PRIMEM["Paris",2.5969213,ANGLEUNIT["grad",0.0157079632679489]]],
        CONVERSION["Own", METHOD["Lambert Conic Conformal (1SP)"],
          PARAMETER["Latitude of natural origin",52,ANGLEUNIT["grad",0.0157079632679489]],
          PARAMETER["Scale factor at natural origin",0.99987742,SCALEUNIT["unity",1]],
          PARAMETER["False easting",600,LENGTHUNIT["kilometre",1000]],
          PARAMETER["False northing",2200000,LENGTHUNIT["metre",1]]],
        CS[Cartesian,2], AXIS["(X)",east,LENGTHUNIT["metre",1]], AXIS["(Y)",north,LENGTHUNIT["metre",1]]]
      """;

  private static Geodetic given(String text) {
    return Systems.given(text, "--crs");
  }

  private static void assertPlaces(Geodetic system, double east, double north, double x, double y) {
    Coordinate point = new Coordinate(x, y);
    assertThat(system.fromDegrees(east, north).distance(point) * system.metresPerUnit())
        .isLessThan(0.1);
    assertThat(system.toDegrees(point).distance(new Coordinate(east, north))).isLessThan(3e-6);
  }

  private static String mercator(String name, String more) {
    return "PROJCS[\""
        + name
        + "\","
        + WGS84
        + ",PROJECTION[\"Mercator_1SP\"],UNIT[\"metre\",1]"
        + more
        + "]";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EPSG:6933 | 20 | 45 | 1929725.605 | 5180102.329",
        "ESRI:54017 | 20 | 45 | 1929725.605 | 5180102.329",
        "EPSG:5513 | 15 | 50 | 1058147.274 | 703011.882",
        "EPSG:5514 | 15 | 50 | -703011.882 | -1058147.274",
        "EPSG:8857 | 20 | 45 | 1643608.305 | 5466867.760",
        "EPSG:3857 | 20 | 45 | 2226389.816 | 5621521.486",
        "EPSG:28992 | 5 | 52 | 128410.085 | 445806.509",
        "EPSG:31287 | 14 | 47 | 450741.869 | 344703.130",
        "EPSG:4312 | 14 | 47 | 14.000795 | 47.000437",
        "ESRI:54009 | 20 | 45 | 1615404.967 | 5340244.912",
        "ESRI:54030 | 20 | 45 | 1693403.095 | 4805073.647",
        "ESRI:102003 | -90 | 40 | 507398.537 | 296214.141",
        "ESRI:54042 | 20 | 45 | 1582071.980 | 5019826.747",
        "ESRI:54012 | 20 | 45 | 1649055.461 | 5555710.741",
        "EPSG:2053 | 29 | -26 | 0 | 2876834.573",
        "EPSG:32661 | 20 | 80 | 2380651.707 | 954168.029",
        "EPSG:2263 | -74 | 41 | 984250 | 303606.863",
        "EPSG:2056 | 8 | 47 | 2642695.420 | 1205590.522",
        "EPSG:27572 | 2 | 47 | 574407.684 | 2222291.959",
        "+proj=hammer +datum=WGS84 | 1 | 51 | 77616.213 | 5491757.895",
        "+proj=mill +datum=WGS84 | 1 | 51 | 111195.052 | 6221645.228",
        "+proj=goode | 1 | 51 | 75053.328 | 5641022.134",
        "+proj=omerc +lat_0=50 +lonc=2 +alpha=120 +gamma=0 +datum=WGS84 | 1 | 51 | -131852.848 | -4939.782",
        "+proj=omerc +lat_0=40 +lat_1=30 +lon_1=0 +lat_2=60 +lon_2=60 | 20 | 45 | 843524.197 | 609115.432",
        "+proj=eck4 +x_0=5000 +y_0=-7000 | 20 | 45 | 1654055.461 | 5548710.741",
        "+proj=wintri | 20 | 45 | 1986693.239 | 5019826.747",
        "+proj=robin +lon_0=150 | -170 | 10 | 3761690.376 | 1069519.161",
        "+proj=utm +zone=33 +south +ellps=clrk80 +towgs84=-50,-7,-170 +units=km | 14 | -9 | 390.073101 | 9005.156279"
      })
  void placesAreWhereProjPutsThemAlsoByWhatWeWrite(
      String text, double east, double north, double x, double y) {
    Geodetic system = given(text);
    assertPlaces(system, east, north, x, y);
    for (String written : new String[] {system.wkt(), system.prj()}) {
      assertPlaces(given(written), east, north, x, y);
      assertThat(given(written).code()).isEqualTo(system.code());
      assertThat(written.contains("TOWGS84")).isEqualTo(text.contains("towgs84"));
    }
  }

  @Test
  void wkt2IsReadInItsOwnUnits() {
    assertPlaces(given(LAMBERT_II_WKT2), 2, 47, 574407.684, 2222291.959);
    assertPlaces(given(given(LAMBERT_II_WKT2).prj()), 2, 47, 574407.684, 2222291.959);
  }

  @Test
  void webMercatorIsToldByItsExtensionOrItsName() {
    String extension = ",EXTENSION[\"PROJ4\",\"+proj=merc +a=6378137 +b=6378137 +nadgrids=@null\"]";
    assertPlaces(given(mercator("Own", extension)), 20, 45, 2226389.816, 5621521.486);
    assertPlaces(given(mercator("WGS 84 / Pseudo-Mercator", "")), 20, 45, 2226389.816, 5621521.486);
    assertPlaces(given(mercator("Own", "")), 20, 45, 2226389.816, 5591295.919);
  }

  @Test
  void aCodeThatTheParametersBelieIsDropped() {
    Geodetic edited = given(given("EPSG:32633").wkt().replace("500000", "400000"));
    assertThat(edited.code()).isEmpty();
    assertThat(edited.wkt()).doesNotContain("32633");
    assertPlaces(edited, 15, 0, 400_000, 0);
    assertThat(given(mercator("Own", ",AUTHORITY[\"EPSG\",\"0\"]")).code()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "27700",
        "epsg:27700",
        " EPSG: 27700\n",
        "ESRI:27700",
        "EPSG:27700 - OSGB36 / British National Grid",
        "EPSG:27700+5701",
        "EPSG:7405",
        "+init=epsg:27700",
        "urn:ogc:def:crs:EPSG::27700",
        "urn:ogc:def:crs:EPSG:6.6:27700",
        "http://www.opengis.net/def/crs/EPSG/0/27700",
        "http://www.opengis.net/gml/srs/epsg.xml#27700"
      })
  void aCodeMayBeSpeltInManyWays(String text) {
    assertThat(given(text).code()).contains("EPSG:27700");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"WGS84", "EPSG:4979", "OGC:CRS84", "+proj=longlat +datum=WGS84 +no_defs", WGS84})
  void wgs84IsAlwaysTheSameObject(String text) {
    assertThat(given(text)).isSameAs(Geodetic.WGS84);
  }

  @Test
  void anEsriNumberThatIsCalledEpsgIsStillRead() {
    assertThat(given("EPSG:102003").code()).contains("ESRI:102003");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ESRI:54050 | 'World_Fuller' (ESRI:54050) cannot be used, as its projection 'Fuller'",
        "EPSG:5515 | its projection 'Krovak_Modified' is not implemented",
        "+proj=bertin1953 | its projection 'bertin1953' is not implemented",
        "+proj=robin +lon_wrap=180 | '+lon_wrap=180' is not implemented",
        "+proj=robin +ellps=egg | '+ellps=egg' is not implemented",
        "+proj=robin +lon_0=10d30 | '10d30' is not a plain number",
        "+proj=aea +lat_1=30 +lat_2=-30 | give no projection",
        "+proj=laea +lat_0=100 | past 90",
        "+proj=omerc +lat_0=40 | give no projection",
        "ESRI:54025 | Two_Point_Natural_Origin' is not implemented",
        "+proj=utm | +zone",
        "+proj=lcc +lat_1=46.8 | needs +lat_2",
        "EPSG:4978 | neither a geographic nor a projected",
        "EPSG:999999 | 'EPSG:999999' is not understood",
        "PROJCS[\"Cut short\",GEOGCS[ | is not understood",
        "LOCAL_CS[\"Plot\",UNIT[\"metre\",1]] | 'Plot' cannot be used"
      })
  void whatCannotBeGotRightIsRefusedByName(String text, String words) {
    assertThatThrownBy(() -> given(text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--crs: ")
        .hasMessageContaining(words);
  }

  @Test
  void aParameterThatWouldBeIgnoredIsRefused() {
    assertThatThrownBy(() -> given(mercator("Own", ",PARAMETER[\"Azimuth\",10]")))
        .hasMessageContaining("'azimuth' of 'Mercator_1SP' is not implemented");
  }

  @Test
  void aDatumShiftTakesNoPointAcrossTheCut() {
    Geodetic tokyo = given("EPSG:4301");
    for (double east : new double[] {179.9999, 180, -179.9999, -180}) {
      assertThat(tokyo.fromDegrees(east, 35).x * Math.signum(east)).isBetween(179.99, 180.0);
    }
  }
}
