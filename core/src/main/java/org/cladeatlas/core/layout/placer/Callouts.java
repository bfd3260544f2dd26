package org.cladeatlas.core.layout.placer;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.core.layout.placer.Obstacle.Box;
import org.cladeatlas.core.layout.placer.Obstacle.Line;
import org.jspecify.annotations.Nullable;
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
  public record Callout(Envelope box, @Nullable LineSegment tie, double cost)
      implements Placer.Place {}

  private final Placer placer;

  private Callouts(Envelope frame, List<Disc> markers) {
    placer = new Placer(frame, 1, 0);
    markers.forEach(placer::avoid);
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
    return placer.count(
        near.box(), Disc.class, other -> other.centre().distance(near.centre()) < CROWD_REACH);
  }

  private @Nullable Callout move(Wish wish, @Nullable Callout before) {
    if (before != null) {
      placer.remove(new Box(before.box));
      if (before.tie != null) {
        placer.remove(new Line(before.tie));
      }
    }
    Callout best =
        placer.place(
            IntStream.range(0, GAPS.length * DIRECTIONS)
                .mapToObj(turn -> at(wish, GAPS[turn / DIRECTIONS], turn % DIRECTIONS)),
            callout -> surcharge(wish, callout));
    if (best != null && best.tie != null) {
      placer.spare(new Line(best.tie));
    }
    return best;
  }

  private static Callout at(Wish wish, double gap, int turn) {
    // The four sides come first, and then the directions between them.
    int direction = turn % 4 * (DIRECTIONS / 4) + turn / 4;
    double angle = 2 * Math.PI * direction / DIRECTIONS;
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
    return new Callout(box, gap == GAPS[0] ? null : new LineSegment(rim, end), gap);
  }

  private boolean isInDoubt(Wish wish, Envelope box) {
    Envelope near = box.copy();
    near.expandBy(DOUBT);
    return placer.count(
            near, Disc.class, marker -> marker.distance(box) < DOUBT && !isOwn(wish, marker))
        > 0;
  }

  private static boolean isOwn(Wish wish, Disc marker) {
    return marker.centre().distance(wish.marker.centre()) + marker.radius()
        <= wish.marker.radius() + 1e-6;
  }

  private double surcharge(Wish wish, Callout callout) {
    double cost =
        TIE_THROUGH_TEXT * placer.count(callout.box, Line.class, other -> other.meets(callout.box));
    LineSegment tie = callout.tie;
    if (tie == null) {
      return isInDoubt(wish, callout.box) ? Double.POSITIVE_INFINITY : cost;
    }
    Line line = new Line(tie);
    return cost
        + TIE_THROUGH_TEXT * placer.count(line.box(), Box.class, text -> line.meets(text.box()))
        + TIE_ACROSS_TIE
            * placer.count(line.box(), Line.class, other -> cross(tie, other.segment()))
        + TIE_OVER_MARKER
            * placer.count(
                line.box(),
                Disc.class,
                marker -> tie.distance(marker.centre()) < marker.radius() && !isOwn(wish, marker));
  }

  private static boolean cross(LineSegment tie, LineSegment other) {
    return Envelope.intersects(tie.p0, tie.p1, other.p0, other.p1)
        && tie.intersection(other) != null;
  }
}
