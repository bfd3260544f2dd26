package org.cladeatlas.core.layout.rows;

import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer.RowBuilder;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.Placement;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Where a band is drawn. Its points have x along the edge, and y outwards from the band's start.
 *
 * @param start in points from the edge
 * @param covered by all bands, in the edge plane; it grows with what is written
 */
public record Panel(
    DrawingPlan plan, Cartography shared, Rows rows, double start, Envelope covered) {
  /** In the edge plane. */
  double away(double y) {
    return plan.placement().edge() - (start + y) * plan.placement().unit();
  }

  public Coordinate onMap(double x, double y) {
    Placement placement = plan.placement();
    return placement.plane().toMap(placement.frame().getMinX() + x * placement.unit(), away(y));
  }

  /** The length of a text of some size. */
  public double length(String text, double size) {
    return shared.look().textWidth().applyAsDouble(text) * size;
  }

  /** Gives a row a text along the branches, centred on a point. */
  public RowBuilder withText(RowBuilder row, String text, double size, double x, double y) {
    Placement placement = plan.placement();
    double unit = placement.unit();
    Coordinate at = onMap(x, y);
    Envelope box = new Envelope(placement.plane().fromMap(at));
    box.expandBy(TreeShape.HALF_HEIGHT * size * unit, length(text, size) * unit / 2);
    covered.expandToInclude(box);
    return row.with(Field.TEXT, text)
        .with(Field.TEXT_X, at.x)
        .with(Field.TEXT_Y, at.y)
        .with(Field.SIZE, size * unit)
        .with(Field.ANGLE, placement.plane().textAngle())
        .with(Field.ANCHOR, 0.5);
  }
}
