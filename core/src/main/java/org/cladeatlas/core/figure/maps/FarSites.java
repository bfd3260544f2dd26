package org.cladeatlas.core.figure.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cladeatlas.core.layout.plan.Site;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Finds the few places that would shrink the rest of a map. */
public final class FarSites {

  /** One place in so many may be far, and so may one of as few as {@link #LEAST_PLACES}. */
  private static final int FEW = 8;

  private static final int LEAST_PLACES = 6;

  /** One place in so many is far sooner: if it lies off the rest by this share of their extent. */
  private static final int VERY_FEW = 30;

  private static final double REMOTE = 0.45;

  /** More arrows than this would be a map of their own. */
  private static final int MOST = 8;

  private FarSites() {}

  /**
   * The indexes of the sites that the whole map holds. Far ones would shrink those to under a
   * third.
   */
  public static List<Integer> nearOnes(List<Site> sites) {
    Set<Coordinate> near = near(sites, 3);
    return IntStream.range(0, sites.size())
        .filter(site -> near.contains(sites.get(site).place()))
        .boxed()
        .toList();
  }

  /**
   * The sites that a close-up holds. It gives way sooner, since the whole map shows what it lacks.
   */
  static List<Site> nearInCloseUp(List<Site> sites) {
    Set<Coordinate> near = near(sites, 1.8);
    return sites.stream().filter(site -> near.contains(site.place())).toList();
  }

  private static Set<Coordinate> near(List<Site> sites, double shrinking) {
    List<Coordinate> places = new ArrayList<>(sites.stream().map(Site::place).distinct().toList());
    if (places.size() < LEAST_PLACES) {
      return new HashSet<>(places);
    }
    Coordinate middle =
        new Coordinate(median(places, Coordinate::getX), median(places, Coordinate::getY));
    places.sort(Comparator.comparingDouble(middle::distance));
    double[] extents = new double[places.size() + 1];
    double[] gaps = new double[places.size()];
    Envelope box = new Envelope();
    for (int count = 1; count <= places.size(); count++) {
      gaps[count - 1] = count == 1 ? 0 : box.distance(new Envelope(places.get(count - 1)));
      box.expandToInclude(places.get(count - 1));
      extents[count] = box.maxExtent();
    }
    int kept = places.size();
    int fewest = kept - Math.max(1, Math.min(MOST, kept / FEW));
    for (int count = kept - 1; count >= fewest; count--) {
      boolean remote =
          places.size() - count <= places.size() / VERY_FEW
              && gaps[count] > REMOTE * extents[count];
      kept = remote || shrinking * extents[count] < extents[kept] ? count : kept;
    }
    return new HashSet<>(places.subList(0, kept));
  }

  private static double median(List<Coordinate> places, ToDoubleFunction<Coordinate> axis) {
    return places.stream().mapToDouble(axis).sorted().toArray()[places.size() / 2];
  }
}
