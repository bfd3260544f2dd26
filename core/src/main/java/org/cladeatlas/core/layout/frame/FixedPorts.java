package org.cladeatlas.core.layout.frame;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The paper's O(n^2) dynamic program that assigns a page's tips, in order, to fixed ports. */
final class FixedPorts {
  /** The cost of a tip at a port; infinite where it may not stand. */
  interface Cost {
    double of(int tip, int port);
  }

  private FixedPorts() {}

  /**
   * The cheapest ascending ports, or null if there are none.
   *
   * @param step how many ports apart neighbours must be, which the paper fixes at 1
   */
  static int @Nullable [] place(int tips, int ports, int step, Cost cost) {
    BitSet[] standsAt = new BitSet[tips];
    double[] previous = new double[ports];
    for (int tip = 0; tip < tips; tip++) {
      standsAt[tip] = new BitSet();
      double[] least = new double[ports];
      Arrays.fill(least, Double.POSITIVE_INFINITY);
      double best = Double.POSITIVE_INFINITY;
      for (int port = tip * step; port < ports - (tips - 1 - tip) * step; port++) {
        double total = (tip == 0 ? 0 : previous[port - step]) + cost.of(tip, port);
        if (total < best) {
          best = total;
          standsAt[tip].set(port);
        }
        least[port] = best;
      }
      if (best == Double.POSITIVE_INFINITY) {
        return null;
      }
      previous = least;
    }
    int[] chosen = new int[tips];
    for (int tip = tips - 1, last = ports - 1; tip >= 0; tip--) {
      chosen[tip] = standsAt[tip].previousSetBit(last);
      last = chosen[tip] - step;
    }
    return chosen;
  }
}
