package org.cladeatlas.core.book.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cladeatlas.core.book.fit.Content.Anchor;
import org.cladeatlas.core.layout.plan.Markers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** The markers of a page at some scale. Sites that are too close to tell apart share one. */
final class Spots {
  /** Markers are at least this far apart, and at most this far from their sites. */
  static final double APART = 2.9;

  /** A marker may stand this far from its one place, which it then still covers. */
  static final double NUDGE = 0.9;

  /** In the map's coordinates. */
  final List<Coordinate> centres = new ArrayList<>();

  /** By the content's anchor. */
  final int[] spotOfAnchor;

  /** By leaf, its markers, each once. */
  final int[][] ofLeaf;

  /** By marker, whether it counts several tips. */
  private final boolean[] shared;

  /** The most tips that one marker takes from places which a closer page could tell apart. */
  final int worstBlur;

  /** How many leaders start at a marker of several such places. */
  final int blur;

  private final List<Anchor> anchors;
  private final double reach;
  private final double nudge;

  /**
   * Merges the sites.
   *
   * @param scale mm per map unit
   * @param closestScale that of the closest page there could be
   * @param nudged whether markers step aside for each other before they merge
   */
  Spots(Content content, double scale, double closestScale, boolean nudged) {
    anchors = content.anchors;
    reach = APART / scale;
    nudge = nudged ? NUDGE / scale : 0;
    spotOfAnchor = new int[anchors.size()];
    List<List<Anchor>> members = gather();
    shared = new boolean[centres.size()];
    int[][] leavesOfSpot = new int[shared.length][];
    int worst = 0;
    int total = 0;
    int[] counts = new int[content.piece.leaves()];
    for (int spot = 0; spot < shared.length; spot++) {
      List<Anchor> own = members.get(spot);
      int[] leaves = leavesOf(own, counts.length);
      leavesOfSpot[spot] = leaves;
      shared[spot] = leaves.length > 1 || own.get(0).collapsed();
      for (int leaf : leaves) {
        counts[leaf]++;
      }
      if (!isOnePlace(own)) {
        centre(spot, own);
        int blurred = Math.min(leaves.length, places(own, APART / closestScale));
        worst = Math.max(worst, blurred);
        total += blurred > 1 ? leaves.length : 0;
      }
    }
    worstBlur = worst;
    blur = total;
    ofLeaf = new int[counts.length][];
    Arrays.setAll(ofLeaf, leaf -> new int[counts[leaf]]);
    for (int spot = 0; spot < shared.length; spot++) {
      for (int leaf : leavesOfSpot[spot]) {
        ofLeaf[leaf][--counts[leaf]] = spot;
      }
    }
  }

  double radius(int spot) {
    return (shared[spot] ? Markers.SHARED_MM : Markers.SINGLE_MM) / 2;
  }

  private static int[] leavesOf(List<Anchor> own, int leaves) {
    if (own.size() == 1) {
      return new int[] {own.get(0).leaf()};
    }
    boolean[] seen = new boolean[leaves];
    int[] distinct = new int[own.size()];
    int count = 0;
    for (Anchor anchor : own) {
      if (!seen[anchor.leaf()]) {
        seen[anchor.leaf()] = true;
        distinct[count++] = anchor.leaf();
      }
    }
    return Arrays.copyOf(distinct, count);
  }

  /**
   * From west to east, each site starts a marker if there is room for one, and else joins the
   * nearest.
   */
  private List<List<Anchor>> gather() {
    List<List<Anchor>> members = new ArrayList<>();
    for (int at = 0; at < spotOfAnchor.length; at++) {
      Coordinate place = anchors.get(at).place();
      boolean again = at > 0 && place.equals2D(anchors.get(at - 1).place());
      int spot = again ? spotOfAnchor[at - 1] : nearest(place, centres.size() - 1, -1);
      Coordinate own = spot < 0 ? place : again ? null : besides(place, spot, members.get(spot));
      if (own != null) {
        spot = centres.size();
        centres.add(own);
        members.add(new ArrayList<>(2));
      }
      spotOfAnchor[at] = spot;
      members.get(spot).add(anchors.get(at));
    }
    return members;
  }

  /** The nearest marker within reach of a point, other than one, looking west from {@code last}. */
  private int nearest(Coordinate point, int last, int other) {
    int nearest = -1;
    double least = reach * reach;
    // No marker is further than the reach from its first site, so they are nearly in order.
    for (int spot = last; spot >= 0 && point.x - centres.get(spot).x < 3 * reach; spot--) {
      double squared = squaredDistance(point, centres.get(spot));
      if (squared < least && spot != other) {
        least = squared;
        nearest = spot;
      }
    }
    return nearest;
  }

  /**
   * Where a place can have its own marker, once the one in its way has stepped aside as far as it
   * has to and may; or null.
   */
  private @Nullable Coordinate besides(Coordinate place, int inWay, List<Anchor> members) {
    Coordinate other = centres.get(inWay);
    double apart = Math.sqrt(squaredDistance(place, other));
    double lacking = reach * (1 + 1e-6) - apart;
    boolean yields = isOnePlace(members) && other.equals2D(members.get(0).place());
    for (double given : yields ? new double[] {lacking / 2, 0} : new double[] {0}) {
      if (lacking - given <= nudge) {
        LineSegment between = new LineSegment(other, place);
        Coordinate moved = between.pointAlong(-given / apart);
        Coordinate own = between.pointAlong(1 + (lacking - given) / apart);
        int last = centres.size() - 1;
        if (nearest(own, last, inWay) < 0 && nearest(moved, last, inWay) < 0) {
          centres.set(inWay, moved);
          return own;
        }
      }
    }
    return null;
  }

  private static boolean isOnePlace(List<Anchor> own) {
    return own.get(0).place().equals2D(own.get(own.size() - 1).place());
  }

  /** Moves a marker to the middle of its sites, if it stays near them and clear of the others. */
  private void centre(int spot, List<Anchor> own) {
    Envelope box = new Envelope();
    own.forEach(anchor -> box.expandToInclude(anchor.place()));
    Coordinate middle = box.centre();
    for (Anchor anchor : own) {
      if (squaredDistance(middle, anchor.place()) > reach * reach) {
        return;
      }
    }
    int last = spot;
    while (last + 1 < centres.size() && centres.get(last + 1).x - middle.x < 3 * reach) {
      last++;
    }
    if (nearest(middle, last, spot) < 0) {
      centres.set(spot, middle);
    }
  }

  private static int places(List<Anchor> own, double apart) {
    List<Coordinate> distinct = new ArrayList<>();
    for (Anchor anchor : own) {
      boolean known = false;
      for (int at = distinct.size() - 1;
          at >= 0 && !known && anchor.place().x - distinct.get(at).x < apart;
          at--) {
        known = squaredDistance(anchor.place(), distinct.get(at)) < apart * apart;
      }
      if (!known) {
        distinct.add(anchor.place());
      }
    }
    return distinct.size();
  }

  private static double squaredDistance(Coordinate one, Coordinate other) {
    return (one.x - other.x) * (one.x - other.x) + (one.y - other.y) * (one.y - other.y);
  }
}
