package org.cladeatlas.style.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.util.Matrix;
import org.cladeatlas.style.LayerStyle;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Canvas.Painting;
import org.cladeatlas.style.figure.Canvas.Text;
import org.jspecify.annotations.Nullable;

/** Draws into a PDF content stream whose y axis has been turned downwards. */
final class PdfCanvas implements Canvas {
  private static final int ROUND = 1;
  private static final float JPEG_QUALITY = 0.88f;
  private static final int UNSEEN = Integer.decode(Palette.LAND);
  private static final float FORM_REACH = 500_000;

  /** What the sheets of one file share. */
  record Document(
      PDDocument file,
      Typeface typeface,
      Map<Face, PDFont> fonts,
      Map<String, PDAppearanceStream> forms,
      Map<Double, PDExtendedGraphicsState> opacities) {
    Document(PDDocument file, Typeface typeface) {
      this(file, typeface, new HashMap<>(), new HashMap<>(), new HashMap<>());
    }

    PDFont font(Face face) throws IOException {
      PDFont font = fonts.get(face);
      if (font == null) {
        font = PDType0Font.load(file, face.font(), true);
        fonts.put(face, font);
      }
      return font;
    }
  }

  private record Pen(String color, double width, boolean dashed) {}

  private final Document document;
  private final PDPageContentStream out;
  private String fillColor = "";
  private final PdfPath path = new PdfPath();
  private @Nullable Pen pen;

  PdfCanvas(Document document, PDPageContentStream out) throws IOException {
    this.document = document;
    this.out = out;
    out.setLineJoinStyle(ROUND);
  }

  @Override
  public void fill(Shape shape, String color) throws IOException {
    useFill(color);
    write(path.of(shape));
    write(
        shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD
            ? "f*\n"
            : "f\n");
  }

  @Override
  public void tint(Shape shape, String color, double opacity) throws IOException {
    PDExtendedGraphicsState state =
        document.opacities.computeIfAbsent(opacity, unused -> new PDExtendedGraphicsState());
    state.setNonStrokingAlphaConstant((float) opacity);
    useFill(color);
    out.saveGraphicsState();
    out.setGraphicsStateParameters(state);
    fill(shape, color);
    out.restoreGraphicsState();
  }

  @Override
  public void stroke(Shape shape, String color, double width, boolean dashed) throws IOException {
    usePen(new Pen(color, width, dashed));
    write(path.of(shape));
    write("S\n");
  }

  @Override
  public void text(Text text) throws IOException {
    Typeface typeface = document.typeface;
    if (text.halo() != null && typeface.sets(text.content())) {
      usePen(new Pen(text.halo(), text.haloWidth(), false));
      // It stands for no text, or a reader would copy the words twice.
      write("/Span <</ActualText ()>> BDC\n");
      showIn(RenderingMode.STROKE, text);
    } else if (text.halo() != null) {
      stroke(text.outline(typeface), text.halo(), text.haloWidth(), false);
    }
    useFill(text.color());
    if (typeface.sets(text.content())) {
      show(text);
      return;
    }
    // Other scripts are outlines under invisible text, so they can still be searched and copied.
    fill(text.outline(typeface), text.color());
    write("/Span BMC\n");
    showIn(RenderingMode.NEITHER, text);
  }

  /** Ends the span that was begun for it. */
  private void showIn(RenderingMode mode, Text text) throws IOException {
    out.setRenderingMode(mode);
    show(text);
    out.setRenderingMode(RenderingMode.FILL);
    out.endMarkedContent();
  }

  /** Says what stand-ins stand for. Poppler reads that only inline, which PDFBox cannot write. */
  private void beginSpan(String actualText) throws IOException {
    String hex = HexFormat.of().formatHex(actualText.getBytes(StandardCharsets.UTF_16));
    write("/Span <</ActualText <" + hex + ">>> BDC\n");
  }

