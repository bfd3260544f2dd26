package org.cladeatlas.core.layout;

/** The sizes of a printed drawing, in points. */
public final class Measures {
  /** The map's edge, unless the labels need more. It fits a journal's text width. */
  public static final double EDGE = 460;

  public static final double LARGEST_LABEL = 9;
  public static final double SMALLEST_LABEL = 7;
  public static final double SUPPORT_TEXT = 6;

  /** A label's height as a multiple of its size, with room for QGIS rounding it to pixels. */
  public static final double LINE = 1.35;

  /** Between a label and the map, or a label and the tree. */
  public static final double TEXT_GAP = 4;

  public static final double MARKER = 6;

  public static final double MARGIN = 6;
  public static final double MM_PER_POINT = 25.4 / 72;

  private Measures() {}

  /** The largest of 1, 2 or 5 times a power of ten that does not exceed a value. */
  public static double roundDown(double value) {
    int exponent = (int) Math.floor(Math.log10(value));
    double leading = value / Math.pow(10, exponent);
    return Double.parseDouble((leading >= 5 ? 5 : leading >= 2 ? 2 : 1) + "e" + exponent);
  }
}
