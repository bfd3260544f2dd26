package org.cladeatlas.core.figure.groups;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cladeatlas.core.layout.plan.Site;
import org.locationtech.jts.geom.Coordinate;

/** How far tips lie from their mean place. A tip's own place is the mean of its sites. */
public final class Spread {
  /** By tip; NaN for one without a site. */
  private final double[] xs;

  private final double[] ys;
  private final double whole;

  /** Takes the places of each tip. */
  public Spread(List<List<Coordinate>> sites) {
    xs = sites.stream().mapToDouble(own -> place(own, Coordinate::getX)).toArray();
    ys = sites.stream().mapToDouble(own -> place(own, Coordinate::getY)).toArray();
    boolean onePlace = sites.stream().flatMap(List::stream).distinct().limit(2).count() < 2;
    whole = onePlace ? 0 : of(IntStream.range(0, xs.length).toArray());
  }

  /** The same from the sites of each tip. */
  public static Spread ofSites(List<List<Site>> sites) {
    return new Spread(
        sites.stream().map(own -> own.stream().map(Site::place).distinct().toList()).toList());
  }

  private static double place(List<Coordinate> places, ToDoubleFunction<Coordinate> axis) {
    return places.stream().mapToDouble(axis).average().orElse(Double.NaN);
  }

  private Spread(double[] xs, double[] ys, double whole) {
    this.xs = xs;
    this.ys = ys;
    this.whole = whole;
  }

  /** The same with tip k as the one that was {@code tips[k]}. */
  Spread ordered(int[] tips) {
    return new Spread(
        IntStream.of(tips).mapToDouble(tip -> xs[tip]).toArray(),
        IntStream.of(tips).mapToDouble(tip -> ys[tip]).toArray(),
        whole);
  }

  /** The mean place of a run of tips, or of all if none of those has a site. */
  Coordinate mean(int first, int count) {
    return new Coordinate(mean(xs, first, count), mean(ys, first, count));
  }

  private static double mean(double[] axis, int first, int count) {
    return Arrays.stream(axis, first, first + count)
        .filter(Double::isFinite)
        .average()
        .orElseGet(() -> Arrays.stream(axis).filter(Double::isFinite).average().orElse(0));
  }

  /** The spread of all tips. */
  double whole() {
    return whole;
  }

  /** The sum of some tips' distances from their mean place. */
  double of(int[] tips) {
    return of(tips, 0, tips.length, 0, 0);
  }

  /** The same for the tips at two ranges of indexes. */
  double of(int[] tips, int from, int to, int alsoFrom, int alsoTo) {
    int[] ranges = {from, to, alsoFrom, alsoTo};
    double x = 0;
    double y = 0;
    int placed = 0;
    for (int range = 0; range < ranges.length; range += 2) {
      for (int at = ranges[range]; at < ranges[range + 1]; at++) {
        if (!Double.isNaN(xs[tips[at]])) {
          x += xs[tips[at]];
          y += ys[tips[at]];
          placed++;
        }
      }
    }
    x /= placed;
    y /= placed;
    double sum = 0;
    for (int range = 0; range < ranges.length; range += 2) {
      for (int at = ranges[range]; at < ranges[range + 1]; at++) {
        double east = xs[tips[at]] - x;
        double north = ys[tips[at]] - y;
        sum += Double.isNaN(east) ? 0 : Math.sqrt(east * east + north * north);
      }
    }
    return sum;
  }

  /** The share of the whole spread that lies between groups, given each tip's group. */
  public double explained(int[] groupOf) {
    double within =
        IntStream.of(groupOf)
            .distinct()
            .mapToDouble(
                group ->
                    of(
                        IntStream.range(0, groupOf.length)
                            .filter(tip -> groupOf[tip] == group)
                            .toArray()))
            .sum();
    return whole == 0 ? 0 : 1 - within / whole;
  }
}
