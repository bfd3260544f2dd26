package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cladeatlas.Workbench.query;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.PDFTextStripperByArea;
import org.cladeatlas.Workbench;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sheets of a PDF, and that the print atlas in real QGIS has the same. */
class PrintedSheetsTest {
  private static final int TIPS = 130;
  private static final double MM = 25.4 / 72;

  @TempDir static Path folder;
  private static Path book;
  private static int pages;
  private static int indexSheets;

  /** On paper so small that the index and the list run over several sheets. */
  @BeforeAll
  static void makeBook() throws Exception {
    Random random = new Random(7);
    List<String> clades = new ArrayList<>();
    StringBuilder sites = new StringBuilder("name,lon,lat,host\n");
    for (int tip = 1; tip <= TIPS; tip++) {
      clades.add("Specimen_number_" + tip);
      sites.append("Specimen_number_" + tip + "," + random.nextInt(2500) / 100.0);
      sites.append("," + (42 + random.nextInt(1200) / 100.0) + ",host " + tip % 30 + "\n");
    }
    while (clades.size() > 1) {
      int at = random.nextInt(clades.size() - 1);
      clades.set(at, "(" + clades.get(at) + "," + clades.remove(at + 1) + ")");
    }
    book = folder.resolve("book");
    Cli.run(
            "book",
            "--tree",
            Files.writeString(folder.resolve("tree"), clades.get(0) + ";"),
            "--sites",
            Files.writeString(folder.resolve("sites"), sites),
            "--out",
            book,
            "--paper=100x110",
            "--color-by=host",
            "--figures=pdf",
            "--per-page=none")
        .succeeded();
    pages = numbers("SELECT max(drawing) FROM drawings").get(0);
    indexSheets = numbers("SELECT count(*) FROM sheets WHERE drawing = 0").get(0);
  }

  private static List<Integer> numbers(String sql) throws Exception {
    return query(book.resolve("atlas.gpkg"), sql).stream().map(Integer::valueOf).toList();
  }

  private static PDDocument open(Path result) throws IOException {
    return Loader.loadPDF(result.resolve("atlas.pdf").toFile());
  }

  private static String text(PDDocument pdf, int sheet) throws IOException {
    PDFTextStripper text = new PDFTextStripper();
    text.setStartPage(sheet + 1);
    text.setEndPage(sheet + 1);
    return text.getText(pdf).replaceAll("\\R", "");
  }

  private static String paper(PDPage page) {
    PDRectangle box = page.getMediaBox();
    return String.format(Locale.ROOT, "%.0f x %.0f", box.getWidth() * MM, box.getHeight() * MM);
  }

  /** The text under a link, and the page number of the sheet that it leads to. */
  private record Link(String text, String folio) {}

  private static List<Link> links(PDDocument pdf, int sheet) throws IOException {
    String[] folios = pdf.getDocumentCatalog().getPageLabels().getLabelsByPageIndices();
    PDPage page = pdf.getPage(sheet);
    List<PDAnnotation> annotations = page.getAnnotations();
    PDFTextStripperByArea under = new PDFTextStripperByArea();
    for (int at = 0; at < annotations.size(); at++) {
      PDRectangle box = annotations.get(at).getRectangle();
      double top = page.getMediaBox().getHeight() - box.getUpperRightY();
      under.addRegion(
          "link " + at,
          new Rectangle2D.Double(box.getLowerLeftX() - 0.3, top, box.getWidth(), box.getHeight()));
    }
    under.extractRegions(page);
    List<Link> links = new ArrayList<>();
    for (int at = 0; at < annotations.size(); at++) {
      var target = (PDPageDestination) ((PDAnnotationLink) annotations.get(at)).getDestination();
      links.add(
          new Link(
              under.getTextForRegion("link " + at).strip(), folios[target.retrievePageNumber()]));
    }
    return links;
  }

