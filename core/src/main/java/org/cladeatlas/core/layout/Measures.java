package org.cladeatlas.core.layout;

/** The sizes of a printed drawing, in points. */
final class Measures {
  /** The map's edge, unless the labels need more. It fits a journal's text width. */
  static final double EDGE = 460;

  static final double LARGEST_LABEL = 9;
  static final double SMALLEST_LABEL = 7;
  static final double SUPPORT_TEXT = 6;

  /** A label's height as a multiple of its size, with room for QGIS rounding it to pixels. */
  static final double LINE = 1.35;

  /** Between a label and the map, or a label and the tree. */
  static final double TEXT_GAP = 4;

  static final double MARKER = 6;

  /** What each ring of a shared site adds to the marker's diameter. */
  static final double RING = 3.6;

  static final int MOST_RINGS = 3;
  static final double MARGIN = 6;
  static final double MM_PER_POINT = 25.4 / 72;

  private Measures() {}

  /** The largest of 1, 2 or 5 times a power of ten that does not exceed a value. */
  static double roundDown(double value) {
    int exponent = (int) Math.floor(Math.log10(value));
    double leading = value / Math.pow(10, exponent);
    return Double.parseDouble((leading >= 5 ? 5 : leading >= 2 ? 2 : 1) + "e" + exponent);
  }
}
