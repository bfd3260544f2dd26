package org.cladeatlas.core.layout.frame;

import java.util.ArrayDeque;
import java.util.Deque;

/** Isotonic regression within intervals, by pooling adjacent violators. */
public final class SlidingPorts {
  /** Tips that stand a gap apart, with each position less its share of the gaps. */
  private record Block(int count, double weight, double weightedSum, double low, double high) {
    double position() {
      return Math.max(low, Math.min(high, weightedSum / weight));
    }

    Block pooledWith(Block next) {
      return new Block(
          count + next.count,
          weight + next.weight,
          weightedSum + next.weightedSum,
          Math.max(low, next.low),
          Math.min(high, next.high));
    }
  }

  private SlidingPorts() {}

  /**
   * The ports, in order and at least a gap apart, with the least weighted squared distance from
   * their targets. The intervals must {@link Intervals#allow allow} the gap.
   */
  public static double[] place(
      double[] targets, double[] weights, Intervals intervals, double gap) {
    Deque<Block> blocks = new ArrayDeque<>();
    for (int tip = 0; tip < targets.length; tip++) {
      double shift = tip * gap;
      Block block =
          new Block(
              1,
              weights[tip],
              weights[tip] * (targets[tip] - shift),
              intervals.low[tip] - shift,
              intervals.high[tip] - shift);
      while (!blocks.isEmpty() && blocks.getLast().position() > block.position()) {
        block = blocks.removeLast().pooledWith(block);
      }
      blocks.addLast(block);
    }
    double[] ports = new double[targets.length];
    int tip = 0;
    for (Block block : blocks) {
      for (int member = 0; member < block.count; member++, tip++) {
        ports[tip] = block.position() + tip * gap;
      }
    }
    return ports;
  }
}