  @Test
  void aBookHasOnePaperAndItsViewerShowsItsOwnPageNumbers() throws Exception {
    try (PDDocument pdf = open(book)) {
      assertThat(pdf.getPages())
          .allSatisfy(page -> assertThat(paper(page)).isIn("100 x 110", "110 x 100"));
      String[] folios = pdf.getDocumentCatalog().getPageLabels().getLabelsByPageIndices();
      assertThat(folios).startsWith("i", "ii");
      for (int page = 1; page <= pages; page++) {
        assertThat(folios[indexSheets + page - 1]).isEqualTo(Integer.toString(page));
        assertThat(text(pdf, indexSheets + page - 1)).contains("Page " + page + ":", " km");
      }
      List<String> bookmarks = new ArrayList<>();
      pdf.getDocumentCatalog()
          .getDocumentOutline()
          .children()
          .forEach(mark -> bookmarks.add(mark.getTitle()));
      assertThat(bookmarks).hasSize(pages + 3).endsWith("Key", "Tips and their pages");
      assertThat(text(pdf, 0)).containsPattern("and \\d+ more");
      assertThat(text(pdf, indexSheets + pages)).contains("host 0", "host 29");
    }
  }

  @Test
  void theIndexEveryPointerAndTheListLeadToTheirPages() throws Exception {
    try (PDDocument pdf = open(book)) {
      List<Link> index = new ArrayList<>();
      for (int sheet = 0; sheet < indexSheets; sheet++) {
        index.addAll(links(pdf, sheet));
      }
      for (int page = 1; page <= pages; page++) {
        String folio = Integer.toString(page);
        assertThat(index)
            .anyMatch(link -> link.text.matches(folio + "\\D.*") && link.folio.equals(folio));
        List<String> targets =
            links(pdf, indexSheets + page - 1).stream().map(Link::folio).toList();
        String own = " WHERE drawing = " + page;
        assertThat(targets)
            .contains("i")
            .containsAll(query(book.resolve("atlas.gpkg"), "SELECT target FROM pointers" + own))
            .containsAll(
                query(
                    book.resolve("atlas.gpkg"), "SELECT page FROM notes" + own + " AND page > 0"));
      }
      List<Link> list = new ArrayList<>();
      for (int sheet = indexSheets + pages; sheet < pdf.getNumberOfPages(); sheet++) {
        list.addAll(links(pdf, sheet));
      }
      List<Link> expected = new ArrayList<>();
      for (int tip = 1; tip <= TIPS; tip++) {
        int page =
            numbers("SELECT page FROM labels WHERE tip = 'Specimen_number_" + tip + "'").get(0);
        expected.add(new Link("Specimen number " + tip + " " + page, Integer.toString(page)));
      }
      assertThat(list).isEqualTo(expected);
    }
  }

  @Test
  void anOverviewIsAsWideAsAskedAndGivesUpTheRoomOfTitleAndKey() throws Exception {
    List<Float> heights = new ArrayList<>();
    for (List<String> more :
        List.of(List.<String>of(), List.of("--title="), List.of("--title=", "--no-key"))) {
      Path out = folder.resolve("figure " + more.size());
      Stream<String> options = Stream.of("--width=85", "--figures=pdf", "--per-page=none");
      Cli.mapExample(out, Stream.concat(options, more.stream()).toArray()).succeeded();
      try (PDDocument pdf = open(out)) {
        assertThat(pdf.getPage(0).getMediaBox().getWidth() * MM).isCloseTo(85, within(0.001));
        assertThat(text(pdf, 0).contains("Overview")).isEqualTo(more.isEmpty());
        assertThat(text(pdf, 0).contains("Page")).isEqualTo(more.size() < 2);
        heights.add(pdf.getPage(0).getMediaBox().getHeight());
      }
    }
    assertThat(heights.get(1)).isLessThan(heights.get(0) - 10).isGreaterThan(heights.get(2) + 5);
  }

  @Test
  void qgisPrintsABookAsThePdfHasIt() throws Exception {
    assertThat(compareWithQgis(book, 5))
        .extracting(sheet -> sheet.get("of"))
        .containsOnly(indexSheets + pages);
  }

