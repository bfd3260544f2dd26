package org.cladeatlas.adapter.geo;

import static org.assertj.core.api.Assertions.assertThat;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.JTS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

class GeoToolsSystemsTest {
  /** GeoTools and PROJ do not always choose the same datum shift. */
  private static final double METRES = 15;

  private static Coordinate byGeoTools(CoordinateReferenceSystem crs, double east, double north)
      throws Exception {
    return JTS.transform(
        new Coordinate(east, north), null, CRS.findMathTransform(DefaultGeographicCRS.WGS84, crs));
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:6933, 20, 45",
    "EPSG:8857, 20, 45",
    "EPSG:5513, 15, 50",
    "EPSG:5514, 15, 50",
    "EPSG:27572, 2, 47",
    "EPSG:2053, 28, -26",
    "EPSG:3035, 20, 45",
    "EPSG:32661, 20, 80",
    "EPSG:4312, 14, 47",
    "ESRI:54042, 20, 45",
    "ESRI:54030, 150, 80",
    "ESRI:54029, 20, 45",
    "ESRI:102034, 20, 80",
    "ESRI:102100, 20, 45",
    "+proj=eck4 +x_0=5000, 20, 45",
    "+proj=natearth, 20, 45",
    "+proj=omerc +lat_0=40 +lat_1=30 +lon_1=0 +lat_2=60 +lon_2=60, 20, 45",
    "+proj=laea +lat_0=10 +lon_0=20 +datum=WGS84, 25, 5",
    "+proj=natearth +datum=OSGB36 +units=ft, -1, 52"
  })
  void aHostThatTransformsOurResultsGetsThePlacesThatWeMeant(String text, double east, double north)
      throws Exception {
    Geodetic system = Systems.given(text, "--crs");
    CoordinateReferenceSystem crs = GeoToolsSystems.of(system);
    Coordinate ours = system.fromDegrees(east, north);
    assertThat(byGeoTools(crs, east, north).distance(ours) * system.metresPerUnit())
        .isLessThan(METRES);
    Coordinate back =
        JTS.transform(ours, null, CRS.findMathTransform(crs, DefaultGeographicCRS.WGS84));
    assertThat(back.distance(new Coordinate(east, north))).isLessThan(METRES / 7e4);
    assertThat(CRS.toSRS(crs)).isEqualTo(text);
    for (String other : new String[] {"EPSG:3857", "ESRI:54077"}) {
      Geodetic next = Systems.given(other, "--crs");
      Coordinate there =
          JTS.transform(ours, null, CRS.findMathTransform(crs, GeoToolsSystems.of(next)));
      assertThat(there.distance(next.fromDegrees(east, north))).isLessThan(2 * METRES);
    }
    Geodetic again = GeoToolsSystems.from(crs, "sites");
    assertThat(new Reprojection(system, again).isIdentity()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:4326, 20, 45",
    "EPSG:4807, 2, 47",
    "EPSG:3857, 20, 45",
    "EPSG:27572, 2, 47",
    "EPSG:2053, 28, -26",
    "EPSG:2056, 8, 47",
    "EPSG:2263, -74, 41",
    "EPSG:3035, 20, 45",
    "EPSG:3031, 20, -80",
    "EPSG:3413, 20, 80",
    "EPSG:32661, 20, 80",
    "EPSG:32761, 20, -80",
    "ESRI:54009, 20, 45",
    "ESRI:54012, 20, 45",
    "ESRI:102026, 90, 45",
    "EPSG:31467, 9, 50"
  })
  void aHostsCoordinatesAreReadInEitherAxisOrder(String code, double east, double north)
      throws Exception {
    for (boolean eastFirst : new boolean[] {false, true}) {
      CoordinateReferenceSystem crs = CRS.decode(code, eastFirst);
      Coordinate point = byGeoTools(crs, east, north);
      Geodetic system = GeoToolsSystems.from(crs, "sites");
      Coordinate place =
          system.toDegrees(
              GeoToolsSystems.isNorthFirst(crs) ? new Coordinate(point.y, point.x) : point);
      assertThat(place.distance(new Coordinate(east, north))).isLessThan(METRES / 7e4);
      assertThat(system.code()).contains(code);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:3035", "EPSG:3857", "EPSG:27700", "EPSG:3068", "ESRI:54009"})
  void aCodeGivesTheObjectThatAHostHasForIt(String code) throws Exception {
    assertThat(GeoToolsSystems.of(Systems.given(code, "--crs"))).isEqualTo(CRS.decode(code, true));
  }

  @Test
  void aCodeThatIsNewerThanOurTablesComesFromGeoTools() {
    Geodetic system = Systems.given("EPSG:10329", "--crs");
    assertThat(system.code()).contains("EPSG:10329");
    assertThat(system.fromDegrees(18, 0).distance(new Coordinate(500_000, 0))).isLessThan(1);
  }
}
