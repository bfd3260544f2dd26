package org.cladeatlas.core.layout.placer;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Puts each text right beside its marker if no other marker could claim it there, and else further
 * off, with a tie. The most crowded choose first, and then each may move again. Sizes are in
 * points.
 */
public final class Callouts {
  private static final double[] GAPS = {0.3, 4, 7, 11, 16, 22, 29, 38, 50, 66, 90, 125};
  private static final int DIRECTIONS = 24;
  private static final int ROUNDS = 3;
  private static final int MOST_TEXTS_MOVED_AGAIN = 1000;
  private static final double CROWD_REACH = 20;

  /** How much further than its own marker every other must be from a text without a tie. */
  private static final double DOUBT = 2.5;

  /** Costs, as lengths of tie. */
  private static final double TIE_THROUGH_TEXT = 80;

  private static final double TIE_ACROSS_TIE = 25;
  private static final double TIE_OVER_MARKER = 10;

  /** A text of this size that belongs to a marker, or to all the markers within a disc. */
  public record Wish(Disc marker, double width, double height) {}

  /** Where a text goes, and its tie from the marker's rim to the text if it needs one. */
  public record Callout(Envelope box, @Nullable LineSegment tie) {}

  private final Envelope frame;
  private final Grid<Disc> markers = new Grid<>(Disc::box);
  private final Grid<Envelope> boxes = new Grid<>(box -> box);
  private final Grid<LineSegment> ties = new Grid<>(tie -> new Envelope(tie.p0, tie.p1));

  private Callouts(Envelope frame, List<Disc> all) {
    this.frame = frame;
    all.forEach(markers::add);
  }

  /** A callout within the frame for each wish, or null where there is no room for it. */
  public static @Nullable Callout[] place(List<Wish> wishes, List<Disc> markers, Envelope frame) {
    Callouts map = new Callouts(frame, markers);
    int[] crowds = wishes.stream().mapToInt(map::crowd).toArray();
    List<Integer> turns =
        IntStream.range(0, crowds.length)
            .boxed()
            .sorted(Comparator.comparingInt(index -> -crowds[index]))
            .toList();
    @Nullable Callout[] placed = new Callout[crowds.length];
    for (int round = 0; round < (crowds.length > MOST_TEXTS_MOVED_AGAIN ? 1 : ROUNDS); round++) {
      for (int index : turns) {
        placed[index] = map.move(wishes.get(index), placed[index]);
      }
    }
    return placed;
  }

  private int crowd(Wish wish) {
    Disc near = new Disc(wish.marker.centre(), CROWD_REACH);
    return markers.count(near.box(), other -> other.centre().distance(near.centre()) < CROWD_REACH);
  }

  private @Nullable Callout move(Wish wish, @Nullable Callout before) {
    if (before != null) {
      boxes.remove(before.box);
      if (before.tie != null) {
        ties.remove(before.tie);
      }
    }
    Callout best = cheapest(wish);
    if (best != null) {
      boxes.add(best.box);
      if (best.tie != null) {
        ties.add(best.tie);
      }
    }
    return best;
  }

  private @Nullable Callout cheapest(Wish wish) {
    Callout best = null;
    double least = Double.POSITIVE_INFINITY;
    for (double gap : GAPS) {
      for (int turn = 0; turn < DIRECTIONS && gap < least; turn++) {
        // The four sides come first, and then the directions between them.
        int direction = turn % 4 * (DIRECTIONS / 4) + turn / 4;
        Callout callout = at(wish, gap, 2 * Math.PI * direction / DIRECTIONS);
        double cost = isFree(wish, callout) ? gap + surcharge(wish, callout) : least;
        if (cost < least) {
          least = cost;
          best = callout;
        }
      }
    }
    return best;
  }

  private static Callout at(Wish wish, double gap, double angle) {
    double x = StrictMath.cos(angle);
    double y = StrictMath.sin(angle);
    Coordinate centre = wish.marker.centre();
    double radius = wish.marker.radius();
    Coordinate rim = new Coordinate(centre.x + radius * x, centre.y + radius * y);
    Coordinate end = new Coordinate(rim.x + gap * x, rim.y + gap * y);
    double longer = Math.max(Math.abs(x), Math.abs(y));
    Envelope box = new Envelope(end);
    box.expandBy(wish.width / 2, wish.height / 2);
    box.translate(x / longer * wish.width / 2, y / longer * wish.height / 2);
    return new Callout(box, gap == GAPS[0] ? null : new LineSegment(rim, end));
  }

  private boolean isFree(Wish wish, Callout callout) {
    Envelope box = callout.box;
    double doubt = callout.tie == null ? DOUBT : 0;
    Envelope near = box.copy();
    near.expandBy(doubt);
    return frame.covers(box)
        && boxes.find(box, box::intersects) == null
        && markers.find(near, marker -> marker.distance(box) < (isOwn(wish, marker) ? 0 : doubt))
            == null;
  }

  private static boolean isOwn(Wish wish, Disc marker) {
    return marker.centre().distance(wish.marker.centre()) + marker.radius()
        <= wish.marker.radius() + 1e-6;
  }

  private double surcharge(Wish wish, Callout callout) {
    double cost = TIE_THROUGH_TEXT * ties.count(callout.box, other -> meet(callout.box, other));
    LineSegment tie = callout.tie;
    if (tie == null) {
      return cost;
    }
    Envelope span = new Envelope(tie.p0, tie.p1);
    return cost
        + TIE_THROUGH_TEXT * boxes.count(span, box -> meet(box, tie))
        + TIE_ACROSS_TIE * ties.count(span, other -> cross(tie, other))
        + TIE_OVER_MARKER
            * markers.count(
                span,
                marker -> tie.distance(marker.centre()) < marker.radius() && !isOwn(wish, marker));
  }

  private static boolean meet(Envelope box, LineSegment tie) {
    return box.intersects(tie.p0, tie.p1)
        && new RectangleLineIntersector(box).intersects(tie.p0, tie.p1);
  }

  private static boolean cross(LineSegment tie, LineSegment other) {
    return Envelope.intersects(tie.p0, tie.p1, other.p0, other.p1)
        && tie.intersection(other) != null;
  }
}
