package org.cladeatlas.core.book.fit;

import java.util.Arrays;
import org.cladeatlas.core.layout.frame.Intervals;

/** Where each leaf's port may be: always, and if a certain other leaf comes later or earlier. */
final class Limits {
  final double[] low;
  final double[] high;
  final double[][] highIfLater;
  final double[][] lowIfEarlier;

  private Limits(int leaves) {
    low = new double[leaves];
    high = new double[leaves];
    highIfLater = new double[leaves][leaves];
    lowIfEarlier = new double[leaves][leaves];
  }

  static Limits none(int leaves) {
    Limits limits = new Limits(leaves);
    Arrays.fill(limits.low, Double.NEGATIVE_INFINITY);
    Arrays.fill(limits.high, Double.POSITIVE_INFINITY);
    for (int leaf = 0; leaf < leaves; leaf++) {
      Arrays.fill(limits.lowIfEarlier[leaf], Double.NEGATIVE_INFINITY);
      Arrays.fill(limits.highIfLater[leaf], Double.POSITIVE_INFINITY);
    }
    return limits;
  }

  /** The stretch of each port in turn, when the leaves stand in this order between two ends. */
  Intervals inOrder(int[] order, double from, double to) {
    Intervals intervals = Intervals.between(order.length, from, to);
    for (int at = 0; at < order.length; at++) {
      int leaf = order[at];
      double least = Math.max(from, low[leaf]);
      double most = Math.min(to, high[leaf]);
      for (int before = 0; before < at; before++) {
        least = Math.max(least, lowIfEarlier[leaf][order[before]]);
      }
      for (int after = at + 1; after < order.length; after++) {
        most = Math.min(most, highIfLater[leaf][order[after]]);
      }
      intervals.low[at] = least;
      intervals.high[at] = most;
    }
    return intervals;
  }
}
