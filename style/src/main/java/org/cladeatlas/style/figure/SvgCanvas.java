package org.cladeatlas.style.figure;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.cladeatlas.core.label.Label;
import org.cladeatlas.style.LayerStyle;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.Xml;
import org.cladeatlas.style.figure.Canvas.Painting;

/** Draws SVG whose text can be edited. */
public final class SvgCanvas implements Canvas {
  /** By the segment types of {@link PathIterator}. */
  private static final String COMMANDS = "MLQCZ";

  private static final int[] NUMBERS = {2, 2, 4, 6, 0};

  private final Xml xml = new Xml();

  private int clips;

  private SvgCanvas() {}

  /** Writes a sheet as a file. */
  public static void write(Sheet sheet, Typeface typeface, Path file) throws IOException {
    SvgCanvas canvas = new SvgCanvas();
    canvas.xml.open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "xmlns:xlink",
        "http://www.w3.org/1999/xlink",
        "xmlns:inkscape",
        "http://www.inkscape.org/namespaces/inkscape",
        "width",
        rounded(sheet.width()) + "pt",
        "height",
        rounded(sheet.height()) + "pt",
        "viewBox",
        "0 0 " + rounded(sheet.width()) + " " + rounded(sheet.height()),
        "font-family",
        typeface.css(),
        "stroke-linejoin",
        "round",
        "xml:space",
        "preserve");
    canvas.xml.leaf("title", sheet.title());
    canvas.fill(new Rectangle2D.Double(0, 0, sheet.width(), sheet.height()), Palette.PAPER);
    sheet.painting().paint(canvas);
    Files.writeString(file, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + canvas.xml.finish());
  }

  @Override
  public void fill(Shape shape, String color) {
    xml.empty("path", "fill", color, "fill-rule", "evenodd", "d", data(shape));
  }

  @Override
  public void tint(Shape shape, String color, double opacity) {
    xml.empty(
        "path", "fill", color, "fill-opacity", opacity, "fill-rule", "evenodd", "d", data(shape));
  }

  @Override
  public void stroke(Shape shape, String color, double width, boolean dashed) {
    float[] dashes = LayerStyle.dashes(1);
    xml.empty(
        "path",
        "fill",
        "none",
        "stroke",
        color,
        "stroke-width",
        rounded(width),
        dashed ? "stroke-dasharray" : "stroke-linecap",
        dashed ? dashes[0] + " " + dashes[1] : "round",
        "d",
        data(shape));
  }

  @Override
  public void text(Text text) {
    if (text.halo() != null) {
      xml.open(
          "g",
          "stroke",
          text.halo(),
          "stroke-width",
          rounded(text.haloWidth()),
          "paint-order",
          "stroke");
    }
    xml.open(
        "text",
        "transform",
        "translate("
            + rounded(text.x())
            + " "
            + rounded(text.y())
            + ") rotate("
            + text.angle()
            + ")",
        "y",
        rounded(Typeface.MIDDLE * text.size()),
        "font-size",
        rounded(text.size()),
        "text-anchor",
        text.anchor() == 0 ? "start" : text.anchor() == 1 ? "end" : "middle",
        "fill",
        text.color());
    for (Label.Run run : text.label().runs()) {
      if (run.italic()) {
        xml.leaf("tspan", run.text(), "font-style", "italic");
      } else {
        xml.text(run.text());
      }
    }
    xml.close();
    if (text.halo() != null) {
      xml.close();
    }
  }

  @Override
  public void image(BufferedImage image, Rectangle2D box) throws IOException {
    xml.empty(
        "image",
        "x",
        rounded(box.getX()),
        "y",
        rounded(box.getY()),
        "width",
        rounded(box.getWidth()),
        "height",
        rounded(box.getHeight()),
        "preserveAspectRatio",
        "none",
        "xlink:href",
        "data:image/png;base64,"
            + Base64.getEncoder().encodeToString(Images.encoded(image, "png")));
  }

  @Override
  public void repeated(String name, double x, double y, Painting painting) throws IOException {
    xml.open("g", "transform", "translate(" + rounded(x) + " " + rounded(y) + ")");
    painting.paint(this);
    xml.close();
  }

  @Override
  public void named(String name, Painting painting) throws IOException {
    xml.open("g", "id", name, "inkscape:groupmode", "layer", "inkscape:label", name);
    painting.paint(this);
    xml.close();
  }

  @Override
  public void clipped(Rectangle2D box, Painting painting) throws IOException {
    clips++;
    xml.open("clipPath", "id", "clip" + clips).empty("path", "d", data(box)).close();
    xml.open("g", "clip-path", "url(#clip" + clips + ")");
    painting.paint(this);
    xml.close();
  }

  private static String data(Shape shape) {
    StringBuilder data = new StringBuilder();
    double[] numbers = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int type = path.currentSegment(numbers);
      data.append(COMMANDS.charAt(type));
      for (int at = 0; at < NUMBERS[type]; at++) {
        data.append(at == 0 ? "" : " ").append(rounded(numbers[at]));
      }
    }
    return data.toString();
  }

  private static double rounded(double points) {
    return Math.round(points * 100) / 100.0;
  }
}
