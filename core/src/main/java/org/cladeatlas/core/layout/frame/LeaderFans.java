package org.cladeatlas.core.layout.frame;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.CrossingRule;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.layout.plan.Tip;
import org.locationtech.jts.geom.Coordinate;

/**
 * The directions in which each leader of a page may leave its site without gaining a crossing.
 *
 * <p>All pairs count, not just neighbours. Directions do not depend on where the edge is, so one
 * set of fans serves every frame that is tried.
 */
final class LeaderFans {
  /** Of markers that nearly touch, a leader keeps 30 degrees clear. */
  private static final double WIDEST_SINE = 0.5;

  private static final double STEEPEST = 1e6;

  /** Slopes, along the edge per unit towards it; for an elbow, the ports' x themselves. */
  private record Fan(int tip, Coordinate site, double lowest, double highest) {}

  private final Leaders kind;
  private final int tips;
  private final List<Fan> fans = new ArrayList<>();

  /** Fans that pass the other tips' sites at a distance; at 0 their bounds touch those sites. */
  LeaderFans(List<Tip> page, Leaders kind, double clearance) {
    this.kind = kind;
    tips = page.size();
    for (int tip = 0; tip < tips; tip++) {
      for (Coordinate site : page.get(tip).anchors()) {
        fans.add(fan(page, tip, site, clearance));
      }
    }
  }

  private Fan fan(List<Tip> page, int tip, Coordinate site, double clearance) {
    double highest = kind == Leaders.ELBOW ? Double.POSITIVE_INFINITY : STEEPEST;
    double lowest = -highest;
    for (int other = 0; other < page.size(); other++) {
      for (Coordinate obstacle : other == tip ? List.<Coordinate>of() : page.get(other).anchors()) {
        // Mirrored where need be, so that the obstacle has to stay on the right.
        double sign = other > tip ? 1 : -1;
        double across = sign * (obstacle.x - site.x);
        double rise = site.y - obstacle.y;
        double limit =
            kind == Leaders.ELBOW
                ? elbowLimit(sign * obstacle.x, across, rise, clearance)
                : limit(across, rise, clearance);
        if (limit < (other > tip ? highest : -lowest)
            && !CrossingRule.cross(
                kind, site, page.get(tip).port(), obstacle, page.get(other).port())) {
          highest = other > tip ? limit : highest;
          lowest = other > tip ? lowest : -limit;
        }
      }
    }
    return new Fan(tip, site, lowest, highest);
  }

  /** The greatest port that passes left of an obstacle, even one just beyond the elbow's run. */
  private static double elbowLimit(double obstacle, double across, double rise, double clearance) {
    return rise >= 0 || (rise > -clearance && across > 0)
        ? obstacle - clearance
        : Double.POSITIVE_INFINITY;
  }

  /** The greatest slope that passes left of an obstacle at this offset from the site. */
  private static double limit(double across, double rise, double clearance) {
    if (rise <= 0 && (across <= 0 || clearance == 0)) {
      return STEEPEST;
    }
    double sine = Math.min(WIDEST_SINE, clearance / Math.sqrt(across * across + rise * rise));
    double cosine = Math.sqrt(1 - sine * sine);
    double turnedRise = rise * cosine + across * sine;
    if (turnedRise <= 0) {
      return across > 0 ? STEEPEST : -STEEPEST;
    }
    return Math.max(-STEEPEST, (across * cosine - rise * sine) / turnedRise);
  }

  /** Where the fans meet a stretch of an edge. An interval's low end may lie above its high end. */
  Intervals on(double edge, double from, double to) {
    Intervals intervals = Intervals.between(tips, from, to);
    double slack = to - from;
    for (Fan fan : fans) {
      double rise = kind == Leaders.ELBOW ? 1 : fan.site.y - edge;
      double origin = kind == Leaders.ELBOW ? 0 : fan.site.x;
      double low = Math.min(to + slack, origin + fan.lowest * rise);
      double high = Math.max(from - slack, origin + fan.highest * rise);
      intervals.low[fan.tip] = Math.max(intervals.low[fan.tip], low);
      intervals.high[fan.tip] = Math.min(intervals.high[fan.tip], high);
    }
    return intervals;
  }
}