  @Test
  void qgisPrintsAMapWithKeyScaleBarNorthArrowAndLocators() throws Exception {
    Path map = folder.resolve("map");
    Cli.mapExample(map, "--figures=pdf", "--per-page=none", "--title=50% of [% it's %] \\")
        .succeeded();
    List<Map<String, Object>> sheets = compareWithQgis(map, 3);
    assertThat(strings(sheets.get(0), "items"))
        .contains("key", "scale bar")
        .doesNotContain("locator");
    assertThat(sheets.stream().flatMap(sheet -> strings(sheet, "items").stream()))
        .contains("north arrow", "locator", "locator tree");
  }

  @Test
  void qgisPrintsAFigureWithAMapItemForEachCloseUp() throws Exception {
    Path figure = folder.resolve("figure");
    Cli.run(
            "figure",
            "--tree",
            Workbench.TREE,
            "--sites",
            Workbench.SITES,
            "--out",
            figure,
            "--groups=3",
            "--maps=each",
            "--leaders=none",
            "--figures=pdf",
            "--per-page=none")
        .succeeded();
    assertThat(compareWithQgis(figure, 2))
        .singleElement()
        .satisfies(
            sheet ->
                assertThat(strings(sheet, "items"))
                    .containsExactly("key", "map", "map 1", "map 2", "map 3"));
  }

  @SuppressWarnings("unchecked")
  private static List<String> strings(Map<String, Object> sheet, String name) {
    return (List<String>) sheet.get(name);
  }

  @SuppressWarnings("unchecked")
  private static List<Map<String, Object>> compareWithQgis(Path result, int most) throws Exception {
    Workbench.needsPython("qgis.core");
    Path pictures = Files.createTempDirectory(folder, "pictures");
    var sheets =
        (List<Map<String, Object>>)
            Workbench.script("look_in_qgis.py", result, pictures, most).get("sheets");
    try (PDDocument pdf = open(result)) {
      for (int at = 0; at < sheets.size(); at++) {
        Map<String, Object> sheet = sheets.get(at);
        assertThat(sheet).containsEntry("paper", paper(pdf.getPage(at)));
        String text = text(pdf, at);
        for (String words : strings(sheet, "captions")) {
          assertThat(words).isNotEmpty();
          assertThat(text).contains(words.replace("\n", ""));
        }
        for (String words : strings(sheet, "furniture")) {
          assertThat(text).contains(words);
        }
        BufferedImage printed = ImageIO.read(pictures.resolve("sheet-" + at + ".png").toFile());
        BufferedImage drawn = new PDFRenderer(pdf).renderImage(at);
        assertThat(strayInk(printed, drawn) + strayInk(drawn, printed))
            .as("pixels of ink that only one of them has on sheet " + at)
            .isLessThan(10);
      }
    }
    return sheets;
  }

  /** The dark pixels of one picture near which the other is nothing like as dark. */
  private static int strayInk(BufferedImage one, BufferedImage other) {
    int stray = 0;
    for (int y = 0; y < one.getHeight(); y++) {
      for (int x = 0; x < one.getWidth(); x++) {
        stray += darkness(one, x, y, 0) > 120 && darkness(other, x, y, 3) < 40 ? 1 : 0;
      }
    }
    return stray;
  }

  /** The greatest within some pixels of a point, from 0 to 255. */
  private static int darkness(BufferedImage image, int x, int y, int reach) {
    int least = 255;
    for (int row = Math.max(0, y - reach); row <= y + reach && row < image.getHeight(); row++) {
      for (int at = Math.max(0, x - reach); at <= x + reach && at < image.getWidth(); at++) {
        int pixel = image.getRGB(at, row);
        least =
            Math.min(least, Math.min(pixel >> 16 & 255, Math.min(pixel >> 8 & 255, pixel & 255)));
      }
    }
    return 255 - least;
  }
}
