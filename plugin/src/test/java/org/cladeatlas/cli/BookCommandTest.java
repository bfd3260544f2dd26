package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cladeatlas.Workbench.query;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.cladeatlas.Atlas;
import org.cladeatlas.AtlasOptions;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.OutputOptions;
import org.cladeatlas.Workbench;
import org.cladeatlas.Workbench.Run;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.text.Words;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The book through the command, the API and the process, and when {@code map} points to it. */
class BookCommandTest {
  private static final Path SHARED = Workbench.ROOT.resolve("../shared");

  @TempDir Path folder;

  private static Run book(Path out, Object... options) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "book",
                    "--quiet",
                    "--tree",
                    Workbench.TREE,
                    "--sites",
                    Workbench.SITES,
                    "--out",
                    out),
                Stream.of(options))
            .toArray());
  }

  private static List<String> paperSizes(Path result) throws Exception {
    try (PDDocument pdf = Loader.loadPDF(result.resolve("atlas.pdf").toFile())) {
      List<String> sizes = new ArrayList<>();
      for (PDPage page : pdf.getPages()) {
        long width = Math.round(page.getMediaBox().getWidth() * Measures.MM_PER_POINT);
        long height = Math.round(page.getMediaBox().getHeight() * Measures.MM_PER_POINT);
        sizes.add(Math.min(width, height) + "x" + Math.max(width, height));
      }
      return sizes;
    }
  }

  @Test
  void writesTheSameBookOnEveryRun() throws Exception {
    Path out = folder.resolve("one");
    assertThat(book(out).succeeded().out()).contains("22 tips on 2 pages with 0 crossings");
    book(folder.resolve("two")).succeeded();

    assertThat(Workbench.snapshot(out))
        .isEqualTo(Workbench.snapshot(folder.resolve("two")))
        .containsKeys("atlas.html", "pages/page-02.gpkg");
    assertThat(paperSizes(out))
        .as("the index, two pages and the list of tips")
        .hasSize(4)
        .containsOnly("210x297");
    Map<String, Object> report = Workbench.report(out);
    assertThat(report)
        .containsEntry("coloring", "book")
        .containsEntry("optimal", false)
        .containsEntry("lower_bound", 1);
    Path layers = out.resolve("atlas.gpkg");
    assertThat(((Map<?, ?>) report.get("page_of")).entrySet().stream().map(Object::toString))
        .containsExactlyInAnyOrderElementsOf(
            query(layers, "SELECT tip || '=' || drawing FROM labels"))
        .hasSize(22);
    assertThat(query(layers, "SELECT drawing || '>' || target FROM pointers"))
        .containsExactly("0>1", "0>2", "1>2");
    assertThat(query(layers, "SELECT count(*) FROM leaders WHERE drawing = 0"))
        .containsExactly("0");
    assertThat(query(layers, "SELECT count(*) FROM sites WHERE drawing = 0")).containsExactly("22");
  }

  @Test
  void aDatedTreeKeepsItsSideAndAQuarterOfTheSheet() throws Exception {
    Path data = Workbench.TREE.getParent();
    Cli.run(
            "book",
            "--tree",
            data.resolve("lizards.nwk"),
            "--sites",
            data.resolve("lizards.csv"),
            "--out",
            folder,
            "--time-axis",
            "--paper=140x190",
            "--min-gap=4",
            "--basemap=none",
            "--figures=none",
            "--per-page=none")
        .succeeded();
    Path layers = folder.resolve("atlas.gpkg");
    assertThat(query(layers, "SELECT side FROM drawings WHERE drawing > 0"))
        .hasSizeGreaterThan(1)
        .containsOnly("left");
    Envelope branches = new Envelope();
    Envelope sheet = new Envelope();
    Map.of("tree", branches, "drawings", sheet)
        .forEach(
            (layer, box) ->
                DataUtilities.list(CladeAtlas.readLayer(layers, layer)).stream()
                    .filter(
                        row ->
                            row.getAttribute("drawing").toString().equals("1")
                                && (!layer.equals("tree")
                                    || "branch".equals(row.getAttribute("kind"))))
                    .forEach(
                        row ->
                            box.expandToInclude(
                                ((Geometry) row.getDefaultGeometry()).getEnvelopeInternal())));
    double width =
        Double.parseDouble(query(layers, "SELECT width_mm FROM drawings WHERE drawing = 1").get(0));
    assertThat(branches.getWidth() / sheet.getWidth() * width)
        .isGreaterThan((width > 140 ? 190 : 140) / 4.0);
  }

  @Test
  void aCountStandsBesideAPieAndTheIndexSizesItsMarkers() throws Exception {
    Path tree = Files.writeString(folder.resolve("t.nwk"), "((a,b),((c,d),e));");
    Path sites =
        Files.writeString(
            folder.resolve("s.csv"),
            "id,lat,lon,host\na,40,10,x\nb,40,10,y\nc,44,14,x\nd,44,14,x\ne,47,9,x\n");
    Path out = folder.resolve("out");
    Cli.run(
            "book",
            "--tree",
            tree,
            "--sites",
            sites,
            "--out",
            out,
            "--color-by=host",
            "--basemap=none",
            "--figures=svg",
            "--per-page=none")
        .succeeded();
    Path layers = out.resolve("atlas.gpkg");
    List<SimpleFeature> counts =
        DataUtilities.list(CladeAtlas.readLayer(layers, "notes")).stream()
            .filter(row -> "count".equals(row.getAttribute("kind")))
            .toList();
    double radius =
        Double.parseDouble(
            query(layers, "SELECT max(size) / 2 FROM sites WHERE drawing = 1").get(0));
    assertThat(
            counts.stream()
                .map(
                    row ->
                        ((Geometry) row.getDefaultGeometry())
                                .getCoordinate()
                                .distance(
                                    new Coordinate(
                                        (Double) row.getAttribute("text_x"),
                                        (Double) row.getAttribute("text_y")))
                            / radius)
                .sorted())
        .satisfiesExactly(
            onDisk -> assertThat(onDisk).isZero(),
            besidePie -> assertThat(besidePie).isBetween(1.4, 4.0));
    assertThat(query(layers, "SELECT DISTINCT shared FROM sites WHERE drawing = 0 ORDER BY size"))
        .containsExactly("1", "2");
    assertThat(query(layers, "SELECT DISTINCT size FROM sites WHERE drawing = 0")).hasSize(2);
    assertThat(out.resolve("overview.svg")).content().contains("Tips at a site");
  }

  @Test
  void keepsToAPaperASideAndALimit() throws Exception {
    book(
            folder,
            "--paper",
            "240x170",
            "--side",
            "bottom",
            "--max-pages",
            1,
            "--figures",
            "pdf",
            "--per-page",
            "none")
        .succeeded();
    assertThat(paperSizes(folder)).containsOnly("170x240");
    assertThat(query(folder.resolve("atlas.gpkg"), "SELECT side FROM drawings WHERE drawing > 0"))
        .containsExactly("bottom");
    assertThat(Workbench.report(folder))
        .containsEntry("side", "bottom")
        .containsEntry("optimal", false)
        .doesNotContainEntry("crossings", 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --paper=a5                               | --paper must be a4, a3, letter, or WxH
          --paper=50x900                           | sides from 100 to 5000
          --coloring=free                          | --coloring has no meaning for 'book'
          --width=85                               | or use 'map'
          --min-gap=9 --max-pages=1                | Give --max-pages 3 or more
          --min-gap=50 --paper=100x100             | The paper is too small
          """)
  void badInputGivesOneMessage(String options, String message) {
    Run run = book(folder.resolve("out"), (Object[]) options.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theApiAndTheProcessMakeTheSameBook() throws Exception {
    var sites = CladeAtlas.readLayer(Workbench.SITES, null);
    AtlasOptions options = AtlasOptions.builder().paper("a3").leaders(Leaders.ELBOW).build();
    Atlas atlas =
        CladeAtlas.createBook(sites, CladeAtlas.readTree(Workbench.TREE), options, Monitor.NONE);
    Map<String, Object> results =
        Processors.createProcess(new NameImpl("cladeatlas", "Book"))
            .execute(
                Map.of(
                    "sites",
                    sites,
                    "tree",
                    Files.readString(Workbench.TREE),
                    "paper",
                    "A3",
                    "leaders",
                    "ELBOW",
                    "drawing",
                    0),
                null);

    assertThat(results).containsEntry("report", atlas.report().toJson());
    assertThat(((SimpleFeatureCollection) results.get("pointers")).size())
        .isEqualTo(atlas.report().pages());
    assertThat(atlas.report().pageOf()).hasSize(22);
    assertThatThrownBy(
            () -> CladeAtlas.create(Workbench.TREE, Workbench.SITES, options, Monitor.NONE))
        .hasMessageContaining("--paper has no meaning for 'map'");
  }

  @Test
  void progressRisesAndCancellingStopsThePager() {
    List<Double> seen = new ArrayList<>();
    Monitor untilPaging =
        new Monitor() {
          private boolean paging;

          @Override
          public void progress(String step, double fraction) {
            seen.add(fraction);
            paging |= step.equals("Evening out the pages");
          }

          @Override
          public boolean isCancelled() {
            return paging;
          }
        };
    assertThatThrownBy(
            () ->
                CladeAtlas.book(
                    Workbench.TREE,
                    Workbench.SITES,
                    folder.resolve("out"),
                    AtlasOptions.defaults(),
                    OutputOptions.bookDefaults(),
                    untilPaging))
        .isInstanceOf(CancellationException.class);
    assertThat(seen).isSorted().hasSizeGreaterThan(20);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMapCountsItsOverviewsCrossingsAndSaysWhatElseToTry() throws Exception {
    int tips = 120;
    Random random = new Random(1);
    Path tree =
        Files.writeString(
            folder.resolve("tree.nwk"),
            "(".repeat(tips - 1)
                + "t0"
                + IntStream.range(1, tips)
                    .mapToObj(tip -> ",t" + tip + ")")
                    .collect(Collectors.joining()));
    Path sites =
        Files.writeString(
            folder.resolve("sites.csv"),
            IntStream.range(0, tips)
                .mapToObj(
                    tip ->
                        "t"
                            + tip
                            + ","
                            + (40 + 9 * random.nextDouble())
                            + ","
                            + 9 * random.nextDouble())
                .collect(Collectors.joining("\n", "id,lat,lon\n", "")));
    Object[] bare = {"--figures=none", "--per-page=none", "--basemap=none", "--side=right"};

    String said = Cli.map(tree, sites, folder.resolve("ladder"), bare).succeeded().out();

    int total = (int) Workbench.report(folder.resolve("ladder")).get("total_crossings");
    assertThat(total).isGreaterThan(tips);
    assertThat(said)
        .contains(
            "has " + Words.count(total, "crossing"),
            "--order crossings",
            "hold one tip",
            "larger than A3",
            "cladeatlas book");
    assertThat(
            Cli.mapExample(folder.resolve("one page"), "--figures=none", "--max-pages=1")
                .succeeded()
                .out())
        .contains("The overview")
        .doesNotContain("book", "--order");
  }

  @ParameterizedTest
  @CsvSource({
    "tortoise, tortoise.nwk, tortoise.shp, 2",
    "dene-yeniseian, journal.pone.0091722.s002.NEX.con.tre, languages.csv, 4",
    "west-nile, WNV_relaxed_geo_gamma_MCC.tre, , 12",
    "austronesian, summary.trees, languages.gpkg, 27"
  })
  void publishedDataNeedsFewPagesAndPassesTheChecker(
      String set, String tree, String sites, int mostPages) throws Exception {
    assumeTrue(
        Files.isDirectory(SHARED.resolve("data")), "The published data sets are not in " + SHARED);
    Path home = SHARED.resolve("data/field").resolve(set);
    List<Object> words =
        new ArrayList<>(
            List.of(
                "book",
                "--quiet",
                "--figures=none",
                "--per-page=none",
                "--time-limit=999",
                "--out",
                folder,
                "--tree",
                home.resolve(tree)));
    words.addAll(sites == null ? List.of() : List.of("--sites", home.resolve(sites)));
    Cli.run(words.toArray()).succeeded();

    List<String> sizes =
        query(folder.resolve("atlas.gpkg"), "SELECT tips FROM drawings WHERE drawing > 0");
    assertThat(sizes).hasSizeLessThanOrEqualTo(mostPages).doesNotContain("1");
    Workbench.run(
            Workbench.PYTHON, SHARED.resolve("tools/check_book.py"), folder, home.resolve(tree))
        .succeeded();
    String[] cells =
        Workbench.run(Workbench.PYTHON, SHARED.resolve("tools/legibility.py"), folder)
            .succeeded()
            .out()
            .strip()
            .split("%?( \\| |$)");
    List<Integer> hardLongBlurred =
        Stream.of(cells).skip(cells.length - 3).map(Integer::valueOf).toList();
    assertThat(hardLongBlurred).allMatch(percent -> percent < 20).first().isIn(0, 1);
  }
}
