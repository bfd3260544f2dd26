package org.cladeatlas.adapter.basemap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cladeatlas.adapter.basemap.EarthLevel.Theme;
import org.cladeatlas.adapter.geo.Shapes;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

class BuiltInBasemapTest {
  private static Geometry all(List<Feature> features, Kind kind) {
    return Shapes.FACTORY.buildGeometry(
        features.stream().filter(each -> each.kind() == kind).map(Feature::geometry).toList());
  }

  /** The kind of the last polygon drawn over a point. */
  private static Kind seenAt(List<Feature> features, Geometry point) {
    return features.stream()
        .filter(each -> each.geometry().getDimension() == 2 && each.geometry().intersects(point))
        .reduce((lower, upper) -> upper)
        .orElseThrow()
        .kind();
  }

  @ParameterizedTest
  @CsvSource({
    "Pinzón, -90.665, -0.61, 20, LAND",
    "Pinzón, -90.665, -0.61, 400, LAND",
    "off Pinzón, -90.72, -0.61, 400, SEA",
    "Lake Superior, -87.5, 47.6, 20, LAKE",
    "Lake Superior, -87.5, 47.6, 20000, LAKE",
    "Isle Royale, -88.85, 48.0, 300, LAND",
    "Majuro's lagoon, 171.2, 7.12, 60, SEA",
    "Taveuni, 180, -16.85, 100, LAND",
    "Chukotka, -175, 66.5, 300, LAND",
    "the Black Sea, 34, 43.3, 12000, SEA",
    "the Tappan Zee, -73.89, 41.08, 100, SEA",
    "the heart of Asia, 88, 46, 20, LAND",
    "the South Pole, 0, -90, 20, LAND",
    "the North Pole, 0, 90, 20, SEA"
  })
  void placesAreWhatTheyAre(String name, double east, double north, double kilometres, Kind kind) {
    MapView view = MapView.of("laea", east, north, kilometres);
    assertThat(seenAt(view.builtIn(), view.point(east, north))).as(name).isEqualTo(kind);
  }

