package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cladeatlas.Workbench.query;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.Workbench.Run;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The options for names, type and the tree's share. */
class LetteringTest {
  @TempDir Path folder;
  private String perPage = "none";

  /** A ladder of so many tips, over a grid of sites. */
  private Run run(String command, int tips, String options) throws IOException {
    String tree = "specimen_0:1";
    StringBuilder sites = new StringBuilder("id,lon,lat\nspecimen_0,5,45\n");
    for (int tip = 1; tip < tips; tip++) {
      tree = "(" + tree + ",specimen_" + tip + ":" + tip + ")90:1";
      sites.append("specimen_" + tip + "," + (5 + tip / 12) + "," + (45 + tip % 12 * 0.6) + "\n");
    }
    List<Object> words =
        new ArrayList<>(
            List.of(
                command,
                "--tree",
                Files.writeString(folder.resolve("t.nwk"), tree + ";"),
                "--sites",
                Files.writeString(folder.resolve("s.csv"), sites),
                "--out",
                folder.resolve("out"),
                "--overwrite",
                "--per-page=" + perPage,
                "--basemap=none",
                "--time-limit=0"));
    words.addAll(List.of(options.split(";")));
    return Cli.run(words.toArray());
  }

  private List<String> select(String sql) throws Exception {
    return query(folder.resolve("out/atlas.gpkg"), sql);
  }

  @Test
  void pagesDoNotTakeTheFineLinesOfACrowdedOverview() throws Exception {
    perPage = "gpkg";
    run("map", 150, "--tip-labels=none;--max-pages=4;--figures=none").succeeded();
    String usual = "name=\"line_width\" type=\"QString\" value=\"0.8\"";
    String style = "SELECT styleQML FROM layer_styles WHERE f_table_name = 'leaders'";

    assertThat(select(style).get(0)).contains("line_width").doesNotContain(usual);
    assertThat(query(folder.resolve("out/pages/page-02.gpkg"), style).get(0)).contains(usual);
    try (ZipFile project = new ZipFile(folder.resolve("out/atlas.qgz").toFile())) {
      assertThat(project.getInputStream(project.getEntry("atlas.qgs")))
          .asString(StandardCharsets.UTF_8)
          .contains(usual)
          .containsPattern("@value \\* CASE WHEN &quot;drawing&quot; IN \\(0\\) THEN 0\\.")
          .contains("AND NOT &quot;drawing&quot; IN (0)");
    }
  }

  @Test
  void withoutNamesNoSheetGrows() throws Exception {
    run("map", 150, "--tip-labels=none;--max-pages=1;--figures=none").succeeded();
    assertThat(select("SELECT count(DISTINCT rank) FROM labels WHERE drawing = 0 AND text = ''"))
        .containsExactly("150");
    assertThat(select("SELECT max(width_mm) FROM drawings"))
        .allSatisfy(mm -> assertThat(Double.parseDouble(mm)).isLessThan(180));
  }

  @Test
  void adviceOnTheWidthWorks() throws Exception {
    String narrow = "--width=180;--figures=none;--max-pages=1;--side=";
    for (String side : List.of("left", "top")) {
      assertThat(run("map", 150, narrow + side).err())
          .contains("--tip-labels none")
          .doesNotContain("--side");
    }
    assertThat(run("map", 150, narrow + "top;--tip-labels=auto").succeeded().err())
        .contains("names do not fit");
    assertThat(run("map", 70, narrow + "top").err()).contains("--side left");
    run("map", 70, narrow + "left;--tip-labels=auto").succeeded();
    assertThat(select("SELECT count(*) FROM labels WHERE text = ''")).containsExactly("0");
  }

  @ParameterizedTest
  @CsvSource({"map,--tradeoff", "book,--paper=a4"})
  void allTextHasTheFontAndItsSize(String command, String own) throws Exception {
    run(
            command,
            8,
            own
                + ";--font=Liberation Sans;--font-size=8;--support;--time-axis;--color-by=lat;--label=x{tip};--figures=pdf")
        .succeeded();
    Set<String> used = new HashSet<>();
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("out/atlas.pdf").toFile())) {
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition letter) {
          used.add(
              letter.getFont().getName().replaceAll(".*\\+", "")
                  + " "
                  + Math.round(letter.getFontSize() * 10));
        }
      }.getText(pdf);
    }
    assertThat(used).containsExactly("LiberationSans 80");
    assertThat(
            select("SELECT styleQML || styleSLD FROM layer_styles WHERE f_table_name = 'labels'"))
        .allSatisfy(styles -> assertThat(styles).contains(">Liberation Sans<"));
  }

  @ParameterizedTest
  @CsvSource({"map,--width=180,0", "map,--title=free,0", "book,--paper=a4,1"})
  void theBranchesTakeTheirShare(String command, String sheet, int drawing) throws Exception {
    run(command, 8, sheet + ";--side=left;--tree-share=45;--figures=none").succeeded();
    assertThat(width("tree", drawing) / width("drawings", drawing)).isCloseTo(0.45, within(0.015));
  }

  private double width(String layer, int drawing) {
    Envelope box = new Envelope();
    DataUtilities.list(CladeAtlas.readLayer(folder.resolve("out/atlas.gpkg"), layer)).stream()
        .filter(
            row ->
                ((Number) row.getAttribute("drawing")).intValue() == drawing
                    && !"extension".equals(row.getAttribute("kind")))
        .forEach(
            row ->
                box.expandToInclude(((Geometry) row.getDefaultGeometry()).getEnvelopeInternal()));
    return box.getWidth();
  }

  @Test
  void theWebPageEmbedsTheFontAndWhatItLacks() throws Exception {
    run("map", 3, "--font=Liberation Sans;--label={tip} \u10d0;--figures=html").succeeded();
    assertThat(folder.resolve("out/atlas.html"))
        .content(StandardCharsets.UTF_8)
        .contains("\"font\":\"Liberation Sans\"", "id=\"font-normal\"", "id=\"font-spare-normal\"");
  }

  @Test
  void aBookWithNoRoomForItsMapSaysSo() throws Exception {
    assertThat(run("book", 8, "--tree-share=80").err())
        .contains("no room for a map", "--tree-share");
  }
}
