package org.cladeatlas.adapter.basemap;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Pixels that fill a box of the map, north up, and where each of them lies in some source. */
record PixelGrid(Envelope box, int width, int height) {
  private static final int LONGEST_SIDE = 3000;

  /** Pixels are projected exactly this far apart, and interpolated between. */
  private static final int BLOCK = 8;

  /** A grid of values somewhere on the earth. */
  interface Source {
    /** Where a point of the map lies among its pixels, or null if it is off the globe. */
    @Nullable Point2D pixelAt(double x, double y);

    int width();
  }

  interface Visitor {
    void visit(int column, int row, double sourceX, double sourceY);
  }

  interface Values {
    double at(int column, int row);
  }

  /** For a picture. All pictures of one box at one resolution have the same pixels. */
  static PixelGrid of(Envelope box, double resolution) {
    double size = Math.max(2 * resolution, box.maxExtent() / LONGEST_SIDE);
    return new PixelGrid(
        box, (int) Math.ceil(box.getWidth() / size), (int) Math.ceil(box.getHeight() / size));
  }

  /** Visits each pixel that is on the globe. */
  void walk(Source source, Visitor visitor) {
    @Nullable Point2D[] upper = corners(source, 0);
    for (int top = 0; top < height; top += BLOCK) {
      @Nullable Point2D[] lower = corners(source, top + BLOCK);
      for (int block = 0; block + 1 < upper.length; block++) {
        AffineTransform linear =
            linear(upper[block], upper[block + 1], lower[block], lower[block + 1], source);
        walkBlock(block * BLOCK, top, linear, source, visitor);
      }
      upper = lower;
    }
  }

  private @Nullable Point2D[] corners(Source source, int row) {
    @Nullable Point2D[] corners = new Point2D[(width + BLOCK - 1) / BLOCK + 1];
    for (int at = 0; at < corners.length; at++) {
      corners[at] = pixelAt(source, at * BLOCK, row);
    }
    return corners;
  }

  private @Nullable Point2D pixelAt(Source source, int column, int row) {
    return source.pixelAt(
        box.getMinX() + (column + 0.5) * box.getWidth() / width,
        box.getMaxY() - (row + 0.5) * box.getHeight() / height);
  }

  /** Null at 180 degrees, a pole or the globe's edge, where a block is torn. */
  private static @Nullable AffineTransform linear(
      @Nullable Point2D origin,
      @Nullable Point2D right,
      @Nullable Point2D below,
      @Nullable Point2D opposite,
      Source source) {
    if (origin == null || right == null || below == null || opposite == null) {
      return null;
    }
    AffineTransform linear =
        new AffineTransform(
            (right.getX() - origin.getX()) / BLOCK,
            (right.getY() - origin.getY()) / BLOCK,
            (below.getX() - origin.getX()) / BLOCK,
            (below.getY() - origin.getY()) / BLOCK,
            origin.getX(),
            origin.getY());
    return linear.transform(new Point2D.Double(BLOCK, BLOCK), null).distance(opposite) < 0.25
            && Math.max(origin.distance(right), origin.distance(below)) < source.width() / 2.0
        ? linear
        : null;
  }

  private void walkBlock(
      int left, int top, @Nullable AffineTransform linear, Source source, Visitor visitor) {
    for (int row = top; row < Math.min(top + BLOCK, height); row++) {
      for (int column = left; column < Math.min(left + BLOCK, width); column++) {
        Point2D pixel =
            linear == null
                ? pixelAt(source, column, row)
                : linear.transform(new Point2D.Double(column - left, row - top), null);
        if (pixel != null) {
          visitor.visit(column, row, pixel.getX(), pixel.getY());
        }
      }
    }
  }

  /**
   * The value between values that stand at whole numbers, by a quadratic spline. Unlike a bilinear
   * one it has no creases, which contours and shading would show.
   */
  static double smoothed(Values values, double x, double y) {
    int column = (int) Math.round(x);
    int row = (int) Math.round(y);
    double across = x - column;
    return spline(
        spline(values, column, row - 1, across),
        spline(values, column, row, across),
        spline(values, column, row + 1, across),
        y - row);
  }

  private static double spline(Values values, int column, int row, double offset) {
    return spline(
        values.at(column - 1, row), values.at(column, row), values.at(column + 1, row), offset);
  }

  private static double spline(double before, double own, double after, double offset) {
    return own
        + (before - own) * (0.5 - offset) * (0.5 - offset) / 2
        + (after - own) * (0.5 + offset) * (0.5 + offset) / 2;
  }
}
