package org.cladeatlas.core.layout.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.layout.plan.Tip;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The polygons that a drawing's sites stand for, cut to its frame. */
final class RangeRows {
  /** In points: finer than a print shows. */
  private static final double DETAIL = 0.1;

  private record Range(Tip tip, Geometry shape, String colour) {}

  private RangeRows() {}

  static void add(DrawingPlan plan, Cartography shared, Rows rows) {
    Placement placement = plan.placement();
    Envelope frame = placement.plane().toMap(placement.frame());
    List<Range> ranges = new ArrayList<>();
    for (Tip tip : plan.tips()) {
      Set<Geometry> seen = new HashSet<>();
      for (Site site : tip.sites()) {
        Geometry range = site.range();
        if (range != null && seen.add(range)) {
          String colour = shared.swatchOf(tip, site).colour();
          parts(range, frame, placement.unit())
              .forEach(part -> ranges.add(new Range(tip, part, colour)));
        }
      }
    }
    ranges.sort(Comparator.comparingDouble(range -> -range.shape.getArea()));
    ranges.forEach(
        range ->
            rows.add(
                rows.of(Layer.RANGES, range.shape, range.tip, shared)
                    .with(Field.COLOR, range.colour)));
  }

  private static List<Geometry> parts(Geometry range, Envelope frame, double unit) {
    Geometry simple = DouglasPeuckerSimplifier.simplify(range, DETAIL * unit);
    Geometry inside =
        frame.covers(simple.getEnvelopeInternal())
            ? simple
            : OverlayNGRobust.overlay(
                simple, Rows.SHAPES.toGeometry(frame), OverlayNG.INTERSECTION);
    return IntStream.range(0, inside.getNumGeometries())
        .mapToObj(inside::getGeometryN)
        .filter(part -> part instanceof Polygon && !part.isEmpty())
        .toList();
  }
}
