package org.cladeatlas.core.layout.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.MarkerScale;
import org.cladeatlas.core.layout.plan.Markers;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.layout.plan.Tip;
import org.cladeatlas.core.layout.rows.Piles.Pile;
import org.cladeatlas.core.layout.rows.Piles.Slice;
import org.cladeatlas.core.layout.rows.Piles.Visit;
import org.cladeatlas.core.trait.MarkerShape;
import org.cladeatlas.core.trait.Shares;
import org.cladeatlas.core.trait.Swatch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A drawing's markers, the ranges under them, and what explains them. */
public final class SiteRows {
  private static final double FAINT_DOT = 2.2;

  /** A row to be: {@code slice} is null unless its marker is a pie. */
  private record Marker(Visit visit, int sharers, double size, @Nullable Slice slice) {}

  private SiteRows() {}

  public static void add(DrawingPlan plan, Cartography shared, Rows rows) {
    add(plan, shared, rows, null);
  }

  /** The same at given sizes, or with null at those that suit the frame. */
  public static void add(
      DrawingPlan plan, Cartography shared, Rows rows, @Nullable MarkerScale scale) {
    List<Visit> visits = new ArrayList<>();
    List<Marker> markers = new ArrayList<>();
    for (Tip tip : plan.tips()) {
      for (Site site : tip.sites()) {
        Visit visit = new Visit(tip, site, shared.swatchOf(tip, site));
        if (isFaint(plan, tip, site)) {
          markers.add(new Marker(visit, 1, FAINT_DOT, null));
          if (site.byName()) {
            Hollows.add(
                site.place(), MarkerShape.CIRCLE, FAINT_DOT * plan.placement().unit(), rows);
          }
        } else {
          visits.add(visit);
        }
      }
    }
    Piles piles = new Piles(visits, plan, scale, shared.look().strips().pies());
    double unit = plan.placement().unit();
    Envelope frame = plan.placement().plane().toMap(plan.placement().frame());
    for (Pile pile : piles.all()) {
      Map<Swatch, Slice> slices = pile.slices();
      MarkerShape shape =
          slices.isEmpty() ? pile.visits().get(0).swatch().shape() : MarkerShape.CIRCLE;
      double size = size(plan.markers(), piles, pile.tips(), shape);
      Coordinate centre = pile.visits().get(0).site().place();
      if (pile.visits().stream().anyMatch(visit -> visit.site().byName())
          && frame.contains(centre)) {
        Hollows.add(centre, shape, size * unit, rows);
      }
      Map<Coordinate, Set<Integer>> sharers = new HashMap<>();
      pile.visits()
          .forEach(
              visit ->
                  sharers
                      .computeIfAbsent(visit.site().place(), unused -> new HashSet<>())
                      .addAll(visit.counted()));
      for (Visit visit : pile.visits()) {
        markers.add(
            new Marker(
                visit,
                sharers.getOrDefault(visit.site().place(), Set.of()).size(),
                size,
                slices.get(visit.swatch())));
      }
    }
    // The last slice comes first, since the SLD draws a pie as rings from the outside in.
    markers.sort(
        Comparator.<Marker>comparingDouble(marker -> -marker.size)
            .thenComparingDouble(marker -> marker.slice == null ? 0 : -marker.slice.to()));
    markers.forEach(marker -> addMarker(marker, unit, shared, rows));
    Shares shares = shared.look().strips().onMarkers();
    if (shares != null) {
      piles.all().stream()
          .filter(pile -> frame.contains(pile.visits().get(0).site().place()))
          .sorted(Comparator.comparingInt(pile -> -pile.tips()))
          .forEach(
              pile ->
                  SharePies.add(
                      pile.visits(),
                      size(plan.markers(), piles, pile.tips(), MarkerShape.CIRCLE),
                      unit,
                      shares,
                      rows));
    }
    RangeRows.add(plan, shared, rows);
    if (shared.options().key()) {
      Legends.colours(plan, shared).ifPresent(rows::explain);
      StripLegends.of(plan.tips(), shared.look()).forEach(rows::explain);
      if (plan.markers() != Markers.COUNTED && piles.mostTips() > 1) {
        rows.explain(Legends.sizes(piles, scale == null ? "Tips at a site" : "Tips at a marker"));
      }
      if (!Hollows.in(rows).isEmpty()) {
        rows.explain(Hollows.legend());
      }
    }
  }

  private static boolean isFaint(DrawingPlan plan, Tip tip, Site site) {
    return plan.markers() == Markers.COUNTED
        && !tip.anchors().contains(plan.placement().plane().fromMap(site.place()));
  }

  /** In points. */
  private static double size(Markers markers, Piles piles, int tips, MarkerShape shape) {
    if (markers == Markers.COUNTED) {
      return (tips == 1 ? Markers.SINGLE_MM : Markers.SHARED_MM) / Measures.MM_PER_POINT;
    }
    return piles.diameter(tips) * shape.enlargement();
  }

  private static void addMarker(Marker marker, double unit, Cartography shared, Rows rows) {
    Visit visit = marker.visit;
    rows.add(
        rows.of(Layer.SITES, Rows.SHAPES.createPoint(visit.site().place()), visit.tip(), shared)
            .with(Field.COLOR, visit.swatch().colour())
            .with(Field.SHARED, marker.sharers)
            .with(Field.SIZE, marker.size * unit)
            .with(Field.MARK_SHAPE, shared.shapeOf(visit.swatch()))
            .with(Field.PIE_FROM, marker.slice == null ? null : marker.slice.from())
            .with(Field.PIE_TO, marker.slice == null ? null : marker.slice.to())
            .standingFor(visit.site().truePlace())
            .followedBy(visit.site().values()));
  }
}
