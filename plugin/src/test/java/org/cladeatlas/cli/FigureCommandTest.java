package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cladeatlas.Workbench.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.Workbench;
import org.cladeatlas.Workbench.Run;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

class FigureCommandTest {
  private static final Path FIELD = Workbench.ROOT.resolve("../shared/data/field");
  private static final Path NEWTS = Workbench.ROOT.resolve("test-data/newts.nwk");
  private static final Path NEWT_SITES = Workbench.ROOT.resolve("test-data/newts.csv");

  @TempDir Path folder;

  private Run figure(Path tree, Path sites, String options) {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "figure",
                "--quiet",
                "--overwrite",
                "--per-page=none",
                "--tree",
                tree,
                "--sites",
                sites,
                "--out",
                out()));
    words.addAll(List.of(options.split(" ", -1)));
    return Cli.run(words.toArray());
  }

  /** The tips are t0, t1 and so on, each with the rows "lon,lat" that it is given. */
  private Run figure(String tree, int tips, IntFunction<Stream<String>> places, String options)
      throws IOException {
    String rows =
        IntStream.range(0, tips)
            .boxed()
            .flatMap(tip -> places.apply(tip).map(place -> "t" + tip + "," + place + "\n"))
            .collect(Collectors.joining());
    return figure(
        Files.writeString(folder.resolve("t.nwk"), tree + ";"),
        Files.writeString(folder.resolve("s.csv"), "id,lon,lat\n" + rows),
        "--basemap=none " + options);
  }

  private static String balanced(int from, int to) {
    int middle = (from + to) / 2;
    return to - from == 1
        ? "t" + from + ":1"
        : "(" + balanced(from, middle) + "," + balanced(middle, to) + ")98:1";
  }

  private static String ladder(int tips) {
    return "(".repeat(tips - 1)
        + "t0"
        + IntStream.range(1, tips).mapToObj(tip -> ",t" + tip + ")").collect(Collectors.joining());
  }

  private static Stream<String> drifting(int tip) {
    return Stream.of((tip * 0.1 + tip * 7 % 5 * 0.3) + "," + (40 + tip * 13 % 17 * 0.4));
  }

  private Path out() {
    return folder.resolve("out");
  }

  private List<String> select(String sql) throws Exception {
    return query(out().resolve("atlas.gpkg"), sql);
  }

  private List<Geometry> shapes(String layer) {
    return Stream.of(
            CladeAtlas.readLayer(out().resolve("atlas.gpkg"), layer).toArray(new SimpleFeature[0]))
        .filter(row -> ((Number) row.getAttribute("drawing")).intValue() == 0)
        .map(row -> (Geometry) row.getDefaultGeometry())
        .toList();
  }

  private String caption() throws IOException {
    return Files.readString(out().resolve("caption.txt"));
  }

  @Test
  void theSheetHasLetteredGroupsOnOnePageAndIsTheSameOnEveryRun() throws Exception {
    figure(NEWTS, NEWT_SITES, "--groups=5").succeeded();
    Map<String, Long> first = Workbench.snapshot(out());

    assertThat(Workbench.report(out()))
        .containsAllEntriesOf(Map.of("coloring", "groups", "pages", 5, "optimal", false));
    assertThat(select("SELECT page FROM labels WHERE drawing = 0 GROUP BY page ORDER BY min(rank)"))
        .containsExactly("1", "2", "3", "4", "5");
    assertThat(
            select(
                "SELECT count(DISTINCT tip) FROM sites WHERE drawing = page OR drawing = 0 GROUP BY drawing = 0"))
        .containsExactly("56", "56");
    assertThat(caption())
        .contains(
            "5 groups (A\u2013E)",
            "not a result",
            "Dots mark",
            "Lambert azimuthal",
            "Natural Earth");
    assertThat(out().resolve("overview.svg"))
        .content()
        .contains("chosen by geography", "Arial")
        .contains(
            Stream.of("maps", "tree", "labels", "key")
                .map(name -> "inkscape:label=\"" + name + "\"")
                .toList());
    try (PDDocument pdf = Loader.loadPDF(out().resolve("atlas.pdf").toFile())) {
      assertThat(pdf.getNumberOfPages()).isEqualTo(1);
      assertThat(pdf.getPage(0).getMediaBox().getWidth() * 25.4 / 72).isBetween(179.9, 180.1);
      assertThat(pdf.getPage(0).getMediaBox().getHeight() * 25.4 / 72).isBetween(100.0, 225.01);
    }
    figure(NEWTS, NEWT_SITES, "--groups=5").succeeded();
    assertThat(Workbench.snapshot(out())).isEqualTo(first);
  }

  @Test
  void aColumnsValuesAreTheGroupsAndKeepTheirChosenColours() throws Exception {
    figure(
            NEWTS,
            NEWT_SITES,
            "--drop=NW01 --min-support=70 --support-dots=none --color-by=water --colors=pond=#123456 --figures=none --basemap=none")
        .succeeded();

    assertThat(select("SELECT count(*) FROM sites WHERE drawing = 0 GROUP BY page, water"))
        .hasSize(3);
    assertThat(
            select(
                "SELECT DISTINCT color FROM shapes WHERE kind = 'group' AND page = (SELECT page FROM sites WHERE water = 'pond')"))
        .containsExactly("#123456");
    assertThat(caption())
        .contains("water", "Cut from the tree: 1 tip", "below 70")
        .doesNotContain("chosen", "Dots");
  }

  @Test
  void smallTreesGetLeadersUnlessTheyAreRefused() throws Exception {
    IntFunction<Stream<String>> southwards = tip -> Stream.of(tip % 2 + "," + (50 - tip));
    figure(balanced(0, 12), 12, southwards, "--figures=none").succeeded();
    assertThat(select("SELECT tip FROM leaders")).hasSize(12);
    assertThat(Workbench.report(out())).containsEntry("total_crossings", 0);

    figure(balanced(0, 12), 12, southwards, "--figures=none --leaders=none").succeeded();
    assertThat(select("SELECT tip FROM leaders UNION SELECT text FROM notes WHERE kind = 'number'"))
        .isEmpty();

    figure(
            balanced(0, 40),
            40,
            FigureCommandTest::drifting,
            "--figures=none --leaders=elbow --time-limit=0")
        .succeeded();
    assertThat(select("SELECT tip FROM leaders")).hasSize(40);
  }

  @Test
  void leadersMissOtherMarkersAndStartFromLetteredBlocks() throws Exception {

    figure(
            balanced(0, 8),
            8,
            tip -> Stream.of((tip % 4 + tip / 4 * 3) + "," + (50 - tip / 4 * 5)),
            "--figures=none --groups=2")
        .succeeded();

    assertThat(select("SELECT tip FROM leaders")).hasSize(8);
    assertThat(select("SELECT DISTINCT text FROM notes WHERE drawing = 0 AND kind = 'group'"))
        .containsExactly("A", "B");
    List<Geometry> markers = shapes("sites");
    double radius =
        Double.parseDouble(select("SELECT size / 2 FROM sites WHERE drawing = 0").get(0));
    for (Geometry leader : shapes("leaders")) {
      assertThat(markers).filteredOn(marker -> marker.distance(leader) < radius).hasSize(1);
    }
  }

  @Test
  void closeUpsSayWhereTheyAreAndOneMarkerGetsNone() throws Exception {
    IntFunction<Stream<String>> places =
        tip ->
            Stream.of(
                tip < 16
                    ? "21,52"
                    : tip < 32
                        ? (-6 + tip % 4 * 0.2) + "," + (38 + tip % 3 * 0.2)
                        : (23 + tip % 4 * 0.2) + "," + (45 + tip % 5 * 0.2));
    figure(balanced(0, 64), 64, places, "--figures=none --groups=3").succeeded();

    assertThat(select("SELECT color FROM frames WHERE kind = 'close_up'")).hasSize(2);
    assertThat(caption()).contains("one marker has no small map");

    figure(
            folder.resolve("t.nwk"),
            folder.resolve("s.csv"),
            "--figures=none --groups=3 --maps=each --relief=none")
        .succeeded();

    assertThat(select("SELECT color FROM frames WHERE kind = 'close_up'")).hasSize(3);
    assertThat(select("SELECT text FROM notes WHERE text LIKE '%, __ tips' ORDER BY drawing"))
        .satisfiesExactlyInAnyOrder(
            text -> assertThat(text).matches("(Poland|Mazov).*, 16 tips"),
            text -> assertThat(text).matches("(Spain|Andalus).*, 16 tips"),
            text -> assertThat(text).matches("Romania.*, 32 tips"));
  }

  @Test
  void sitesThatShareAMarkerKeepTheirTruePlaces() throws Exception {
    figure(
            balanced(0, 40),
            40,
            tip -> Stream.of((tip / 10 * 15 + tip % 10 * 0.01) + ",10"),
            "--figures=none --crs=EPSG:3857")
        .succeeded();

    assertThat(
            shapes("sites").stream().map(site -> Math.round(site.getCoordinate().x / 1113.194908)))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, 40).mapToObj(tip -> tip / 10 * 1500L + tip % 10).toList());
    assertThat(
            select("SELECT DISTINCT round(marker_x / 111319.4908, 3) FROM sites WHERE drawing = 0"))
        .containsExactlyInAnyOrder("0.045", "15.045", "30.045", "45.045");
    assertThat(
            select(
                "SELECT styleQML LIKE '%marker_y%' AND styleSLD LIKE '%marker_y%' FROM layer_styles WHERE f_table_name = 'sites'"))
        .containsOnly("1");
  }

  @Test
  void marksOfShapesStandBesideTheTipsAndNotOnTheMap() throws Exception {
    figure(balanced(0, 40), 40, FigureCommandTest::drifting, "--figures=none --color-by=id")
        .succeeded();
    double edge =
        shapes("frames").stream()
            .mapToDouble(frame -> frame.getEnvelopeInternal().getMinX())
            .sorted()
            .distinct()
            .skip(1)
            .findFirst()
            .orElseThrow();

    assertThat(select("SELECT DISTINCT mark_shape FROM labels")).hasSizeGreaterThan(1);
    assertThat(shapes("labels")).allMatch(mark -> mark.getCoordinate().x < edge - 1);
  }

  @Test
  void aFarOutgroupGetsABreakAndAnArrowAndKeepsItsTrueValues() throws Exception {
    figure(
            "(" + balanced(0, 40) + ",t40:90)",
            41,
            tip -> tip < 40 ? drifting(tip) : Stream.of("120,-20"),
            "--figures=none")
        .succeeded();

    assertThat(select("SELECT DISTINCT kind FROM shapes WHERE drawing = 0"))
        .contains("break", "arrow");
    assertThat(select("SELECT length FROM tree WHERE label = 't40'")).containsExactly("90.0");
    assertThat(select("SELECT tip FROM sites WHERE drawing = 0 AND size = 0"))
        .containsExactly("t40");
    assertThat(caption()).contains("true length 90", "Arrows");
  }

  @Test
  void aSmallTreeWhoseLeadersWouldCrossGetsNumbers() throws Exception {
    figure(
            balanced(0, 12),
            12,
            tip -> Stream.of(tip % 4 + "," + (50 - tip), (9 - tip % 3) + "," + (39 + tip)),
            "--figures=none")
        .succeeded();

    assertThat(select("SELECT tip FROM leaders")).isEmpty();
    assertThat(select("SELECT text FROM notes WHERE drawing = 0 AND kind = 'number'")).hasSize(24);
    assertThat(select("SELECT count(*) FROM labels WHERE text = (rank + 1) || ': ' || tip"))
        .containsExactly("12");
  }

  @Test
  void namesThatDoNotFitAreLeftOutOrRefused() throws Exception {
    assertThat(
            figure(ladder(200), 200, FigureCommandTest::drifting, "--figures=none")
                .succeeded()
                .out())
        .contains("'cladeatlas book'");
    assertThat(select("SELECT count(DISTINCT rank) FROM labels WHERE drawing = 0 AND text = ''"))
        .containsExactly("200");

    assertThat(figure(ladder(200), 200, FigureCommandTest::drifting, "--tip-labels=all").err())
        .contains("does not fit 180 by 225 mm", "--tip-labels auto");
  }

  @Test
  void theSummarySaysHowToFillBlankPaper() throws Exception {
    IntFunction<Stream<String>> flat = tip -> Stream.of(tip + "," + tip % 3);

    assertThat(figure(ladder(70), 70, flat, "--figures=none --groups=none").succeeded().out())
        .contains("To fill the sheet");
    assertThat(
            figure(ladder(70), 70, flat, "--figures=none --groups=none --tip-labels=none")
                .succeeded()
                .out())
        .doesNotContain("To fill the sheet");
  }

  @Test
  void oddInputsFitTheSheet() throws Exception {
    Map<Integer, IntFunction<Stream<String>>> placesByTips =
        Map.of(
            2, FigureCommandTest::drifting,
            9, tip -> IntStream.range(0, 200).boxed().flatMap(site -> drifting(tip * 20 + site)),
            20, tip -> Stream.of("10,46"),
            45, tip -> Stream.of((tip * 8 - 179) + "," + (70 + tip % 9)),
            120, tip -> Stream.of((tip * 3 - 179) + "," + (tip * 31 % 110 - 50)));
    for (Map.Entry<Integer, IntFunction<Stream<String>>> each : placesByTips.entrySet()) {
      figure(balanced(0, each.getKey()), each.getKey(), each.getValue(), "--figures=none")
          .succeeded();

      assertThat(
              select(
                  "SELECT round(width_mm) || ' ' || (height_mm BETWEEN 40 AND 225.01) FROM drawings WHERE drawing = 0"))
          .containsExactly("180.0 1");
      assertThat(select("SELECT text FROM labels WHERE drawing = 0")).hasSize(each.getKey());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--groups=9, from 1 to 8",
    "--groups=sample, has 56 values",
    "--groups=waters, Did you mean",
    "--width=40, give a larger --width",
    "--side=top, no meaning for 'figure'"
  })
  void whatCannotBeDoneIsRefused(String option, String message) {
    Run run = figure(NEWTS, NEWT_SITES, "--basemap=none " + option);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "austronesian/summary.trees, austronesian/languages.gpkg, 68",
    "thrush/island_thrush.raxml.support, thrush/sample_metadata.csv, 77"
  })
  void eightGroupsExplainPublishedData(String tree, String sites, int percent) {
    Assumptions.assumeTrue(Files.isDirectory(FIELD), "The published data sets are not in " + FIELD);
    String summary =
        figure(
                FIELD.resolve(tree),
                FIELD.resolve(sites),
                "--groups=8 --basemap=none --figures=none")
            .succeeded()
            .out();

    assertThat(Integer.parseInt(summary.replaceFirst("(?s).*explain (\\d+)%.*", "$1")))
        .isGreaterThanOrEqualTo(percent);
  }
}
