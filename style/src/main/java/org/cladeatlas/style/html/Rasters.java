package org.cladeatlas.style.html;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import org.cladeatlas.style.figure.Images;

/** A raster base map as a {@code data:} address. */
final class Rasters {
  private Rasters() {}

  /** PNG, unless the picture is opaque and so like a photograph that JPEG halves it. */
  static String address(BufferedImage whole, double widest) throws IOException {
    BufferedImage image = whole.getWidth() > widest ? shrunk(whole, widest) : whole;
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    byte[] png = Images.encoded(image, "png");
    if (Arrays.stream(pixels).allMatch(pixel -> pixel >>> 24 == 0xff)) {
      BufferedImage opaque =
          new BufferedImage(width, image.getHeight(), BufferedImage.TYPE_INT_RGB);
      opaque.setRGB(0, 0, width, image.getHeight(), pixels, 0, width);
      byte[] jpeg = Images.encoded(opaque, "jpeg");
      if (2 * jpeg.length < png.length) {
        return address("jpeg", jpeg);
      }
    }
    return address("png", png);
  }

  /** By halves at most, since a larger step would skip pixels and so lose thin lines. */
  private static BufferedImage shrunk(BufferedImage image, double widest) {
    double scale = Math.max(0.5, widest / image.getWidth());
    int width = (int) Math.ceil(scale * image.getWidth());
    int height = (int) Math.ceil(scale * image.getHeight());
    BufferedImage smaller = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = smaller.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(image, 0, 0, width, height, null);
    graphics.dispose();
    return width > widest + 1 ? shrunk(smaller, widest) : smaller;
  }

  private static String address(String format, byte[] bytes) {
    return "data:image/" + format + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }
}
