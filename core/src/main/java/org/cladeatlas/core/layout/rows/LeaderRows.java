package org.cladeatlas.core.layout.rows;

import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.EdgePlane;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.plan.Tip;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** What joins a drawing's sites to their tips. */
final class LeaderRows {
  private LeaderRows() {}

  /** Follows the markers' rows. Returns how many markers found no room for their numbers. */
  static int add(DrawingPlan plan, Cartography shared, Rows rows) {
    Leaders kind = shared.options().leaders();
    if (kind == Leaders.NONE) {
      // Without names there is nothing for numbers to match, and colours are the only link.
      return shared.look().names().printed() ? NumberRows.add(plan, shared.look(), rows) : 0;
    }
    Placement placement = plan.placement();
    EdgePlane plane = placement.plane();
    for (int rank = 0; rank < plan.tips().size(); rank++) {
      Tip tip = plan.tips().get(rank);
      Coordinate port = plane.toMap(placement.ports().get(rank), placement.edge());
      for (Coordinate anchor : tip.anchors()) {
        Coordinate site = plane.toMap(anchor.x, anchor.y);
        Geometry line =
            kind == Leaders.ELBOW
                ? Rows.line(site, plane.toMap(placement.ports().get(rank), anchor.y), port)
                : Rows.line(site, port);
        rows.add(
            rows.of(Layer.LEADERS, line, tip, shared)
                .with(Field.COLOR, shared.colourOf(tip, site)));
      }
    }
    return 0;
  }
}