  @ParameterizedTest
  @CsvSource({"Nukuoro, 154.96, 3.85", "Tikopia, 168.83, -12.3", "Pukapuka, -165.85, -10.88"})
  void loneAtollsShowAtEveryScale(String name, double east, double north) {
    for (double kilometres = 50; kilometres < 30_000; kilometres *= 2) {
      MapView view = MapView.of("laea", east, north, kilometres);
      assertThat(all(view.builtIn(), Kind.LAND).distance(view.point(east, north)))
          .as("%s on a page of %s km", name, kilometres)
          .isLessThan(5000 + 3 * view.unit());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:4326, 0, 0, 42000",
    "EPSG:3857, 0, 0, 42000",
    "ESRI:54009, 0, 0, 38000",
    "+proj=robin +lon_0=150, 150, 0, 36000",
    "laea, 170, -10, 27000",
    "EPSG:3031, 0, -90, 16000",
    "EPSG:3995, 0, 90, 16000",
    "EPSG:32633, 15, 10, 11000"
  })
  void wideMapsHaveNoStreaks(String system, double east, double north, double kilometres) {
    MapView view = MapView.of(system, east, north, kilometres);
    List<Feature> features = view.builtIn();
    Geometry[] drawn = {all(features, Kind.LAND), all(features, Kind.SEA)};
    Random random = new Random(7);
    int checked = 0;
    for (int trial = 0; trial < 300; trial++) {
      double longitude = 360 * random.nextDouble() - 180;
      double latitude = 160 * random.nextDouble() - 80;
      Geometry point = view.point(longitude, latitude);
      if (!point.isEmpty() && Shapes.parts(drawn[1]).stream().anyMatch(point::within)) {
        boolean onLand = Shapes.parts(drawn[0]).stream().anyMatch(point::within);
        assertThat(onLand ? Land.isNear(longitude, latitude) : !isFarInland(longitude, latitude))
            .as("%s, %s", longitude, latitude)
            .isTrue();
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(20);
  }

  private static boolean isFarInland(double longitude, double latitude) {
    Envelope box = new Envelope(longitude - 1, longitude + 1, latitude - 1, latitude + 1);
    return new Earth()
        .level(Earth.COARSEST).within(box, Theme.LAND).stream()
            .anyMatch(item -> item.shape().getArea() > 3.99);
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:3031, 0, -90, 7000",
    "laea, 100, -80, 7000",
    "+proj=robin +lon_0=150, 150, 0, 36000"
  })
  void noShoreIsDrawnWhereAntarcticaIsCutOpen(
      String system, double east, double north, double kilometres) {
    MapView view = MapView.of(system, east, north, kilometres);
    Geometry shores = all(view.builtIn(), Kind.LAND).getBoundary();
    assertThat(shores.distance(view.point(180, -83))).isGreaterThan(2 * view.unit());
  }

  @Test
  void riversLieOverTheBordersOfStates() {
    assertThat(MapView.of("laea", -90, 35, 1000).builtIn().stream().map(Feature::kind).distinct())
        .containsSubsequence(Kind.STATE, Kind.RIVER);
  }

  @Test
  void anyPageIsSmallAndValidAndItsLinesKeepToTheLand() {
    Random random = new Random(3);
    double[][] places = {{5, 60}, {-75, 40}, {-73, -50}, {90, 23}, {-95, 62}, {179, 66}};
    for (double[] place : places) {
      for (double kilometres = 20; kilometres < 8000; kilometres *= 2.5) {
        MapView view = MapView.of("laea", place[0] + random.nextDouble(), place[1], kilometres);
        List<Feature> features = view.builtIn();
        assertThat(features.stream().mapToInt(each -> each.geometry().getNumPoints()).sum())
            .isLessThan(9000);
        assertThat(features)
            .allMatch(each -> view.frame().covers(each.geometry().getEnvelopeInternal()))
            .allMatch(each -> each.geometry().isValid());
        List<Geometry> land = Shapes.parts(all(features, Kind.LAND));
        for (Kind kind : List.of(Kind.RIVER, Kind.STATE, Kind.BORDER)) {
          for (Geometry line : Shapes.parts(all(features, kind))) {
            Coordinate[] points = line.getCoordinates();
            Geometry end = Shapes.FACTORY.createPoint(points[points.length - 1]);
            assertThat(land)
                .anyMatch(part -> part.isWithinDistance(end, Math.max(50, view.unit())));
          }
        }
      }
    }
  }

  @Test
  void aBorderReachesTheCoast() {
    MapView view = MapView.of("laea", -117.1, 32.53, 40);
    List<Feature> features = view.builtIn();
    Geometry shore = all(features, Kind.LAND).getBoundary();
    Envelope middle = new Envelope(view.frame());
    middle.expandBy(-view.unit());
    Geometry border = all(features, Kind.BORDER).intersection(Shapes.FACTORY.toGeometry(middle));
    assertThat(IndexedFacetDistance.distance(shore, border)).isLessThan(view.unit() / 2);
  }

  @Test
  void detailFollowsTheScale() {
    assertThat(MapView.of("laea", -90, 39, 600).builtIn())
        .extracting(Feature::kind)
        .contains(Kind.RIVER, Kind.STATE);
    assertThat(MapView.of("laea", -90, 39, 25_000).builtIn())
        .extracting(Feature::kind)
        .containsOnly(Kind.SEA, Kind.LAND, Kind.LAKE, Kind.BORDER, Kind.GLOBE);
  }

  @Test
  void townsAndStatesTellWhereAPageIsButTheOpenSeaDoesNot() {
    MapView plains = MapView.of("laea", -98, 38.5, 300);
    assertThat(Basemaps.builtIn(plains.plane()).showsLandmarks(plains.frame())).isTrue();
    MapView ocean = MapView.of("laea", -130, -45, 1000);
    assertThat(Basemaps.builtIn(ocean.plane()).showsLandmarks(ocean.frame())).isFalse();
  }

  @Test
  void aSmallFrameOnALongCoastReadsAFewTiles() {
    EarthLevel finest = new Earth().level(0);
    assertThat(finest.within(new Envelope(-9.6, -9.3, 38.6, 38.9), Theme.LAND)).isNotEmpty();
    assertThat(finest.tilesRead()).isBetween(1, 8);
  }

  @Test
  void theDataStaysUnderFifteenMegabytes() throws Exception {
    Path index = Path.of(Earth.class.getResource("earth/80m.index").toURI());
    try (Stream<Path> files = Files.list(index.getParent())) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isLessThan(15_000_000);
    }
  }

  @Test
  void landIsToldFromOpenSea() {
    assertThat(Land.isNear(-87.5, 47.6)).isTrue();
    assertThat(Land.isNear(194.15, -10.88)).isTrue();
    assertThat(Land.isNear(-30, 30)).isFalse();
  }

  @Test
  void theGlobeHasItsOutlineWhereAFrameReachesPastIt() {
    MapView world = MapView.of("ESRI:54009", 0, 0, 38000);
    assertThat(all(world.builtIn(), Kind.GLOBE).distance(world.point(179.99, 0)))
        .isLessThan(world.unit());
    assertThat(all(MapView.of("laea", 10, 50, 6000).builtIn(), Kind.GLOBE).isEmpty()).isTrue();
    assertThat(all(MapView.of("EPSG:3031", 0, -90, 9000).builtIn(), Kind.GLOBE).isEmpty()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"Belgium, 4.5, 50.6, 150", "Bosnia, 17.8, 44.1, 250", "Iraq, 44, 33, 600"})
  void noProvincesBorderEndsInMidAir(String name, double east, double north, double kilometres) {
    MapView view = MapView.of("laea", east, north, kilometres);
    List<Feature> features = view.builtIn();
    for (Feature line : features.stream().filter(each -> each.kind() == Kind.STATE).toList()) {
      for (Geometry end : Shapes.parts(line.geometry().getBoundary())) {
        assertThat(features)
            .as("%s at %s", name, end)
            .anyMatch(
                other ->
                    !other.equals(line)
                        && other.kind() != Kind.RIVER
                        && BoxClip.lines(other.geometry()).stream()
                            .anyMatch(met -> met.isWithinDistance(end, 4500)));
      }
    }
  }
}
