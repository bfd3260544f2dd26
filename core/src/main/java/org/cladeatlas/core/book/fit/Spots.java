package org.cladeatlas.core.book.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cladeatlas.core.book.fit.Content.Anchor;
import org.cladeatlas.core.layout.plan.Markers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The markers of a page at some scale. Sites that are too close to tell apart share one. */
final class Spots {
  /** Markers are at least this far apart, and at most this far from their sites. */
  static final double APART = 2.9;

  /** In the map's coordinates. */
  final List<Coordinate> centres = new ArrayList<>();

  /** By the content's anchor. */
  final int[] spotOfAnchor;

  /** By leaf, its markers, each once. */
  final int[][] ofLeaf;

  /** By marker, how many tips it has. */
  final int[] tips;

  /** The most tips that one marker takes from places which a closer page could tell apart. */
  final int worstBlur;

  /** The number of such tips in all, less one for each of their markers. */
  final int blur;

  private final List<Anchor> anchors;
  private final double reach;

  /**
   * Merges the sites.
   *
   * @param scale mm per map unit
   * @param closestScale that of the closest page there could be
   */
  Spots(Content content, double scale, double closestScale) {
    anchors = content.anchors;
    reach = APART / scale;
    spotOfAnchor = new int[anchors.size()];
    List<List<Anchor>> members = gather();
    tips = new int[centres.size()];
    int[][] leavesOfSpot = new int[tips.length][];
    int worst = 0;
    int total = 0;
    int[] counts = new int[content.piece.leaves()];
    for (int spot = 0; spot < tips.length; spot++) {
      List<Anchor> own = members.get(spot);
      int[] leaves = leavesOf(own, counts.length);
      leavesOfSpot[spot] = leaves;
      tips[spot] = leaves.length;
      for (int leaf : leaves) {
        counts[leaf]++;
      }
      if (own.size() > 1) {
        centre(spot, own);
        int blurred = Math.min(leaves.length, places(own, APART / closestScale));
        worst = Math.max(worst, blurred);
        total += blurred - 1;
      }
    }
    worstBlur = worst;
    blur = total;
    ofLeaf = new int[counts.length][];
    Arrays.setAll(ofLeaf, leaf -> new int[counts[leaf]]);
    for (int spot = 0; spot < tips.length; spot++) {
      for (int leaf : leavesOfSpot[spot]) {
        ofLeaf[leaf][--counts[leaf]] = spot;
      }
    }
  }

  double radius(int spot) {
    return (tips[spot] > 1 ? Markers.SHARED_MM : Markers.SINGLE_MM) / 2;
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

  /** From west to east, each site joins the nearest marker in reach or starts one. */
  private List<List<Anchor>> gather() {
    List<List<Anchor>> members = new ArrayList<>();
    for (int at = 0; at < spotOfAnchor.length; at++) {
      Coordinate place = anchors.get(at).place();
      int nearest = -1;
      double least = reach * reach;
      for (int spot = centres.size() - 1;
          spot >= 0 && place.x - centres.get(spot).x < reach;
          spot--) {
        double squared = squaredDistance(place, centres.get(spot));
        if (squared < least) {
          least = squared;
          nearest = spot;
        }
      }
      if (nearest < 0) {
        nearest = centres.size();
        centres.add(place);
        members.add(new ArrayList<>(2));
      }
      spotOfAnchor[at] = nearest;
      members.get(nearest).add(anchors.get(at));
    }
    return members;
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
    // No marker moves by more than the reach, so they are still nearly in order.
    for (int step = -1; step <= 1; step += 2) {
      for (int other = spot + step;
          other >= 0
              && other < centres.size()
              && step * (centres.get(other).x - middle.x) < 2 * reach;
          other += step) {
        if (squaredDistance(middle, centres.get(other)) < reach * reach) {
          return;
        }
      }
    }
    centres.set(spot, middle);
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
