package org.cladeatlas.style.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.cladeatlas.style.LayerStyle;

/** Draws pixels. Text is drawn from its outlines, so no system font is needed. */
public final class PngCanvas implements Canvas {

  private static final double LEAST_LEGIBLE = 1;
  private static final double MOST_PIXELS = 30e6;

  private final Graphics2D graphics;
  private final Typeface typeface;

  private PngCanvas(Graphics2D graphics, Typeface typeface) {
    this.graphics = graphics;
    this.typeface = typeface;
  }

  /** Whether a sheet is small enough for its smallest labels to be read. */
  public static boolean isLegible(Sheet sheet) {
    return resolution(sheet, Double.MAX_VALUE) >= LEAST_LEGIBLE;
  }

  /** Pixels per point: as many as wanted, or fewer for a sheet that would take too much memory. */
  private static double resolution(Sheet sheet, double dpi) {
    return Math.min(dpi / 72, Math.sqrt(MOST_PIXELS / (sheet.width() * sheet.height())));
  }

  /** Writes a sheet as a file. */
  public static void write(Sheet sheet, double dpi, Typeface typeface, Path file)
      throws IOException {
    double scale = resolution(sheet, dpi);
    BufferedImage image =
        new BufferedImage(
            (int) Math.ceil(sheet.width() * scale),
            (int) Math.ceil(sheet.height() * scale),
            BufferedImage.TYPE_3BYTE_BGR);
    Arrays.fill(((DataBufferByte) image.getRaster().getDataBuffer()).getData(), (byte) 0xFF);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.scale(scale, scale);
    sheet.painting().paint(new PngCanvas(graphics, typeface));
    graphics.dispose();
    Files.write(file, Images.printable(image, scale));
  }

  @Override
  public void fill(Shape shape, String color) {
    graphics.setColor(Color.decode(color));
    graphics.fill(shape);
  }

  @Override
  public void tint(Shape shape, String color, double opacity) {
    int alpha = (int) Math.round(255 * opacity);
    graphics.setColor(new Color(alpha << 24 | Integer.decode(color), true));
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, String color, double width, boolean dashed) {
    graphics.setColor(Color.decode(color));
    graphics.setStroke(
        dashed
            ? new BasicStroke(
                (float) width,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                LayerStyle.dashes(1),
                0)
            : new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(shape);
  }

  @Override
  public void text(Text text) {
    Shape outline = text.outline(typeface);
    if (text.halo() != null) {
      stroke(outline, text.halo(), text.haloWidth(), false);
    }
    fill(outline, text.color());
  }

  @Override
  public void image(BufferedImage image, Rectangle2D box) {
    graphics.drawImage(
        image,
        new AffineTransform(
            box.getWidth() / image.getWidth(),
            0,
            0,
            box.getHeight() / image.getHeight(),
            box.getX(),
            box.getY()),
        null);
  }

  @Override
  public void repeated(String name, double x, double y, Painting painting) throws IOException {
    graphics.translate(x, y);
    painting.paint(this);
    graphics.translate(-x, -y);
  }

  @Override
  public void clipped(Rectangle2D box, Painting painting) throws IOException {
    Shape earlier = graphics.getClip();
    graphics.clip(box);
    painting.paint(this);
    graphics.setClip(earlier);
  }
}
