package org.cladeatlas.style.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;

/** What a figure format has to do. Lengths are in points, and y runs downwards. */
interface Canvas {
  /** Some drawing. */
  interface Painting {
    void paint(Canvas canvas) throws IOException;
  }

  /**
   * A line of text.
   *
   * @param anchor 0 if it starts at the point, 0.5 if it is centred there, 1 if it ends there
   * @param angle degrees clockwise
   */
  record Text(
      String content, double x, double y, double size, String color, double anchor, double angle) {
    /** From the text's own plane, with its baseline starting at the origin, to the canvas. */
    AffineTransform placement(Typeface typeface) {
      AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
      placement.rotate(Math.toRadians(angle));
      placement.scale(size, size);
      placement.translate(-anchor * typeface.width(content), Typeface.MIDDLE);
      return placement;
    }

    Shape outline(Typeface typeface) {
      return placement(typeface).createTransformedShape(typeface.outline(content));
    }
  }

  void fill(Shape shape, String color) throws IOException;

  void stroke(Shape shape, String color, double width, boolean dashed) throws IOException;

  void text(Text text) throws IOException;

  void image(BufferedImage image, Rectangle2D box) throws IOException;

  /** Paints, moved by an offset, something that is the same on many sheets. */
  void repeated(String name, double x, double y, Painting painting) throws IOException;
}