  private void show(Text text) throws IOException {
    AffineTransform placement = text.placement(document.typeface);
    placement.scale(1 / text.size(), -1 / text.size());
    out.beginText();
    out.setTextMatrix(new Matrix(placement));
    for (Typeface.Run run : document.typeface.runs(text.label())) {
      out.setFont(document.font(run.face()), (float) text.size());
      if (run.standsFor().isEmpty()) {
        out.showText(run.text());
      } else {
        beginSpan(run.standsFor());
        out.showText(run.text());
        out.endMarkedContent();
      }
    }
    out.endText();
  }

  @Override
  public void image(BufferedImage image, Rectangle2D box) throws IOException {
    out.drawImage(
        jpeg(image),
        new Matrix(
            new AffineTransform(
                box.getWidth(), 0, 0, -box.getHeight(), box.getMinX(), box.getMaxY())));
  }

  /** PDFBox would make clear pixels black, which then bleeds into their neighbours. */
  private PDImageXObject jpeg(BufferedImage image) throws IOException {
    int width = image.getWidth();
    int height = image.getHeight();
    int[] pixels = image.getRGB(0, 0, width, height, null, 0, width);
    byte[] opacity = new byte[pixels.length];
    for (int at = 0; at < pixels.length; at++) {
      opacity[at] = (byte) (pixels[at] >>> 24);
      pixels[at] = opacity[at] == 0 ? UNSEEN : pixels[at];
    }
    BufferedImage colours = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    colours.getRaster().setDataElements(0, 0, width, height, pixels);
    BufferedImage mask = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
    mask.getRaster().setDataElements(0, 0, width, height, opacity);
    PDImageXObject jpeg = JPEGFactory.createFromImage(document.file, colours, JPEG_QUALITY);
    jpeg.getCOSObject()
        .setItem(COSName.SMASK, LosslessFactory.createFromImage(document.file, mask));
    return jpeg;
  }

  @Override
  public void repeated(String name, double x, double y, Painting painting) throws IOException {
    PDAppearanceStream form = document.forms.get(name);
    if (form == null) {
      form = new PDAppearanceStream(document.file);
      form.setResources(new PDResources());
      form.setBBox(new PDRectangle(-FORM_REACH, -FORM_REACH, 2 * FORM_REACH, 2 * FORM_REACH));
      try (PDPageContentStream content =
          new PDPageContentStream(
              document.file, form, form.getStream().createOutputStream(COSName.FLATE_DECODE))) {
        painting.paint(new PdfCanvas(document, content));
      }
      document.forms.put(name, form);
    }
    out.saveGraphicsState();
    out.transform(Matrix.getTranslateInstance((float) x, (float) y));
    out.drawForm(form);
    out.restoreGraphicsState();
  }

  @Override
  public void clipped(Rectangle2D box, Painting painting) throws IOException {
    out.saveGraphicsState();
    write(path.of(box));
    out.clip();
    painting.paint(new PdfCanvas(document, out));
    out.restoreGraphicsState();
  }

  private void useFill(String color) throws IOException {
    if (!color.equals(fillColor)) {
      fillColor = color;
      out.setNonStrokingColor(channel(color, 0), channel(color, 1), channel(color, 2));
    }
  }

  private static float channel(String color, int index) {
    return Integer.parseInt(color, 1 + 2 * index, 3 + 2 * index, 16) / 255f;
  }

  private void usePen(Pen wanted) throws IOException {
    if (!wanted.equals(pen)) {
      pen = wanted;
      out.setStrokingColor(
          channel(wanted.color, 0), channel(wanted.color, 1), channel(wanted.color, 2));
      out.setLineWidth((float) wanted.width);
      out.setLineCapStyle(wanted.dashed ? 0 : ROUND);
      out.setLineDashPattern(wanted.dashed ? LayerStyle.dashes(1) : new float[0], 0);
    }
  }

  @SuppressWarnings("deprecation")
  private void write(String operators) throws IOException {
    out.appendRawCommands(operators);
  }
}
