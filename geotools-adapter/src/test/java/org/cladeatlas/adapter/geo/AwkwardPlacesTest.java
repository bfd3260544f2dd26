package org.cladeatlas.adapter.geo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/** Places at which GeoTools' own inverse fails, or its check of itself. */
class AwkwardPlacesTest {
  private static final String CASES =
      """
      +proj=vandg;0.001;-0.01
      +proj=vandg;0.1;0.001
      +proj=vandg;45;89.3
      +proj=sinu;180;0
      +proj=sinu;-180;40.001
      +proj=laea +lat_0=40 +R=6371000;90;40.001
      +proj=laea +lat_0=40;0;40
      +proj=laea +lat_0=-90;180;-90
      +proj=eck4;180;40
      +proj=eck4;-180;90
      +proj=robin;180;75
      +proj=stere +lat_0=40;10;-90
      +proj=ortho +lat_0=90;-30;0.001
      EPSG:3857;180;20
      """;

  private static boolean isLost(String line) {
    String[] cells = line.split(";", -1);
    Geodetic system = Systems.given(cells[0], "--crs");
    Coordinate place = new Coordinate(Double.parseDouble(cells[1]), Double.parseDouble(cells[2]));
    Coordinate point = system.fromDegrees(place.x, place.y);
    Coordinate back = point == null ? null : system.toDegrees(point);
    return back == null
        || Math.abs(back.y - place.y) > 1e-5
        || Math.abs(Geodetic.wrap(back.x - place.x) * Math.cos(Math.toRadians(place.y))) > 1e-5;
  }

  private static List<String> lost() {
    return CASES.lines().filter(AwkwardPlacesTest::isLost).toList();
  }

  public static void main(String[] args) {
    System.out.print(lost());
  }

  @Test
  void areFoundAgain() {
    assertThat(lost()).isEmpty();
  }

  @Test
  void areFoundAgainInAHostWithAssertionsOn() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    Process host =
        new ProcessBuilder(java, "-ea", "-cp", classes, getClass().getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(new String(host.getInputStream().readAllBytes(), UTF_8)).isEqualTo("[]");
  }
}
