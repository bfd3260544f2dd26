package org.cladeatlas.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cladeatlas.Workbench.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.cladeatlas.Atlas;
import org.cladeatlas.AtlasOptions;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.Workbench;
import org.cladeatlas.adapter.basemap.ReliefFile;
import org.cladeatlas.adapter.geo.Systems;
import org.cladeatlas.cli.Cli;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Heights;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.sheet.Part;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBReader;

class BasemapTest {
  private static final String LAYERS =
      "SELECT table_name FROM gpkg_contents WHERE table_name LIKE 'basemap%'";

  @TempDir Path folder;

  private Path example(Object... options) {
    Path out = folder.resolve("out");
    Object[] usual = {"--figures=none", "--max-pages=2", "--overwrite"};
    Cli.mapExample(out, Stream.concat(Stream.of(usual), Stream.of(options)).toArray()).succeeded();
    return out.resolve("atlas.gpkg");
  }

  private Path roads() throws IOException {
    return Files.writeString(
        folder.resolve("roads.geojson"),
        """
        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {},
          "geometry": {"type": "LineString", "coordinates": [[-5, 40], [20, 55]]}}]}
        """);
  }

  private static List<Geometry> shapes(Path file, String rows) throws Exception {
    List<Geometry> shapes = new ArrayList<>();
    for (String hex : query(file, "SELECT hex(geom) FROM " + rows)) {
      byte[] blob = WKBReader.hexToBytes(hex);
      int header = (blob[3] & 0b1110) == 0 ? 8 : 40;
      shapes.add(new WKBReader().read(WKBReader.hexToBytes(hex.substring(2 * header))));
    }
    return shapes;
  }

  @Test
  void namesKeepToTheFrameAndClearOfLeadersMarkersAndEachOther() throws Exception {
    Path tree = Files.writeString(folder.resolve("tree.nwk"), "((a,b),(c,(d,e)));");
    Path sites =
        Files.writeString(
            folder.resolve("sites.csv"),
            """
            name,longitude,latitude
            a,-104.98,39.74
            b,-104.2,38.1
            c,-101,37.5
            d,-99,40.5
            e,-97.3,37.7
            """);
    Cli.map(tree, sites, folder.resolve("out"), "--figures=none", "--per-page=none").succeeded();
    Path file = folder.resolve("out/atlas.gpkg");
    String names = "basemap_points WHERE drawing = 0";
    assertThat(query(file, "SELECT text FROM " + names + " AND kind = 'town'"))
        .hasSizeBetween(3, 6)
        .contains("Denver");
    assertThat(query(file, "SELECT text FROM " + names)).contains("100°W", "40°N");
    Geometry frame = shapes(file, "frames WHERE drawing = 0 AND kind = 'map'").get(0);
    List<Geometry> taken = shapes(file, "leaders WHERE drawing = 0");
    double marker = Double.parseDouble(query(file, "SELECT size FROM sites").get(0));
    shapes(file, "sites WHERE drawing = 0").forEach(site -> taken.add(site.buffer(marker / 2)));
    Typeface typeface = Typeface.bundled();
    for (String row :
        query(file, "SELECT concat_ws('|', text_x, text_y, size, anchor, text) FROM " + names)) {
      String[] cells = row.split("\\|", -1);
      double[] at = Stream.of(cells).limit(4).mapToDouble(Double::parseDouble).toArray();
      double width = typeface.width(cells[4]) * at[2];
      double left = at[0] - at[3] * width;
      Geometry box =
          frame
              .getFactory()
              .toGeometry(new Envelope(left, left + width, at[1] - at[2] / 2, at[1] + at[2] / 2));
      assertThat(frame.covers(box)).as(row).isTrue();
      assertThat(taken).as(row).noneMatch(box::intersects);
      taken.add(box);
    }
  }

