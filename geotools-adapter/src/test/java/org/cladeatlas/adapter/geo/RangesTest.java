package org.cladeatlas.adapter.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class RangesTest {
  private static final String ACROSS_180 = "POLYGON((170 -10,-170 -10,-170 10,170 10,170 -10))";
  private static final double ITS_AREA = 4.897e12;

  /** Only the second of three tips has a site. */
  private static Geometry projected(String wkt, double x, double y, String crs)
      throws ParseException {
    Site site = new Site(1, new Coordinate(x, y), List.of(), new WKTReader().read(wkt));
    Site placed =
        MapPlane.of(TreeFiles.parse("(a,b,c);"), List.of(site), Geodetic.WGS84, crs, null)
            .sites()
            .get(0);
    assertThat(placed.range().isValid()).isTrue();
    assertThat(placed.range().intersects(Shapes.FACTORY.createPoint(placed.place()))).isTrue();
    return placed.range();
  }

  @Test
  void aRangeAcross180StaysWholeAndKeepsItsArea() throws ParseException {
    Geometry range = projected(ACROSS_180, 179, 0, null);
    assertThat(range.getNumGeometries()).isEqualTo(1);
    assertThat(range.getArea()).isCloseTo(ITS_AREA, withinPercentage(0.1));
  }

  @Test
  void aRangeIsCutWhereTheProjectionCutsTheGlobe() throws ParseException {
    Geometry range = projected(ACROSS_180, 179, 0, "EPSG:4326");
    assertThat(range.getNumGeometries()).isEqualTo(2);
    assertThat(range.getArea()).isCloseTo(400, withinPercentage(0.01));
  }

  @Test
  void aRangeRoundThePoleHasNoSlit() throws ParseException {
    Geometry range = projected("POLYGON((0 80,120 80,-120 80,0 80))", 0, 85, "EPSG:3995");
    assertThat(range.getNumGeometries()).isEqualTo(1);
    assertThat(range.getArea()).isCloseTo(range.convexHull().getArea(), withinPercentage(0.001));
    assertThat(range.getLength()).isCloseTo(range.convexHull().getLength(), withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"moll", "hammer", "aitoff", "sinu", "robin", "eqearth", "eck4", "wintri"})
  void aWorldMapShowsEveryCell(String words) {
    Geodetic plane = Systems.given("+proj=" + words, "--crs");
    Cells cells = new Cells(plane, place -> plane.fromDegrees(place.x, place.y));
    for (int west = 0; west < 180; west += Cells.CELL) {
      for (int south = -90; south < 90; south += Cells.CELL) {
        assertThat(cells.isFaithful(west, south, cells.ring(west, south)))
            .as(words + " " + west + " " + south)
            .isTrue();
      }
    }
  }

  @Test
  void aKnottedRangeIsMended() throws ParseException {
    assertThat(projected("POLYGON((0 0,4 4,4 0,0 4,0 0))", 1, 2, null).getNumGeometries())
        .isEqualTo(2);
  }

  @Test
  void whatTheProjectionCannotShowIsLeftOut() throws ParseException {
    Geometry range =
        projected("POLYGON((-180 -90,180 -90,180 60,-180 60,-180 -90))", 15, 50, "EPSG:3857");
    assertThat(range.getEnvelopeInternal().getMinY()).isBetween(-2.1e7, -1.9e7);
  }
}
