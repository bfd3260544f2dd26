package org.cladeatlas.core.layout.plan;

/**
 * How a marker grows with its tips.
 *
 * @param single the diameter for one tip, in points
 * @param growth 0.5 if the area goes with the count, and less if the largest would then hide the
 *     map
 */
public record MarkerScale(double single, double growth) {
  /** In points. */
  public double diameter(int tips) {
    return single * StrictMath.pow(tips, growth);
  }
}