  @Test
  void eachDrawingHasItsOwnRowsAndSoDoesItsFile() throws Exception {
    Path file = example();
    Path page = file.resolveSibling("pages/page-02.gpkg");
    for (String layer : List.of("basemap", "basemap_lines", "basemap_points")) {
      assertThat(query(file, "SELECT DISTINCT drawing FROM " + layer))
          .containsExactlyInAnyOrder("0", "1", "2");
      assertThat(shapes(page, layer)).isEqualTo(shapes(file, layer + " WHERE drawing = 2"));
    }
  }

  @Test
  void pagesWithOneFrameShareTheirShapes() throws Exception {
    Path file = example("--page-layout=filtered", "--per-page=none");
    for (String layer : List.of("basemap", "basemap_lines")) {
      assertThat(query(file, "SELECT DISTINCT drawing FROM " + layer))
          .containsExactlyInAnyOrder("0", null);
    }
  }

  @Test
  void theGraticuleCanBeLeftOutAndGoesWithTheBaseMap() throws Exception {
    assertThat(query(example("--graticule=none"), "SELECT DISTINCT kind FROM basemap_lines"))
        .contains("border")
        .doesNotContain("graticule");
    assertThat(query(example("--basemap=none"), LAYERS)).isEmpty();
    assertThat(query(example("--basemap", roads(), "--graticule=none"), LAYERS))
        .containsExactly("basemap");
  }

  @Test
  void oneFileHasTheLayerToItselfAndSeveralShareIt() throws Exception {
    Path alone = example("--basemap", roads());
    assertThat(query(alone, "SELECT kind || ifnull(drawing, '') FROM basemap"))
        .containsExactlyInAnyOrder("line0", "line");
    assertThat(query(alone, "SELECT DISTINCT kind FROM basemap_lines"))
        .containsExactly("graticule");
    Path both = example("--basemap=builtin", "--basemap", roads());
    assertThat(query(both, "SELECT DISTINCT kind FROM basemap_lines")).contains("border", "line");
  }

