package org.cladeatlas.core.layout.rows;

import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer.RowBuilder;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Placement;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Puts a tree's shape beyond the labels of a drawing, and grows with what is written there. */
final class TreePanel {
  private final Placement placement;
  private final Look look;

  /** From the edge to the tips' common baseline, in points. */
  private final double baseline;

  private final Envelope covered;

  TreePanel(Placement placement, Look look, double baseline, double treeHeight) {
    this.placement = placement;
    this.look = look;
    this.baseline = baseline;
    double depth = Math.max(placement.panel(), baseline + treeHeight) * placement.unit();
    Envelope frame = placement.frame();
    covered =
        new Envelope(frame.getMinX(), frame.getMaxX(), placement.edge() - depth, placement.edge());
  }

  /** What labels and tree cover, in the edge plane. */
  Envelope covered() {
    return covered;
  }

  /** A point of the tree's shape on the map. */
  Coordinate onMap(double x, double y) {
    return placement
        .plane()
        .toMap(
            placement.frame().getMinX() + x * placement.unit(),
            placement.edge() - (baseline + y) * placement.unit());
  }

  /** The length of a text of some size. */
  double length(String text, double size) {
    return look.textWidth().applyAsDouble(text) * size;
  }

  /** Gives a row a text along the branches, centred on a point of the shape. */
  RowBuilder withText(RowBuilder row, String text, double size, double x, double y) {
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
