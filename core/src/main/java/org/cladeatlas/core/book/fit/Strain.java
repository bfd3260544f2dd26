package org.cladeatlas.core.book.fit;

/**
 * How many of a page's leaders tire a reader, though none crosses another.
 *
 * @param tooLong those over {@link #LONG} mm
 * @param blurred those whose marker stands for other places too
 * @param reach grows with each leader that is long or nearly so, by one at that length
 */
public record Strain(int leaders, int tooLong, int blurred, double reach) {
  /** In mm, up to which the eye follows a line with ease, and from which it is long. */
  static final double EASY_LENGTH = 95;

  private static final double LONG = 110;

  /**
   * What one such leader adds to a page's penalty. Blur loses facts, and length only takes time.
   */
  private static final double PER_LONG = 0.3;

  private static final double PER_BLURRED = 0.6;

  /** With the leaves in an order at some ports. */
  static Strain of(Scene scene, Frame frame, int[] order, double[] ports) {
    double[] portOf = new double[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      portOf[order[rank]] = ports[rank];
    }
    return of(scene, frame, (leaf, spot) -> Math.abs(portOf[leaf] - scene.x[spot]));
  }

  /** No frame and no ports give a scene less. */
  static Strain atLeast(Scene scene) {
    return of(scene, scene.frame(0.5, 0), (leaf, spot) -> 0);
  }

  private interface Lean {
    double of(int leaf, int spot);
  }

  private static Strain of(Scene scene, Frame frame, Lean lean) {
    int leaders = 0;
    int tooLong = 0;
    double reach = 0;
    for (int leaf = 0; leaf < scene.leaves(); leaf++) {
      for (int spot : scene.spots.ofLeaf[leaf]) {
        double across = lean.of(leaf, spot);
        double depth = scene.y[spot] + frame.rise();
        double length =
            switch (scene.press.leaders) {
              case STRAIGHT -> Math.sqrt(across * across + depth * depth);
              case ELBOW -> across + depth;
              case NONE -> 0;
            };
        leaders++;
        tooLong += length > LONG ? 1 : 0;
        reach += reach(length);
      }
    }
    return new Strain(leaders, tooLong, scene.spots.blur, reach);
  }

  static double reach(double length) {
    return length > LONG
        ? 1 + (length - LONG) / (LONG / 2)
        : Math.max(0, length - EASY_LENGTH) / (LONG - EASY_LENGTH) / 2;
  }

  double penalty() {
    return PER_LONG * reach + PER_BLURRED * blurred;
  }
}
