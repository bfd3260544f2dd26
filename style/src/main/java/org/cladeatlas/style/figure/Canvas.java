package org.cladeatlas.style.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import org.cladeatlas.core.label.Label;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.style.LayerStyle;
import org.jspecify.annotations.Nullable;

/** What a figure format has to do. Lengths are in points, and y runs downwards. */
public interface Canvas {
  /** Some drawing. */
  interface Painting {
    void paint(Canvas canvas) throws IOException;
  }

  /**
   * A line of text.
   *
   * @param anchor 0 if it starts at the point, 0.5 if it is centred there, 1 if it ends there
   * @param angle degrees clockwise
   * @param italics as in {@link Label}
   * @param halo the colour round its letters, or null for none
   */
  record Text(
      String content,
      double x,
      double y,
      double size,
      String color,
      double anchor,
      double angle,
      String italics,
      @Nullable String halo) {
    /** Upright, and without a halo. */
    public Text(
        String content,
        double x,
        double y,
        double size,
        String color,
        double anchor,
        double angle) {
      this(content, x, y, size, color, anchor, angle, "", null);
    }

    public Label label() {
      return new Label(content, italics);
    }

    /** The width of the line that makes its halo. */
    public double haloWidth() {
      return 2 * LayerStyle.HALO * size;
    }

    /** From the text's own plane, with its baseline starting at the origin, to the canvas. */
    public AffineTransform placement(Typeface typeface) {
      AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
      placement.rotate(Math.toRadians(angle));
      placement.scale(size, size);
      placement.translate(-anchor * typeface.width(label()), Typeface.MIDDLE);
      return placement;
    }

    public Shape outline(Typeface typeface) {
      return placement(typeface).createTransformedShape(typeface.outline(label(), anchor));
    }
  }

  void fill(Shape shape, String color) throws IOException;

  /** Fills so that what lies beneath shows through. */
  default void tint(Shape shape, String color, double opacity) throws IOException {
    fill(shape, color);
  }

  void stroke(Shape shape, String color, double width, boolean dashed) throws IOException;

  void text(Text text) throws IOException;

  void image(BufferedImage image, Rectangle2D box) throws IOException;

  /** Paints a part of a figure, which a drawing program may show as a layer of this name. */
  default void named(String name, Painting painting) throws IOException {
    painting.paint(this);
  }

  /** Paints only what falls within a box. */
  void clipped(Rectangle2D box, Painting painting) throws IOException;

  /** Says that what is painted until {@link #endRow} is the symbol or the text of a row. */
  default void beginRow(Layer layer, Row row) throws IOException {}

  /** Whether a row must be painted even where another has just the same symbol. */
  default boolean tellsRowsApart() {
    return false;
  }

  default void endRow(Layer layer, Row row) throws IOException {}

  /** Says what the entry of the key within a box stands for. */
  default void explains(Legend.Subject subject, Rectangle2D box) {}

  /** Paints, moved by an offset, something that is the same on many sheets. */
  void repeated(String name, double x, double y, Painting painting) throws IOException;
}
