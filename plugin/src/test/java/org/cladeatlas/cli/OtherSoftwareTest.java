package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cladeatlas.Workbench.PYTHON;
import static org.cladeatlas.Workbench.query;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.cladeatlas.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What real QGIS and GDAL make of the output. */
class OtherSoftwareTest {
  @TempDir Path folder;

  private static void assertValid(Path geoPackage) throws Exception {
    Workbench.run(PYTHON, "-m", "osgeo_utils.samples.validate_gpkg", geoPackage).succeeded();
  }

  private static List<Integer> numbers(Path result, String sql) throws Exception {
    return query(result.resolve("atlas.gpkg"), sql).stream().map(Integer::valueOf).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"top", "bottom", "left", "right"})
  void qgisShowsEveryLabelOfEverySheetAfterTheFolderIsMoved(String side) throws Exception {
    Workbench.needsPython("qgis.core");
    Cli.mapExample(folder.resolve("made"), "--side", side, "--figures=none").succeeded();
    Path moved = Files.move(folder.resolve("made"), folder.resolve("moved away"));
    List<Integer> tips = numbers(moved, "SELECT tips FROM drawings ORDER BY drawing");

    assertThat(Workbench.script("look_in_qgis.py", moved))
        .containsAllEntriesOf(
            Map.of(
                "broken",
                List.of(),
                "labels_on_opening",
                22,
                "labels_by_drawing",
                tips,
                "labels_by_sheet",
                tips,
                "labels_dragged_in",
                List.of(22, tips.get(1)),
                "colours_dragged_in",
                tips.size() - 1,
                "label_faults",
                0,
                "labels_fit_in_degrees",
                true,
                "sld_accepted",
                true));
  }

  @ParameterizedTest
  @CsvSource({
    "179.5, -17, -179.5, -16,",
    "-100, 40, 130, -25,",
    "0, 80, 170, 78,",
    "10, 50, 10.1, 50.1,",
    "8, 46.5, 9, 47, EPSG:2056",
    "60, -75, 70, -70, EPSG:3031"
  })
  void gdalFindsTheSitesWhereTheyWereInEveryFormat(
      double x1, double y1, double x2, double y2, String crs) throws Exception {
    Workbench.needsPython("osgeo_utils");
    Path sites =
        Files.writeString(
            folder.resolve("s"),
            "name,lon,lat,a long column name\nÄ,"
                + x1
                + ","
                + y1
                + ",x\nb,"
                + x2
                + ","
                + y2
                + ",y");
    Path out = folder.resolve("out");
    Cli.map(
            Files.writeString(folder.resolve("t"), "(Ä,b);"),
            sites,
            out,
            "--per-page=gpkg,shp,geojson",
            crs == null ? "--side=top" : "--crs=" + crs,
            "--figures=none")
        .succeeded();
    assertValid(out.resolve("atlas.gpkg"));
    assertValid(out.resolve("pages/page-01.gpkg"));
    Map<String, Object> read = Workbench.script("read_with_gdal.py", out.resolve("pages/page-01"));
    Map<String, Object> places = Map.of("Ä", List.of(x1, y1), "b", List.of(x2, y2));
    assertThat(read)
        .containsAllEntriesOf(
            Map.of("gpkg", places, "shp", places, "geojson", places, "faults", List.of()));
    assertThat(Workbench.report(out).get("warnings").toString()).contains("shortened");
  }

  @Test
  void theUsersOwnBaseMapsAreDrawnFromAnyCrs() throws Exception {
    Workbench.needsPython("qgis.core, osgeo_utils, numpy");
    Workbench.script("make_basemaps.py", folder);
    for (String name : List.of("green.tif", "roads.shp")) {
      Path out = folder.resolve("on " + name);
      Cli.mapExample(
              out, "--basemap", folder.resolve(name), "--figures=pdf,png,svg", "--side=right")
          .succeeded();
      assertValid(out.resolve("atlas.gpkg"));
      assertThat(Workbench.report(out).get("warnings").toString()).doesNotContain("base map");
      boolean raster = name.endsWith("tif");
      assertThat(Workbench.script("look_in_qgis.py", out))
          .containsEntry("broken", List.of())
          .containsEntry("shows_green", raster);
      var picture = ImageIO.read(out.resolve("overview.png").toFile());
      assertThat(
              Arrays.stream(
                      picture.getRGB(
                          0,
                          picture.getHeight() / 2,
                          picture.getWidth(),
                          1,
                          null,
                          0,
                          picture.getWidth()))
                  .anyMatch(pixel -> pixel == 0xFF00FF00))
          .isEqualTo(raster);
    }
    assertThat(
            query(folder.resolve("on roads.shp/atlas.gpkg"), "SELECT DISTINCT kind FROM basemap"))
        .containsExactly("line");
    Files.write(
        folder.resolve("broken.tif"),
        Arrays.copyOf(Files.readAllBytes(folder.resolve("green.tif")), 60));
    assertThat(
            Cli.mapExample(folder.resolve("none"), "--basemap", folder.resolve("broken.tif")).err())
        .startsWith("error: ")
        .contains("broken.tif")
        .hasLineCount(1);
  }
}
