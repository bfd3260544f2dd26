package org.cladeatlas.adapter.geo.supplement;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.copySign;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.toRadians;
import static org.cladeatlas.adapter.geo.supplement.Numbers.HALF_PI;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A projection that has only a forward formula, and is inverted by Newton's method. */
final class Searched implements Formula {
  private static final double NUDGE = 1e-7;
  private static final double CLOSE = 1e-12;

  /** Some centimetres, which is all that some formulas give at their rim. */
  private static final double CLOSE_ENOUGH = 1e-8;

  private static final double LONGEST_STEP = 0.5;
  private static final int MOST_STEPS = 40;
  private static final int MOST_HALVINGS = 12;

  /** A place and its point on the map. */
  private record Trial(double longitude, double latitude, Coordinate point) {}

  private final Forward formula;
  private final double origin;
  private volatile List<Trial> seeds = List.of();

  Searched(double origin, Forward formula) {
    this.formula = formula;
    this.origin = max(-1.5, min(1.5, origin));
  }

  /** For a series that means nothing further than some degrees from its origin. */
  static Searched within(double degrees, double origin, Forward formula) {
    return new Searched(
        origin,
        (longitude, latitude) ->
            max(abs(longitude), abs(latitude - origin)) > toRadians(degrees)
                ? null
                : formula.at(longitude, latitude));
  }

  @Override
  public @Nullable Coordinate forward(double longitude, double latitude) {
    return formula.at(longitude, latitude);
  }

  @Override
  public @Nullable Coordinate inverse(double x, double y) {
    Coordinate goal = new Coordinate(x, y);
    Coordinate found = search(trial(0, origin), goal);
    return found != null ? found : search(nearestSeed(goal), goal);
  }

  private @Nullable Trial nearestSeed(Coordinate goal) {
    if (seeds.isEmpty()) {
      seeds =
          IntStream.range(0, 36 * 18)
              .mapToObj(at -> trial(toRadians(at % 36 * 10 - 175), toRadians(at / 36 * 10 - 85)))
              .filter(Objects::nonNull)
              .toList();
    }
    return seeds.stream()
        .min(Comparator.comparingDouble(seed -> seed.point.distance(goal)))
        .orElse(null);
  }

  private @Nullable Trial trial(double longitude, double latitude) {
    double east = max(-PI, min(PI, longitude));
    double north = max(-HALF_PI, min(HALF_PI, latitude));
    Coordinate point = formula.at(east, north);
    return point == null || !point.isValid() ? null : new Trial(east, north, point);
  }

  private @Nullable Coordinate search(@Nullable Trial start, Coordinate goal) {
    Trial best = start;
    for (int step = 0;
        best != null && step < MOST_STEPS && best.point.distance(goal) > CLOSE;
        step++) {
      Trial next = improved(best, goal);
      if (next == null) {
        break;
      }
      best = next;
    }
    return best == null || best.point.distance(goal) > CLOSE_ENOUGH
        ? null
        : new Coordinate(best.longitude, best.latitude);
  }

  private @Nullable Trial improved(Trial from, Coordinate goal) {
    // Towards the origin, which stays on the globe.
    double eastward = copySign(NUDGE, -from.longitude);
    double northward = copySign(NUDGE, origin - from.latitude);
    Trial beside = trial(from.longitude + eastward, from.latitude);
    Trial above = trial(from.longitude, from.latitude + northward);
    if (beside == null || above == null) {
      return null;
    }
    double area = cross(from.point, beside.point, above.point);
    double east = eastward * cross(from.point, goal, above.point) / area;
    double north = northward * cross(from.point, beside.point, goal) / area;
    double share = min(1, LONGEST_STEP / hypot(east, north));
    for (int halving = 0; halving < MOST_HALVINGS; halving++, share /= 2) {
      Trial next = trial(from.longitude + share * east, from.latitude + share * north);
      if (next != null && next.point.distance(goal) < from.point.distance(goal)) {
        return next;
      }
    }
    return null;
  }

  private static double cross(Coordinate corner, Coordinate one, Coordinate other) {
    return (one.x - corner.x) * (other.y - corner.y) - (one.y - corner.y) * (other.x - corner.x);
  }
}