  @Test
  void aGeoTiffLiesOverTheBuiltInMapInWhateverSystem() throws Exception {
    Workbench.needsPython("osgeo.gdal");
    Workbench.script("make_basemaps.py", folder);
    for (String name : List.of("alps-6933.tif", "alps-54009.tif")) {
      Path out = folder.resolve("on " + name);
      Cli.mapExample(
              out,
              "--basemap=builtin",
              "--basemap",
              folder.resolve(name),
              "--figures=png",
              "--max-pages=1",
              "--per-page=none")
          .succeeded();
      assertThat(query(out.resolve("atlas.gpkg"), LAYERS)).contains("basemap", "basemap_raster");
      var picture = ImageIO.read(out.resolve("overview.png").toFile());
      int width = picture.getWidth();
      assertThat(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width))
          .contains(0xFFFF0000);
    }
  }

  @Test
  void aFileInTheMapsOwnSystemGetsNoWarningAboutItsDatum() throws Exception {
    Workbench.needsPython("osgeo.gdal");
    Workbench.script("make_basemaps.py", folder);
    for (String system : List.of("EPSG:5514", "EPSG:3035")) {
      Path file = example("--basemap", folder.resolve("krovak.shp"), "--crs", system);
      assertThat(query(file, "SELECT kind FROM basemap WHERE drawing = 0")).containsExactly("land");
      assertThat(Workbench.report(file.getParent()).get("warnings").toString())
          .doesNotContain("base map");
    }
  }

  @Test
  void theKeyAndTheCaptionExplainTheBandsThatAreShown() throws Exception {
    Path out = folder.resolve("out");
    Cli.mapExample(out, "--figures=svg", "--per-page=none").succeeded();
    assertThat(out.resolve("overview.svg")).content().contains(">1000<", "m and higher", "Shelf");
    Cli.mapExample(out, "--figures=svg", "--per-page=none", "--relief=none", "--overwrite")
        .succeeded();
    assertThat(out.resolve("overview.svg")).content().doesNotContain("m and higher", "Shelf");
    assertThat(
            CladeAtlas.createFigure(
                    Workbench.TREE, Workbench.SITES, AtlasOptions.defaults(), Monitor.NONE)
                .caption())
        .contains("Relief (ETOPO5): darker land is higher, with steps at 200, 500, 1000");
  }

  @Test
  void aFileOfHeightsIsShadedForEachPageAndAPictureIsRefused() throws Exception {
    Workbench.needsPython("osgeo.gdal");
    Workbench.script("make_basemaps.py", folder);
    Path data = Workbench.TREE.getParent();
    Path out = folder.resolve("out");
    Cli.map(
            data.resolve("lizards.nwk"),
            data.resolve("lizards.csv"),
            out,
            "--relief",
            folder.resolve("ridges.tif"),
            "--figures=none",
            "--per-page=none")
        .succeeded();
    Path layers = out.resolve("atlas.gpkg");
    double shared =
        Double.parseDouble(query(layers, "SELECT pixel_x_size FROM gpkg_tile_matrix").get(0));
    double finest = Double.POSITIVE_INFINITY;
    try (var tiles = CladeAtlas.readLayer(layers, "basemap_tiles").features()) {
      while (tiles.hasNext()) {
        finest = Math.min(finest, tiles.next().getBounds().getWidth() / 256);
      }
    }
    assertThat(finest).isLessThan(shared / 1.5);
    assertThat(Cli.mapExample(folder.resolve("no"), "--relief", folder.resolve("green.tif")).err())
        .contains("this is a picture", "--basemap");
    assertThat(Cli.mapExample(folder.resolve("no"), "--relief", roads()).err())
        .contains("no GeoTIFF");

    ReliefFile file =
        ReliefFile.open(folder.resolve("ridges.tif"), Systems.given("EPSG:3035", "--crs"));
    Heights heights = file.under(new Envelope(3.0e6, 3.2e6, 2.0e6, 2.2e6), 250);
    assertThat(heights.metres()[4]).isCloseTo(1477, within(5f));
    assertThat(heights.metres()[340 * 400 + 320]).isNaN();
  }

  @Test
  void aMapOfOpenSeaGetsALocatorThatShowsACoast() throws Exception {
    Path tree = Files.writeString(folder.resolve("tree.nwk"), "(a,b);");
    Path sites =
        Files.writeString(folder.resolve("sites.csv"), "name,lon,lat\na,-30,40\nb,-30.2,40.1\n");
    Cli.map(tree, sites, folder.resolve("sea"), "--figures=none", "--per-page=none").succeeded();
    String land =
        "SELECT fid FROM sheet_areas WHERE drawing = 0 AND part = '%s' AND color = '%s'"
            .formatted(Part.LOCATOR.id(), Palette.LAND);
    assertThat(query(folder.resolve("sea/atlas.gpkg"), land)).isNotEmpty();
    assertThat(query(example("--per-page=none"), land)).isEmpty();
  }

  @Test
  void hundredsOfPagesOfOneAreaShareTheirBaseMap() throws Exception {
    Random random = new Random(1);
    StringBuilder tree = new StringBuilder("(".repeat(219) + "t0");
    StringBuilder sites = new StringBuilder("name,lon,lat\n");
    for (int tip = 0; tip < 220; tip++) {
      tree.append(tip == 0 ? "" : ",t" + tip + ")");
      sites.append(
          "t" + tip + "," + random.nextDouble(6, 12) + "," + random.nextDouble(44, 48) + "\n");
    }
    Atlas atlas =
        CladeAtlas.create(
            Files.writeString(folder.resolve("tree.nwk"), tree + ";"),
            Files.writeString(folder.resolve("sites.csv"), sites),
            AtlasOptions.defaults(),
            Monitor.NONE);
    assertThat(DataUtilities.list(atlas.features("basemap")))
        .extracting(row -> row.getAttribute("drawing"))
        .containsOnly(0L, null);
    assertThat(DataUtilities.list(atlas.features("basemap", 100)))
        .extracting(row -> row.getAttribute("kind"))
        .contains("land");
  }
}
