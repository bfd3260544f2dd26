package org.cladeatlas.core.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cladeatlas.core.CrossingCount;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.figure.maps.Focus;
import org.cladeatlas.core.figure.maps.Pies;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/**
 * Shifts the frame of a figure and turns its forks, so that leaders miss other tips' markers and
 * have room to fan out from the tree. Costs are in crossings.
 */
final class ClearLeaders {
  /** The room that is added, in shares of the sites' extent. */
  private static final double STEP = 0.06;

  private static final int STEPS = 5;

  /** In points: from a leader to the centre of a single marker, and from the tree to any. */
  private static final double CLEARANCE = 4.5;

  private static final double FAN = 42;

  private static final double THROUGH_MARKER = 3;
  private static final double NO_FAN = 14;
  private static final double SHRUNK = 16;

  private final FigurePlan plan;
  private final Leaders kind;
  private final Placement placement;
  private final List<List<Coordinate>> anchors;
  private final List<Coordinate> markers;

  /** By tip and rank, the markers that its leaders would touch. NaN until it is asked. */
  private final double[][] touched;

  private List<Integer> order;
  private double cost;

  private ClearLeaders(FigurePlan plan, boolean mayTurn) {
    this.plan = plan;
    kind = plan.brief().options().layout().leaders();
    placement = plan.placement();
    anchors = plan.anchors();
    markers = anchors.stream().flatMap(List::stream).distinct().toList();
    order = plan.order();
    touched = new double[order.size()][order.size()];
    Arrays.stream(touched).forEach(row -> Arrays.fill(row, Double.NaN));
    cost = cost(order);
    for (boolean gained = mayTurn; gained; ) {
      gained = turnForks();
    }
  }

  static FigurePlan of(FigurePlan plan, boolean mayTurn) {
    Focus whole = plan.brief().whole();
    int steps = whole.exact() ? -1 : STEPS;
    ClearLeaders best = new ClearLeaders(plan, mayTurn);
    for (int left = 0; left <= steps; left++) {
      for (int up = -steps; up <= steps; up++) {
        FigurePlan other = plan.framed(whole.widened(left * STEP, up * STEP));
        // The key has room for just the markers that there are.
        if (hasSameMarkers(other.pies(), plan.pies())) {
          ClearLeaders tried = new ClearLeaders(other, mayTurn);
          best = tried.withFrame() < best.withFrame() ? tried : best;
        }
      }
    }
    return best.plan.inOrder(best.order, best.crossings(best.order), false);
  }

  private static boolean hasSameMarkers(Pies one, Pies other) {
    return one.markerOf().size() == other.markerOf().size() && one.hidden() == other.hidden();
  }

  private double withFrame() {
    double nearest = markers.stream().mapToDouble(marker -> marker.y).min().orElseThrow();
    double fan = (nearest - placement.edge()) / placement.unit();
    return cost + NO_FAN * Math.max(0, 1 - fan / FAN) + SHRUNK * Math.log(placement.unit());
  }

  /** Moves each branch to the top of its fork where that helps, and says whether any did. */
  private boolean turnForks() {
    Tree tree = plan.brief().tree();
    double before = cost;
    for (int node = 1; node < tree.nodeCount(); node++) {
      int top = firstRank(tree, tree.parent(node));
      int own = firstRank(tree, node);
      if (own > top) {
        List<Integer> turned = new ArrayList<>(order);
        Collections.rotate(turned.subList(top, own + tree.tipCount(node)), tree.tipCount(node));
        double other = cost(turned);
        if (other < cost) {
          cost = other;
          order = turned;
        }
      }
    }
    return cost < before;
  }

  private int firstRank(Tree tree, int node) {
    int first = tree.firstTip(node);
    int rank = 0;
    while (order.get(rank) < first || order.get(rank) >= first + tree.tipCount(node)) {
      rank++;
    }
    return rank;
  }

  private long crossings(List<Integer> tips) {
    return CrossingCount.of(
        kind, tips.stream().map(anchors::get).toList(), placement.ports(), placement.edge());
  }

  private double cost(List<Integer> tips) {
    double sum = 0;
    for (int rank = 0; rank < tips.size(); rank++) {
      int tip = tips.get(rank);
      if (Double.isNaN(touched[tip][rank])) {
        touched[tip][rank] = touched(anchors.get(tip), rank);
      }
      sum += touched[tip][rank];
    }
    return crossings(tips) + THROUGH_MARKER * sum;
  }

  /** One that is only brushed counts in part. */
  private double touched(List<Coordinate> own, int rank) {
    Coordinate port = new Coordinate(placement.ports().get(rank), placement.edge());
    double sum = 0;
    for (Coordinate site : own) {
      Coordinate[] leader = {
        site, kind == Leaders.ELBOW ? new Coordinate(port.x, site.y) : site, port
      };
      for (Coordinate marker : markers) {
        double gap = Distance.pointToSegmentString(marker, leader) / placement.unit();
        sum += gap >= CLEARANCE || own.contains(marker) ? 0 : Math.min(1, (CLEARANCE - gap) / 2);
      }
    }
    return sum;
  }
}
