package org.cladeatlas.core.layout.plan;

/**
 * How a drawing's tree is inked, where its tips may stand too close for the usual lines.
 *
 * @param weight a factor on the width of its lines
 * @param ports whether each tip has a dot on the map's edge
 */
public record Pen(double weight, boolean ports) {
  public static final Pen USUAL = new Pen(1, true);

  /** The finest line that journals print, in points. */
  private static final double FINEST = 0.25;

  /** What becomes of a line's usual width. */
  public double width(double usual) {
    return Math.max(FINEST, weight * usual);
  }
}
