package org.cladeatlas.core.book.fit;

import java.util.Arrays;
import org.cladeatlas.core.Leaders;

/**
 * Where each leader of a scene may go, given which other leaves come after its own.
 *
 * <p>A leader must pass the markers of later leaves on their left, and those of earlier ones on
 * their right. That is the crossing rule with a clearance. The limits do not depend on where the
 * edge is, so one set serves every frame of the scene.
 */
final class Cones {
  /** The tangent of 61°: no leader leans further from the edge's normal. */
  static final double STEEPEST = 1.8;

  /** Between a leader's middle and the rim of a marker. */
  static final double CLEARANCE = 0.8;

  private static final double UNBOUNDED = 1e9;

  private final Scene scene;
  private final Leaders leaders;
  private final double steepest;

  /**
   * By leaf and then by its marker and another leaf: the limit if that leaf is later, or earlier.
   * For a straight leader it is a slope, and for an elbow a distance along the edge.
   */
  private final double[][] ifLater;

  private final double[][] ifEarlier;

  /** The pairs of leader and marker that were looked at. */
  final long work;

  Cones(Scene scene, Leaders leaders, double clearance, double steepest) {
    this.scene = scene;
    this.leaders = leaders;
    this.steepest = leaders == Leaders.STRAIGHT ? steepest : UNBOUNDED;
    int leaves = scene.leaves();
    ifLater = new double[leaves][];
    ifEarlier = new double[leaves][];
    long pairs = 0;
    for (int leaf = 0; leaf < leaves; leaf++) {
      int[] own = leaders == Leaders.NONE ? new int[0] : scene.spots.ofLeaf[leaf];
      ifLater[leaf] = new double[own.length * leaves];
      ifEarlier[leaf] = new double[own.length * leaves];
      Arrays.fill(ifLater[leaf], UNBOUNDED);
      Arrays.fill(ifEarlier[leaf], -UNBOUNDED);
      for (int at = 0; at < own.length; at++) {
        for (int other = 0; other < leaves; other++) {
          int[] obstacles = scene.spots.ofLeaf[other];
          for (int each = 0; each < obstacles.length && other != leaf; each++, pairs++) {
            narrow(leaf, at * leaves + other, own[at], obstacles[each], clearance);
          }
        }
      }
    }
    work = pairs;
  }

  private void narrow(int leaf, int cell, int start, int obstacle, double clearance) {
    double across = scene.x[obstacle] - scene.x[start];
    double rise = scene.y[start] - scene.y[obstacle];
    double radius = scene.spots.radius(obstacle) + clearance;
    if (start == obstacle || rise < -radius) {
      return;
    }
    double later;
    double earlier;
    if (leaders == Leaders.ELBOW) {
      boolean level = rise < radius;
      later = level && across < 0 ? -UNBOUNDED : across - radius;
      earlier = level && across > 0 ? UNBOUNDED : across + radius;
    } else {
      double sine = Math.min(0.8, radius / Math.sqrt(across * across + rise * rise));
      double cosine = Math.sqrt(1 - sine * sine);
      later = tangent(across, rise, sine, cosine);
      earlier = -tangent(-across, rise, sine, cosine);
    }
    ifLater[leaf][cell] = Math.min(ifLater[leaf][cell], later);
    ifEarlier[leaf][cell] = Math.max(ifEarlier[leaf][cell], earlier);
  }

  /** The greatest slope that passes left of an obstacle, by an angle with this sine. */
  private static double tangent(double across, double rise, double sine, double cosine) {
    if (rise < 0 && across <= 0) {
      return UNBOUNDED;
    }
    double turnedRise = rise * cosine + across * sine;
    if (turnedRise <= 0) {
      return across > 0 ? UNBOUNDED : -UNBOUNDED;
    }
    return (across * cosine - rise * sine) / turnedRise;
  }

  /** The limits as positions on an edge. */
  Limits on(double rise) {
    int leaves = scene.leaves();
    Limits limits = Limits.none(leaves);
    for (int leaf = 0; leaf < leaves; leaf++) {
      for (int at = 0; at * leaves < ifLater[leaf].length; at++) {
        int spot = scene.spots.ofLeaf[leaf][at];
        double x = scene.x[spot];
        double run = leaders == Leaders.ELBOW ? 1 : scene.y[spot] + rise;
        limits.low[leaf] = Math.max(limits.low[leaf], x - steepest * run);
        limits.high[leaf] = Math.min(limits.high[leaf], x + steepest * run);
        double[] highs = limits.highIfLater[leaf];
        double[] lows = limits.lowIfEarlier[leaf];
        for (int other = 0, cell = at * leaves; other < leaves; other++, cell++) {
          highs[other] = Math.min(highs[other], x + ifLater[leaf][cell] * run);
          lows[other] = Math.max(lows[other], x + ifEarlier[leaf][cell] * run);
        }
      }
    }
    return limits;
  }
}
