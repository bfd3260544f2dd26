package org.cladeatlas.core.layout.frame;

import java.util.Arrays;

/** For each tip of a page in order, the stretch of the edge on which its port may lie. */
public final class Intervals {
  /** Shares of the wanted clearance. All tips are raised to one before any gets the next. */
  private static final double[] LEVELS = {1e-4, 1.0 / 64, 1.0 / 8, 0.25, 0.5, 0.75, 1};

  public final double[] low;
  public final double[] high;

  public Intervals(double[] low, double[] high) {
    this.low = low;
    this.high = high;
  }

  public static Intervals between(int count, double from, double to) {
    Intervals all = new Intervals(new double[count], new double[count]);
    Arrays.fill(all.low, from);
    Arrays.fill(all.high, to);
    return all;
  }

  /** Whether ports in order and a gap apart fit. */
  public boolean allow(double gap) {
    double earliest = Double.NEGATIVE_INFINITY;
    for (int tip = 0; tip < low.length; tip++) {
      earliest = Math.max(earliest + gap, low[tip]);
      if (earliest > high[tip]) {
        return false;
      }
    }
    return true;
  }

  /** Narrows each interval towards the wanted one, as far as the ports still fit. */
  public Intervals narrowedTowards(Intervals wanted, double gap) {
    Intervals result = new Intervals(low.clone(), high.clone());
    double[] latest = new double[low.length];
    for (double level : LEVELS) {
      double next = Double.POSITIVE_INFINITY;
      for (int tip = low.length - 1; tip >= 0; tip--) {
        latest[tip] = next - gap;
        next = Math.min(latest[tip], result.high[tip]);
      }
      double earliest = Double.NEGATIVE_INFINITY;
      for (int tip = 0; tip < low.length; tip++) {
        double from = low[tip] + level * (wanted.low[tip] - low[tip]);
        double to = high[tip] + level * (wanted.high[tip] - high[tip]);
        if (Math.max(earliest, from) <= Math.min(latest[tip], to)) {
          result.low[tip] = from;
          result.high[tip] = to;
        }
        earliest = Math.max(earliest, result.low[tip]) + gap;
      }
    }
    return result;
  }

  /** From 0 for a port inside the wanted interval to 1 for one at this interval's end. */
  public double shortfall(Intervals wanted, int tip, double port) {
    double below =
        port < wanted.low[tip] ? (wanted.low[tip] - port) / (wanted.low[tip] - low[tip]) : 0;
    double above =
        port > wanted.high[tip] ? (port - wanted.high[tip]) / (high[tip] - wanted.high[tip]) : 0;
    return Math.min(1, Math.max(below, above));
  }
}
