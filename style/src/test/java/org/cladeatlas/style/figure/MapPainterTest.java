package org.cladeatlas.style.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.cladeatlas.style.SampleRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same marks come out in each format. */
class MapPainterTest {
  private static final Sheet SHEET =
      new Sheet(
          "marks",
          100,
          100,
          canvas ->
              new MapPainter(
                      canvas, new View(SampleRows.BOUNDS, new Rectangle2D.Double(0, 0, 100, 100)))
                  .paint(SampleRows.drawing()));

  @TempDir Path folder;

  private static int at(BufferedImage image, double x, double y) {
    double scale = image.getWidth() / 100.0;
    return image.getRGB((int) (x * scale), (int) ((100 - y) * scale)) & 0xffffff;
  }

  private static void assertMarks(BufferedImage image) {
    assertThat(List.of(at(image, 25, 25), at(image, 25, 15), at(image, 15, 25)))
        .as("the pie")
        .containsExactly(0xff0000, 0x0000ff, 0x0000ff);
    assertThat(List.of(at(image, 60, 31), at(image, 60, 9)))
        .as("the triangle")
        .containsExactly(0x00ff00, 0xffffff);
    assertThat(at(image, 3, 97) & 0xff).as("the range").isBetween(189, 193);
    assertThat(IntStream.range(0, 40).map(x -> at(image, x, 80)))
        .as("the halo")
        .contains(0xffff00, 0x000000);
  }

  @Test
  void asPng() throws IOException {
    PngCanvas.write(SHEET, 300, Typeface.bundled(), folder.resolve("marks.png"));

    assertMarks(ImageIO.read(folder.resolve("marks.png").toFile()));
  }

  @Test
  void asPdfWithRealItalicText() throws IOException {
    try (PdfFile pdf = new PdfFile("marks", Typeface.bundled())) {
      pdf.add(List.of(SHEET));
      pdf.save(folder.resolve("marks.pdf"));
    }
    StringBuilder slanted = new StringBuilder();
    PDFTextStripper reader =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition letter) {
            slanted.append(
                letter.getFont().getName().contains("Oblique") ? letter.getUnicode() : "");
            super.processTextPosition(letter);
          }
        };

    try (PDDocument document = Loader.loadPDF(folder.resolve("marks.pdf").toFile())) {
      assertThat(reader.getText(document).lines()).containsExactly(SampleRows.MARKUP, "12");
      assertThat(slanted).hasToString("Rana ");
      assertMarks(new PDFRenderer(document).renderImage(0, 4));
    }
  }

  @Test
  void asSvg() throws IOException {
    SvgCanvas.write(SHEET, Typeface.bundled(), folder.resolve("marks.svg"));

    assertThat(folder.resolve("marks.svg"))
        .content()
        .contains(
            "<tspan font-style=\"italic\">Rana </tspan>&lt;b&gt;&amp;</text>",
            "fill-opacity=\"0.25\"",
            "stroke=\"#ffff00\"");
  }

  @Test
  void aCanvasIsToldWhichRowEachMarkBelongsTo() throws IOException {
    List<String> calls = new ArrayList<>();
    InvocationHandler recorder =
        (proxy, method, arguments) -> {
          if (method.getName().equals("tellsRowsApart")) {
            return true;
          }
          calls.add(
              method.getName().equals("beginRow")
                  ? "<" + arguments[0]
                  : method.getName().equals("endRow") ? ">" : method.getName());
          return null;
        };

    SHEET
        .painting()
        .paint(
            (Canvas)
                Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Canvas.class}, recorder));

    assertThat(String.join(" ", calls))
        .isEqualTo(
            "<RANGES tint stroke > "
                + "<SITES fill stroke > ".repeat(3)
                + "<LABELS fill > <LABELS text > <NOTES text >");
  }
}
