package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cladeatlas.Workbench.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.plan.Markers;
import org.cladeatlas.style.Palette;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Strips, bars and pies, and a given order, in each command. */
class CellsTest {
  private static final String SITES =
      """
      id,lon,lat,kind,host,K1,K2
      a,5,45,x,oak,1,0
      b,5,45,x,elm,1,1
      c,9,47,y,oak,0,4
      d,7,50,y,NA,,
      """;

  @TempDir Path folder;

  private String sites = SITES;

  private void run(String command, String options) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                command,
                "--tree",
                Files.writeString(folder.resolve("t.nwk"), "((c,d),(b,a));"),
                "--sites",
                Files.writeString(folder.resolve("s.csv"), sites),
                "--out",
                folder.resolve("out"),
                "--overwrite",
                "--per-page=none",
                "--basemap=none",
                "--figures=none"));
    words.addAll(List.of(options.split(" ")));
    Cli.run(words.toArray()).succeeded();
  }

  private List<String> select(String sql) throws Exception {
    return query(folder.resolve("out/atlas.gpkg"), sql);
  }

  private List<SimpleFeature> rows(String layer, int drawing) {
    return DataUtilities.list(CladeAtlas.readLayer(folder.resolve("out/atlas.gpkg"), layer))
        .stream()
        .filter(row -> ((Number) row.getAttribute("drawing")).intValue() == drawing)
        .toList();
  }

  private static Geometry shape(SimpleFeature row) {
    return (Geometry) row.getDefaultGeometry();
  }

  @ParameterizedTest
  @CsvSource({"map,0", "book,1", "figure,0"})
  void cellsStandBesideTheirTipsAndPiesShowMeans(String command, int drawing) throws Exception {
    run(
        command,
        "--traits=host --bars=K* --tip-order=file"
            + (command.equals("figure") ? "" : " --side=left --max-pages=1"));
    assertThat(select("SELECT tip || \"column\" || value FROM cells WHERE drawing = " + drawing))
        .containsExactly("chostoak", "cK21", "bhostelm", "bK10.5", "bK20.5", "ahostoak", "aK11");
    Map<Object, Geometry> ports =
        rows("labels", drawing).stream()
            .collect(Collectors.toMap(row -> row.getAttribute("tip"), CellsTest::shape));
    Envelope sheet = shape(rows("drawings", drawing).get(0)).getEnvelopeInternal();
    for (SimpleFeature cell : rows("cells", drawing)) {
      Envelope box = shape(cell).getEnvelopeInternal();
      Coordinate port = ports.get(cell.getAttribute("tip")).getCoordinate();
      assertThat(box.centre().y).isCloseTo(port.y, within(1e-3));
      assertThat(box.getMaxX()).isBetween(sheet.getMinX(), port.x);
    }
    assertThat(
            select(
                "SELECT DISTINCT color FROM tree WHERE kind = 'branch' AND drawing = " + drawing))
        .containsExactly("#8c8c8c");
    assertThat(select("SELECT text FROM sheet_text"))
        .contains("Bars and pies", "K2", "host", "elm");
    assertThreeQuartersOfOnePie(drawing);
  }

  private void assertThreeQuartersOfOnePie(int drawing) {
    assertThat(
            rows("shapes", drawing).stream()
                .filter(row -> row.getAttribute("kind").equals("slice"))
                .map(row -> shape(row).getArea())
                .toList())
        .hasSize(2)
        .satisfies(areas -> assertThat(areas.get(0) / areas.get(1)).isCloseTo(3, within(0.01)));
  }

  @Test
  void aPageWithNoRoomForAllLegendsSaysWhereTheyAre() throws Exception {
    run("book", "--traits=host,kind,id,lon,lat,K1,K2 --paper=150x200");
    assertThat(select("SELECT text FROM sheet_text WHERE drawing = 1"))
        .anyMatch(text -> text.startsWith("The whole key is"))
        .noneMatch(text -> text.endsWith(" more"));
  }

  @Test
  void anIndexWithNoRoomForAllLegendsCutsNoneShort() throws Exception {
    run("book", "--traits=host,kind,id,lon,lat --bars=K* --font-size=12");
    assertThat(select("SELECT text FROM sheet_text WHERE drawing = 0"))
        .contains("K1", "K2", "The whole key is after the last page.")
        .noneMatch(text -> text.endsWith(" more"));
  }

  /** The count of a and b, and the letter that stands for it in the key. */
  @ParameterizedTest
  @CsvSource({
    "--title=plain,5.8,0",
    "--bars=K*,6.0,1",
    "--font-size=10,10.0,1",
    "--font-size=5,5.0,0",
    "--leaders=none --tip-labels=none,5.8,0"
  })
  void aCountStandsBesideAMarkerThatCannotHoldIt(String option, String points, String beside)
      throws Exception {
    run("book", option);
    double disk = Markers.SHARED_MM / Measures.MM_PER_POINT;
    assertThat(
            select(
                "SELECT round(size / (SELECT max(size) FROM sites WHERE drawing = 1) * "
                    + disk
                    + ", 1) || ' ' || (halo IS NOT NULL) FROM notes WHERE kind = 'count'"))
        .containsExactly(points + " " + beside);
    assertThat(select("SELECT color FROM sheet_text WHERE drawing = 1 AND text = 'n'"))
        .containsExactly(beside.equals("1") ? Palette.INK : Palette.PAPER);
  }

  @Test
  void aCollapsedCladeHasTheMeansOfItsTips() throws Exception {
    run("map", "--bars=K* --traits=host --collapse-by=kind");
    assertThat(select("SELECT value FROM cells WHERE drawing = 0 AND tip LIKE 'x%'"))
        .containsExactly("elm", "oak", "0.75", "0.25");
    assertThreeQuartersOfOnePie(0);
  }

  @Test
  void aCollapsedCladeKeepsTheValuesOfItsTipsWithoutASite() throws Exception {
    sites = SITES.replace("b,5,45", "b,,");
    run("map", "--bars=K* --traits=host --collapse-by=kind --keep-unplaced");
    assertThat(select("SELECT value FROM cells WHERE drawing = 0 AND tip LIKE 'x%'"))
        .containsExactly("elm", "oak", "0.75", "0.25");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"K1,K2,K3|K1 to K3", "Inuit,Han,San|Inuit, Han, San"})
  void onlyANumberedSeriesOfBarsIsHeadedByItsEnds(String columns, String heading) throws Exception {
    sites = "id,lon,lat," + columns + "\na,5,45,1,2,3\nb,6,45,1,0,1\nc,9,47,0,4,1\nd,7,50,1,1,1\n";
    run("map", "--bars=" + columns);
    assertThat(select("SELECT text FROM notes WHERE kind = 'heading' AND drawing = 0"))
        .containsExactly(heading);
  }

  @Test
  void aColouringLeavesTheMarkersAloneAndItsStripLooksTheSame() throws Exception {
    run("map", "--bars=K* --traits=kind --color-by=kind --colors=K1=red,x=navy");
    assertThat(select("SELECT DISTINCT color FROM sites WHERE tip = 'a'"))
        .containsExactly("#000080");
    assertThat(select("SELECT color FROM cells WHERE drawing = 0 AND tip = 'a'"))
        .containsExactly("#000080", "#ff0000");
    assertThat(select("SELECT name FROM sqlite_master")).doesNotContain("shapes");
  }
}
