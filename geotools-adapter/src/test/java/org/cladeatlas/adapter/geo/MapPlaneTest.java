package org.cladeatlas.adapter.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.basemap.Basemaps;
import org.cladeatlas.core.layer.Backdrop;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class MapPlaneTest {
  private static final Tree TREE = TreeFiles.parse("(a,b,c,d);");
  private static final String BRITISH_GRID_PRJ =
      "PROJCS[\"British_National_Grid\",GEOGCS[\"GCS_OSGB_1936\",DATUM[\"D_OSGB_1936\",SPHEROID[\"Airy_1830\",6377563.396,299.3249646]],"
          + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],"
          + "PARAMETER[\"False_Easting\",400000.0],PARAMETER[\"False_Northing\",-100000.0],PARAMETER[\"Central_Meridian\",-2.0],"
          + "PARAMETER[\"Scale_Factor\",0.9996012717],PARAMETER[\"Latitude_Of_Origin\",49.0],UNIT[\"Meter\",1.0]]";

  private static MapPlane plane(Geodetic from, String to, List<Double> extent, double... xy) {
    List<Site> sites =
        IntStream.range(0, xy.length / 2)
            .mapToObj(tip -> new Site(tip, new Coordinate(xy[2 * tip], xy[2 * tip + 1]), List.of()))
            .toList();
    return MapPlane.of(TREE, sites, from, to, extent);
  }

  @Test
  void sitesAcrossTheDateLineStayTogetherWithWestOnTheLeft() {
    List<Site> sites = plane(Geodetic.WGS84, null, null, 179, 0, -179, 0).sites();
    assertThat(sites.get(1).place().x - sites.get(0).place().x).isCloseTo(222_600, within(500.0));
  }

  @Test
  void aPrjIsKeptAsGivenAndGetsItsCodeAndItsDatumsShift() {
    Geodetic grid = Systems.declared(BRITISH_GRID_PRJ, "test");
    MapPlane kept = plane(grid, null, null, 530_000, 180_000, 325_000, 673_000);
    assertThat(kept.sites().get(0).place()).isEqualTo(new Coordinate(530_000, 180_000));
    assertThat(kept.system().prj()).isEqualTo(BRITISH_GRID_PRJ);
    assertThat(kept.system().code()).contains("EPSG:27700");
    MapPlane shifted = plane(grid, "EPSG:4326", null, 530_000, 180_000, 325_000, 673_000);
    assertThat(shifted.warnings()).isEmpty();
    assertThat(shifted.sites().get(0).place().distance(new Coordinate(-0.12835, 51.50399)))
        .isLessThan(1e-5);
  }

  @Test
  void aShiftThatIsNotKnownIsWarnedOfByName() {
    Geodetic grid = Systems.declared(BRITISH_GRID_PRJ.replace("D_OSGB_1936", "D_Own"), "test");
    assertThat(plane(grid, "EPSG:4326", null, 530_000, 180_000).warnings())
        .singleElement()
        .asString()
        .contains("British_National_Grid", "the sites may be off", "--sites-crs");
    assertThat(plane(grid, null, null, 530_000, 180_000).warnings())
        .singleElement()
        .asString()
        .contains("the base map may be off");
    assertThat(plane(Geodetic.WGS84, "EPSG:4267", null, -90, 40, 20, 45).warnings())
        .singleElement()
        .asString()
        .contains("NAD27 (EPSG:4267)", "at some of the sites");
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:5513, 15, 50, mirror image",
    "EPSG:31300, 4, 51, disagree",
    "EPSG:2163, -90, 40, EPSG:9311",
    "ESRI:54052, 20, 45, lobes",
    "EPSG:9311, -90, 40, disagree"
  })
  void aTreacherousSystemIsWarnedOfByName(String crs, double x, double y, String words) {
    assertThat(plane(Geodetic.WGS84, crs, null, x, y).warnings())
        .singleElement()
        .asString()
        .contains(crs, words);
  }

  @Test
  void anExtentMustHoldEverySiteStrictlyInside() {
    assertThatThrownBy(
            () -> plane(Geodetic.WGS84, null, List.of(0.0, 0.0, 10.0, 10.0), 5, 5, 10, 5))
        .hasMessageContaining("'b' at 10, 5 is outside --extent or on its edge");
    assertThatThrownBy(
            () -> plane(Geodetic.WGS84, "EPSG:3857", List.of(0.0, 0.0, 1e6, 1e6), 50, 5, 5, 5))
        .hasMessageContaining("'a'");
    assertThat(
            plane(Geodetic.WGS84, null, List.of(170.0, -5.0, -170.0, 5.0), 179, 0, -179, 0)
                .extent()
                .getWidth())
        .isBetween(2.1e6, 2.3e6);
  }

  @Test
  void northTurnsTowardsThePole() {
    MapPlane polar = plane(Geodetic.WGS84, "EPSG:3995", null, 0, 70, 90, 70);
    assertThat(polar.north(polar.sites().get(0).place())).isCloseTo(0, within(0.01));
    assertThat(polar.north(polar.sites().get(1).place())).isCloseTo(-90, within(0.01));
  }

  @Test
  void theScaleIsTrueWhereTheProjectionIsNot() {
    MapPlane mercator = plane(Geodetic.WGS84, "EPSG:3857", null, 0, 60, 1, 60);
    assertThat(mercator.metresPerUnit(mercator.sites().get(0).place()))
        .isCloseTo(0.5, within(0.01));
  }

  /** Each case has two sites on land and one at sea. A streak would flood or drain one of them. */
  @ParameterizedTest
  @CsvSource({
    ",          170,67,  -176,67, 179,55,    -170,50",
    ",          -45,78,  100,74,  0,89,      180,80",
    ",          0,-90,   180,-86, -30,-60,   150,-60",
    ",          -100,40, 100,-80, -30,0,     140,-50",
    "EPSG:3857, 170,67,  -176,67, 0,67,      -30,-17",
    "EPSG:4326, 170,67,  0,-85,   0,67,      0,-17",
    "EPSG:32633,15,50,   -4,40,   5,56,      -15,45"
  })
  void theBaseMapHasLandAndSeaWhereTheyAreAndNoSeam(
      String crs,
      double x1,
      double y1,
      double x2,
      double y2,
      double x3,
      double y3,
      double x4,
      double y4) {
    MapPlane plane = plane(Geodetic.WGS84, crs, null, x1, y1, x2, y2, x3, y3, x4, y4);
    Envelope frame = new Envelope();
    plane.sites().forEach(site -> frame.expandToInclude(site.place()));
    frame.expandBy(frame.maxExtent() / 10);
    Backdrop backdrop =
        Basemaps.builtIn(plane.system()).under(List.of(frame), frame.maxExtent() / 2000).repaired();
    List<Geometry> land =
        backdrop.features().stream()
            .filter(each -> each.kind() == Kind.LAND)
            .map(Backdrop.Feature::geometry)
            .toList();
    assertThat(land)
        .allMatch(shape -> shape.isValid() && frame.covers(shape.getEnvelopeInternal()));
    for (Site site : plane.sites()) {
      Geometry point = Shapes.FACTORY.createPoint(site.place());
      assertThat(
              land.stream().filter(shape -> shape.contains(point.buffer(frame.maxExtent() / 1000))))
          .as("tip " + site.tip())
          .hasSize(site.tip() < 2 ? 1 : 0);
    }
  }
}
