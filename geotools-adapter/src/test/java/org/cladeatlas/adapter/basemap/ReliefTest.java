package org.cladeatlas.adapter.basemap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.geo.Shapes;
import org.cladeatlas.core.layer.Backdrop;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class ReliefTest {
  private static List<Feature> withRelief(MapView view) {
    return new Backdrop(
            new BuiltInRelief(view.plane()).among(view.builtIn(), view.frame(), view.unit()), null)
        .repaired()
        .features();
  }

  private static Geometry union(List<Feature> features, Kind kind) {
    return OverlayNGRobust.union(
        features.stream().filter(each -> each.kind() == kind).map(Feature::geometry).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "Tibet, laea, 88, 33, 6000, ABOVE_3000",
    "Tibet, ESRI:54009, 88, 33, 38000, ABOVE_3000",
    "the Altiplano, laea, -68.3, -17.6, 1000, ABOVE_3000",
    "Denver, laea, -104.5, 39.7, 600, ABOVE_1000",
    "La Mancha, EPSG:4326, -3, 39.3, 1500, ABOVE_500",
    "the Amazon, laea, -62, -3, 4000, LAND",
    "Lake Titicaca, laea, -69.5, -15.7, 800, LAKE",
    "the Java Sea, laea, 110, -5, 4000, SHELF",
    "the Bering Sea, laea, 180, 63, 2000, SHELF",
    "the Banda Sea, laea, 127, -6, 4000, SEA",
    "the South Pole, EPSG:3031, 0, -90, 7000, ABOVE_2000",
    "Tibet too close for the data, laea, 86, 34.6, 150, LAND"
  })
  void placesAreAsHighAsTheyAre(
      String name, String system, double east, double north, double kilometres, Kind kind) {
    MapView view = MapView.of(system, east, north, kilometres);
    Geometry point = view.point(east, north);
    assertThat(
            withRelief(view).stream()
                .filter(each -> each.geometry().getDimension() == 2)
                .filter(each -> each.geometry().intersects(point))
                .map(Feature::kind))
        .as(name)
        .endsWith(kind);
  }

  @ParameterizedTest
  @CsvSource({"7, 61, 700", "-72, -35, 3000", "140, -5, 5000"})
  void bandsKeepToTheLandAndTheFrameOnSteepCoasts(double east, double north, double kilometres) {
    MapView view = MapView.of("laea", east, north, kilometres);
    List<Feature> features = withRelief(view);
    Geometry hills = union(features, Kind.ABOVE_200);
    assertThat(view.frame().covers(hills.getEnvelopeInternal())).isTrue();
    assertThat(hills.difference(union(features, Kind.LAND)).getArea())
        .isLessThan(hills.getArea() / 200);
  }

  @Test
  void theShelfKeepsWithinTheGlobe() {
    List<Feature> features = withRelief(MapView.of("ESRI:54009", 0, 0, 38000));
    Geometry shelf = union(features, Kind.SHELF);
    assertThat(shelf.difference(union(features, Kind.SEA)).getArea())
        .isLessThan(shelf.getArea() / 1e6);
  }

  @Test
  void contoursHoldThePointsAboveTheirLevelAndNoOthers() {
    Random random = new Random(4);
    Lattice lattice = new Lattice(new Envelope(0, 39, 0, 29), 40, 30);
    int holes = 0;
    for (int trial = 0; trial < 20; trial++) {
      // Blocks of three by three, since smaller specks are left out.
      double[] blocks = random.doubles(14 * 10).toArray();
      float[] values = new float[40 * 30];
      IntStream.range(0, values.length)
          .forEach(
              at ->
                  values[at] = blocks[at / 40 / 3 * 14 + Math.min(12, at % 40 / 3)] < 0.6 ? 1 : 0);
      List<Polygon> found = Contours.above(lattice, values, 0.5);
      assertThat(found).allMatch(Polygon::isValid);
      holes += found.stream().mapToInt(Polygon::getNumInteriorRing).sum();
      for (int at = 0; at < values.length; at++) {
        Geometry point =
            Shapes.FACTORY.createPoint(new Coordinate(at % 40, 29 - Math.floorDiv(at, 40)));
        assertThat(found.stream().filter(each -> each.isWithinDistance(point, 0.16)))
            .hasSize((int) values[at]);
      }
    }
    assertThat(holes).isPositive();
  }

  @Test
  void theDataTakesUnderFourMegabytes() {
    assertThat(
            IntStream.iterate(
                    EarthHeights.FINEST_MINUTES,
                    minutes -> minutes <= EarthHeights.COARSEST_MINUTES,
                    minutes -> 2 * minutes)
                .map(minutes -> Resources.read("relief/" + minutes + ".bin").length)
                .sum())
        .isLessThan(4_000_000);
  }
}
