package org.cladeatlas.core.layout.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.MarkerScale;
import org.cladeatlas.core.layout.plan.Markers;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.layout.plan.Tip;
import org.cladeatlas.core.trait.Swatch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A drawing's sites, gathered where they are printed as one marker. */
final class Piles {
  /** Sites this many points apart would hide each other. */
  private static final double SAME_PLACE = 0.8;

  /**
   * The share of the frame that single markers may cover before they shrink, and how far they do.
   */
  private static final double MOST_SINGLE_COVER = 0.05;

  /** An index of more markers shrinks them, since its sites crowd where the map is wide. */
  private static final double FEW_DOTS = 40;

  private static final double SMALLEST_MARKER = 3.6;
  private static final double LARGEST_PIE = 19.5;
  private static final double LEAST_LARGEST_PIE = 9;

  /** The share of the frame that pies would cover if all were the largest. */
  private static final double MOST_COVER = 0.1;

  /** A site of a tip. */
  record Visit(Tip tip, Site site, Swatch swatch) {
    /**
     * The tips that it counts as: those of a collapsed clade that were sampled here, or its own.
     */
    List<Integer> counted() {
      return site.originalTips().isEmpty() ? List.of(tip.rank()) : site.originalTips();
    }
  }

  /** In degrees clockwise from straight up. */
  record Slice(double from, double to) {}

  /** The sites under one marker, and how many tips they belong to. */
  record Pile(List<Visit> visits, int tips) {
    Pile(List<Visit> visits) {
      this(
          visits,
          visits.size() == 1
              ? visits.get(0).counted().size()
              : (int)
                  visits.stream().flatMap(visit -> visit.counted().stream()).distinct().count());
    }

    /** A slice for each look. Empty if all look alike. */
    Map<Swatch, Slice> slices() {
      if (visits.stream().allMatch(visit -> visit.swatch.equals(visits.get(0).swatch))) {
        return Map.of();
      }
      Map<Swatch, Set<Integer>> tipsOf = new TreeMap<>(Comparator.comparingDouble(Swatch::order));
      visits.forEach(
          visit ->
              tipsOf
                  .computeIfAbsent(visit.swatch, unused -> new HashSet<>())
                  .addAll(visit.counted()));

      int total = tipsOf.values().stream().mapToInt(Set::size).sum();
      Map<Swatch, Slice> slices = new HashMap<>();
      int before = 0;
      for (Map.Entry<Swatch, Set<Integer>> look : tipsOf.entrySet()) {
        int after = before + look.getValue().size();
        slices.put(look.getKey(), new Slice(360.0 * before / total, 360.0 * after / total));
        before = after;
      }
      return slices;
    }
  }

  private record Cell(long x, long y) {
    /** A record's own hash is the same for many cells of a grid. */
    @Override
    public int hashCode() {
      return Long.hashCode(x * 0x9e3779b97f4a7c15L + y);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cell cell && cell.x == x && cell.y == y;
    }
  }

  private final List<Pile> all;
  private final int mostTips;
  private final MarkerScale scale;

  /** A book's page has merged its near sites already. */
  Piles(List<Visit> visits, DrawingPlan plan, @Nullable MarkerScale given, boolean ofShares) {
    Placement placement = plan.placement();
    all =
        gather(visits, SAME_PLACE * placement.unit(), plan.markers() == Markers.COUNTED).stream()
            .map(Pile::new)
            .toList();
    mostTips = all.stream().mapToInt(Pile::tips).max().orElse(1);
    double area = placement.frame().getArea() / placement.unit() / placement.unit();
    double fitting =
        plan.markers() == Markers.DOTS
            ? Measures.MARKER * Math.sqrt(Math.sqrt(FEW_DOTS / all.size()))
            : Math.sqrt(MOST_SINGLE_COVER * area / all.size());
    double single =
        Math.max(SMALLEST_MARKER, Math.min(Measures.MARKER, fitting))
            * (ofShares ? Markers.FOR_SHARES : 1);
    long pies = all.stream().filter(pile -> pile.tips > 1).count();
    double largest =
        Math.max(
            Math.max(LEAST_LARGEST_PIE, 1.5 * single),
            Math.min(LARGEST_PIE, Math.sqrt(MOST_COVER * area / pies)));
    double growth = Math.min(0.5, StrictMath.log(largest / single) / StrictMath.log(mostTips));
    scale = given == null ? new MarkerScale(single, growth) : given;
  }

  /** Each site joins the earliest pile within reach, so sites at one place always join the same. */
  private static List<List<Visit>> gather(List<Visit> visits, double reach, boolean onlyEqual) {
    List<List<Visit>> piles = new ArrayList<>();
    Map<Cell, List<Integer>> byCell = new HashMap<>();
    for (Visit visit : visits) {
      Coordinate place = visit.site.place();
      // Cells are twice the reach, so only the four round the nearest corner matter.
      double x = place.x / (2 * reach);
      double y = place.y / (2 * reach);
      int earliest = piles.size();
      for (int near = 0; near < 4; near++) {
        for (int pile :
            byCell.getOrDefault(
                new Cell(Math.round(x) - near % 2, Math.round(y) - near / 2), List.of())) {
          Coordinate first = piles.get(pile).get(0).site.place();
          double squared =
              (first.x - place.x) * (first.x - place.x) + (first.y - place.y) * (first.y - place.y);
          earliest =
              squared <= (onlyEqual ? 0 : reach * reach) ? Math.min(earliest, pile) : earliest;
        }
      }
      if (earliest == piles.size()) {
        piles.add(new ArrayList<>());
        byCell
            .computeIfAbsent(
                new Cell((long) Math.floor(x), (long) Math.floor(y)), unused -> new ArrayList<>())
            .add(earliest);
      }
      piles.get(earliest).add(visit);
    }
    return piles;
  }

  List<Pile> all() {
    return all;
  }

  int mostTips() {
    return mostTips;
  }

  /** In points. The area goes with the count, or more slowly if the largest would hide the map. */
  double diameter(int tips) {
    return scale.diameter(tips);
  }
}
