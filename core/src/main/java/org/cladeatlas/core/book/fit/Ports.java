package org.cladeatlas.core.book.fit;

import java.util.Arrays;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.layout.frame.Intervals;
import org.cladeatlas.core.layout.frame.SlidingPorts;

/**
 * Good ports for a piece that fits. The earliest ones only prove that there are any: their leaders
 * lean, and pass markers at the bare minimum.
 */
final class Ports {
  private static final double WANTED_CLEARANCE = 2;
  private static final double WANTED_STEEPEST = 1;

  /** Where there is room, labels stand further apart than they must. */
  private static final double[] SPACINGS = {2.4, 1.7, 1.3, 1.1, 1};

  /** So light that a pointer goes wherever the tips leave room. */
  private static final double WEIGHT_OF_FREE_LEAF = 1e-3;

  private final Scene scene;
  private final Frame frame;
  private final Limits allowed;
  private final Limits wanted;
  private final double[] targets;

  final int[] order;

  /** One for each leaf of the order. */
  double[] ports = {};

  /** From about 0 for upright leaders that keep well clear, to 2 or so for the worst. */
  final double penalty;

  Ports(Fitter.Fit fit, Leaders leaders) {
    scene = fit.scene();
    frame = fit.frame();
    allowed = fit.limits();
    wanted = new Cones(scene, leaders, WANTED_CLEARANCE, WANTED_STEEPEST).on(frame.rise());
    targets = scene.targets();
    order = fit.order().stream().mapToInt(leaf -> leaf).toArray();
    penalty = place();
  }

  /** Looks among the orders that fit for a better one. */
  void reorder() {
    Orders.descend(scene.content.tree, order, (changed, from, to) -> roughCost());
    place();
  }

  private double roughCost() {
    Intervals open = allowed.inOrder(order, frame.from(), frame.to());
    return open.allow(scene.gap)
        ? cost(slide(open, scene.gap), open, clear(open))
        : Double.POSITIVE_INFINITY;
  }

  private double place() {
    Intervals open = allowed.inOrder(order, frame.from(), frame.to());
    Intervals clear = clear(open);
    Intervals narrowed = open.narrowedTowards(clear, scene.gap);
    double gap =
        Arrays.stream(SPACINGS)
            .map(times -> times * scene.gap)
            .filter(narrowed::allow)
            .findFirst()
            .orElse(scene.gap);
    ports = slide(narrowed, gap);
    return cost(ports, open, clear);
  }

  /** The wanted intervals, of which an end that lies outside the open one is brought back to it. */
  private Intervals clear(Intervals open) {
    Intervals clear = wanted.inOrder(order, frame.from(), frame.to());
    for (int at = 0; at < order.length; at++) {
      clear.low[at] = Math.max(open.low[at], Math.min(open.high[at], clear.low[at]));
      clear.high[at] = Math.max(open.low[at], Math.min(open.high[at], clear.high[at]));
    }
    return clear;
  }

  private double[] slide(Intervals within, double gap) {
    return slide(order, targets, within, gap);
  }

  /** Each port as near to its sites as the intervals and the gap allow. */
  static double[] slide(int[] order, double[] targets, Intervals within, double gap) {
    double[] aims = new double[order.length];
    double[] weights = new double[order.length];
    double aim =
        Arrays.stream(order)
            .mapToDouble(leaf -> targets[leaf])
            .filter(Double::isFinite)
            .findFirst()
            .orElse((within.low[0] + within.high[0]) / 2);
    for (int at = 0; at < order.length; at++) {
      boolean free = Double.isNaN(targets[order[at]]);
      aim = free ? aim : targets[order[at]];
      aims[at] = aim;
      weights[at] = free ? WEIGHT_OF_FREE_LEAF : 1;
    }
    return SlidingPorts.place(aims, weights, within, gap);
  }

  private double cost(double[] at, Intervals open, Intervals clear) {
    double total = 0;
    for (int rank = 0; rank < order.length; rank++) {
      int[] spots = scene.spots.ofLeaf[order[rank]];
      for (int spot : spots) {
        double across = at[rank] - scene.x[spot];
        double depth = scene.y[spot] + frame.rise();
        double length = Math.sqrt(across * across + depth * depth);
        total +=
            (Math.abs(across) / length + length / 200 + 2 * Strain.reach(length)) / spots.length;
      }
      total += 0.6 * open.shortfall(clear, rank, at[rank]);
    }
    return total / scene.content.piece.tips();
  }
}
