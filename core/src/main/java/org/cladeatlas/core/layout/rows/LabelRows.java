package org.cladeatlas.core.layout.rows;

import org.cladeatlas.core.label.Label;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.EdgePlane;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.plan.Tip;
import org.locationtech.jts.geom.Coordinate;

/**
 * A drawing's tips by name and its pointers, each at its port.
 *
 * @param widest in multiples of the size
 */
record LabelRows(double widest, double size) implements Band {
  /** Between the tree and what follows it, where no names do. */
  private static final double BARE = 2.5;

  @Override
  public double depth() {
    return widest == 0 ? BARE : widest * size + 2 * Measures.TEXT_GAP;
  }

  @Override
  public void addRows(Panel panel) {
    DrawingPlan plan = panel.plan();
    Cartography shared = panel.shared();
    Rows rows = panel.rows();
    plan.pointers().forEach(pointer -> PointerRows.add(pointer, panel));
    Placement placement = plan.placement();
    EdgePlane plane = placement.plane();
    Look look = shared.lookOf(plan);
    for (int rank = 0; rank < plan.tips().size(); rank++) {
      double along = placement.ports().get(rank);
      Coordinate port = plane.toMap(along, placement.edge());
      Coordinate text = plane.toMap(along, panel.away(Measures.TEXT_GAP));
      Tip tip = plan.tips().get(rank);
      Label label = look.printed(tip.name());
      rows.add(
          rows.of(Layer.LABELS, Rows.SHAPES.createPoint(port), tip, shared)
              .with(Field.TEXT, label.text())
              .with(Field.ITALICS, label.italics().isEmpty() ? null : label.italics())
              .with(Field.MARK_SHAPE, shared.shapeOf(shared.swatchOf(tip.rank(), 1, tip.page())))
              .with(Field.RANK, rank)
              .with(Field.ANGLE, plane.textAngle())
              .with(Field.ANCHOR, plane.textAnchor())
              .with(Field.SIZE, placement.labelSize() * placement.unit())
              .with(Field.TEXT_X, text.x)
              .with(Field.TEXT_Y, text.y));
    }
  }
}
