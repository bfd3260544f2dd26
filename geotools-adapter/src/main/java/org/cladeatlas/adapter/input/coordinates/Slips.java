package org.cladeatlas.adapter.input.coordinates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.basemap.Land;
import org.cladeatlas.core.Arcs;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;

/** Warns of sites that look like a typing slip. They are drawn as given all the same. */
public final class Slips {
  private static final int NAMES_IN_WARNING = 5;
  private static final int SITES_ON_LAND_TEST = 50;

  /** South of this is ice, and the usual place of a swapped site from the Americas. */
  private static final double ICE = -68;

  /** In degrees of arc: sites further from their centre than this are all over the world. */
  private static final double WIDEST_CLUSTER = 45;

  private static final double LEAST_GAP = 2;

  /** So few sites say little of how far the others may spread. */
  private static final int FEW = 8;

  private enum Slip {
    LATITUDE_SIGN("the latitude's sign were turned"),
    LONGITUDE_SIGN("the longitude's sign were turned"),
    BOTH_SIGNS("both signs were turned"),
    SWAP("latitude and longitude were swapped");

    final String words;

    Slip(String words) {
      this.words = words;
    }

    Coordinate undone(Coordinate place) {
      return switch (this) {
        case LATITUDE_SIGN -> new Coordinate(place.x, -place.y);
        case LONGITUDE_SIGN -> new Coordinate(-place.x, place.y);
        case BOTH_SIGNS -> new Coordinate(-place.x, -place.y);
        case SWAP -> Math.abs(place.x) <= 90 ? new Coordinate(place.y, place.x) : place;
      };
    }
  }

  private final Map<Coordinate, List<String>> tipsByPlace = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  private Slips(Tree tree, List<Site> sites) {
    sites.forEach(
        site ->
            tipsByPlace
                .computeIfAbsent(site.place(), place -> new ArrayList<>(1))
                .add(tree.tipName(site.tip())));
  }

  /** The warnings for some sites. */
  public static List<String> among(Tree tree, List<Site> sites, SiteLocator locator) {
    Slips slips = new Slips(tree, sites);
    slips.findZeros();
    if (locator.system().isGeographic()
        && locator.system().degreesPerUnit() == 1
        && !slips.tipsByPlace.isEmpty()) {
      slips.findStrays();
      slips.findSwapOfAll(locator.wayToSwap());
    }
    return slips.warnings;
  }

  private void findZeros() {
    List<String> tips = tipsByPlace.remove(new Coordinate(0, 0));
    if (tips != null) {
      warnings.add(
          "Drew "
              + named(tips)
              + " at exactly 0,0, which often stands for a missing value. If it does, leave the cells empty.");
    }
  }

  /** Looks for a few sites beyond a wide gap round all the others, which one slip would close. */
  private void findStrays() {
    List<Coordinate> places = new ArrayList<>(tipsByPlace.keySet());
    Coordinate centre = centre(places);
    places.sort(Comparator.comparingDouble(place -> Arcs.between(centre, place)));
    int count = places.size();
    int cluster = Math.max(Math.max(2, count / 2 + 1), count - Math.max(3, count / 4));
    while (cluster < count
        && !isGap(
            Arcs.between(centre, places.get(cluster - 1)),
            Arcs.between(centre, places.get(cluster)),
            cluster)) {
      cluster++;
    }
    Map<Slip, List<String>> tipsBySlip = new TreeMap<>();
    for (Coordinate stray : places.subList(Math.min(cluster, count), count)) {
      double radius = Arcs.between(centre, places.get(cluster - 1));
      double near = Math.max(1.2 * radius, Arcs.between(centre, stray) / (cluster < FEW ? 8 : 20));
      Slip best =
          Collections.min(
              List.of(Slip.values()),
              Comparator.comparingDouble(slip -> Arcs.between(centre, slip.undone(stray))));
      if (Arcs.between(centre, best.undone(stray)) <= near) {
        tipsBySlip
            .computeIfAbsent(best, slip -> new ArrayList<>())
            .addAll(tipsByPlace.getOrDefault(stray, List.of()));
      }
    }
    tipsBySlip.forEach(
        (slip, tips) ->
            warnings.add(
                "Drew "
                    + named(tips)
                    + " as given, far from the other sites. That would be among them if "
                    + slip.words
                    + (slip == Slip.SWAP ? "." : ": check for a lost minus sign.")));
  }

  private static boolean isGap(double inner, double outer, int within) {
    return inner <= WIDEST_CLUSTER && outer > (within < FEW ? 3 : 1.75) * inner + LEAST_GAP;
  }

  private void findSwapOfAll(String wayToSwap) {
    List<Coordinate> places = List.copyOf(tipsByPlace.keySet());
    if (places.stream().anyMatch(place -> Math.abs(place.x) > 90)) {
      return;
    }
    int step = (places.size() + SITES_ON_LAND_TEST - 1) / SITES_ON_LAND_TEST;
    List<Coordinate> sample =
        IntStream.iterate(0, at -> at < places.size(), at -> at + step)
            .mapToObj(places::get)
            .toList();
    List<Coordinate> adrift =
        sample.stream()
            .filter(place -> !isAshore(place) && !Land.isOffAntarctica(place.x, place.y))
            .toList();
    if (2 * adrift.size() > sample.size()
        && 3 * sample.stream().map(Slip.SWAP::undone).filter(Slips::isAshore).count()
            >= 2L * sample.size()) {
      warnings.add(
          "Most sites are at sea"
              + (adrift.stream().anyMatch(place -> place.y < ICE) ? " or in Antarctica" : "")
              + ", such as that of "
              + Words.some(
                  adrift.stream()
                      .flatMap(place -> tipsByPlace.getOrDefault(place, List.of()).stream())
                      .distinct()
                      .limit(3)
                      .toList(),
                  3)
              + ", but on land if latitude and longitude are swapped. They are drawn as given. Unless they were sampled there, "
              + wayToSwap
              + ".");
    }
  }

  private static boolean isAshore(Coordinate place) {
    return place.y > ICE && Land.isNear(place.x, place.y);
  }

  private static String named(List<String> tips) {
    List<String> distinct = tips.stream().distinct().toList();
    return (distinct.size() == 1 ? "a site of the tip " : "sites of the tips ")
        + Words.some(distinct, NAMES_IN_WARNING);
  }

  /** The median along each axis of space, which a few strays do not move. */
  private static Coordinate centre(List<Coordinate> places) {
    double x =
        median(
            places, place -> Math.cos(Math.toRadians(place.y)) * Math.cos(Math.toRadians(place.x)));
    double y =
        median(
            places, place -> Math.cos(Math.toRadians(place.y)) * Math.sin(Math.toRadians(place.x)));
    double z = median(places, place -> Math.sin(Math.toRadians(place.y)));
    return new Coordinate(
        Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(z, Math.hypot(x, y))));
  }

  private static double median(List<Coordinate> places, ToDoubleFunction<Coordinate> value) {
    double[] sorted = places.stream().mapToDouble(value).sorted().toArray();
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }
}
