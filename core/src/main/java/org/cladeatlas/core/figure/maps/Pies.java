package org.cladeatlas.core.figure.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cladeatlas.core.layout.placer.Disc;
import org.cladeatlas.core.layout.plan.MarkerScale;
import org.cladeatlas.core.layout.plan.Markers;
import org.cladeatlas.core.layout.plan.Site;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Merges the markers of a map until none hides another.
 *
 * @param markerOf where each place within the frame is marked
 */
public record Pies(Map<Coordinate, Coordinate> markerOf, MarkerScale scale) {
  /** In points. */
  private static final double LARGEST_SINGLE = 5.5;

  private static final double SMALLEST_SINGLE = 3.8;
  private static final double LARGEST_PIE = 14;

  /** The share of the frame that single markers may cover before they shrink. */
  private static final double MOST_COVER = 0.03;

  /**
   * Markers whose centres are nearer than this share of their radii merge. Their rims may touch.
   */
  private static final double OVERLAP = 0.85;

  private static final double GROWTH_STEP = 0.01;

  /** Some places under one marker, which stands at their mean. */
  private static final class Pie {
    final Coordinate centre;
    final List<Coordinate> places = new ArrayList<>();

    /** As they were before any clade was collapsed. */
    final Set<Integer> tips = new HashSet<>();

    double radius;

    Pie(Coordinate place) {
      centre = place.copy();
      places.add(place);
    }

    void absorb(Pie other) {
      double share = (double) other.places.size() / (places.size() + other.places.size());
      centre.setCoordinate(new LineSegment(centre, other.centre).pointAlong(share));
      places.addAll(other.places);
      tips.addAll(other.tips);
      other.places.clear();
    }
  }

  /**
   * With areas that go with the counts, or as near to that as keeps the largest pie small.
   *
   * @param ofShares whether even one tip's marker has slices, and so must be larger
   */
  public static Pies of(List<Site> sites, Window window, boolean ofShares) {
    double enlarged = ofShares ? Markers.FOR_SHARES : 1;
    double largest = LARGEST_PIE * Math.sqrt(enlarged);
    long places = sites.stream().map(Site::place).distinct().count();
    double area = window.frame().getArea() / window.unit() / window.unit();
    double single =
        enlarged
            * Math.max(
                SMALLEST_SINGLE, Math.min(LARGEST_SINGLE, Math.sqrt(MOST_COVER * area / places)));
    MarkerScale scale = new MarkerScale(single, 0.5);
    while (true) {
      List<Pie> pies = merged(sites, window, scale, largest);
      int most = pies.stream().mapToInt(pie -> pie.tips.size()).max().orElse(1);
      if (scale.diameter(most) <= largest) {
        return of(pies, scale);
      }
      double fitting = StrictMath.log(largest / single) / StrictMath.log(most);
      scale = new MarkerScale(single, Math.min(scale.growth() - GROWTH_STEP, fitting));
    }
  }

  /** At the sizes of another map, so that one key serves both. */
  public static Pies of(List<Site> sites, Window window, MarkerScale scale) {
    return of(merged(sites, window, scale, Double.POSITIVE_INFINITY), scale);
  }

  private static Pies of(List<Pie> pies, MarkerScale scale) {
    Map<Coordinate, Coordinate> markerOf = new HashMap<>();
    pies.forEach(pie -> pie.places.forEach(place -> markerOf.put(place, pie.centre)));
    return new Pies(markerOf, scale);
  }

  private static List<Pie> merged(
      List<Site> sites, Window window, MarkerScale scale, double largest) {
    Map<Coordinate, Pie> byPlace = new LinkedHashMap<>();
    for (Site site : sites) {
      if (window.shows(site.place())) {
        byPlace
            .computeIfAbsent(site.place(), Pie::new)
            .tips
            .addAll(site.originalTips().isEmpty() ? List.of(site.tip()) : site.originalTips());
      }
    }
    List<Pie> pies = new ArrayList<>(byPlace.values());
    // The nearest merge first, so that a pie holds what lies round it and no chain forms.
    for (double reach = 0.25; ; reach = Math.min(OVERLAP, reach + 0.15)) {
      pies.forEach(
          pie ->
              pie.radius = Math.min(largest, scale.diameter(pie.tips.size())) / 2 * window.unit());
      int before = pies.size();
      mergeWithin(reach, pies);
      if (reach == OVERLAP && pies.size() == before) {
        return pies;
      }
    }
  }

  /** Each marker, the largest first, takes those that are too near it. */
  private static void mergeWithin(double reach, List<Pie> pies) {
    pies.sort(Comparator.comparingInt(pie -> -pie.tips.size()));
    STRtree index = new STRtree();
    pies.forEach(pie -> index.insert(new Envelope(pie.centre), pie));
    Set<Pie> done = new HashSet<>();
    for (Pie pie : pies) {
      if (done.add(pie)) {
        Coordinate centre = pie.centre.copy();
        for (Object near : index.query(new Disc(centre, 2 * reach * pie.radius).box())) {
          Pie other = (Pie) near;
          if (centre.distance(other.centre) < reach * (pie.radius + other.radius)
              && done.add(other)) {
            pie.absorb(other);
          }
        }
      }
    }
    pies.removeIf(pie -> pie.places.isEmpty());
  }

  /** The share of the places that have lost a marker of their own. */
  public double hidden() {
    return 1 - (double) Set.copyOf(markerOf.values()).size() / Math.max(1, markerOf.size());
  }

  /** A site at its marker, or as it is if that lies outside the frame. */
  public Site moved(Site site) {
    return site.markedAt(markerOf.getOrDefault(site.place(), site.place()));
  }
}
