package org.cladeatlas.core.figure.tree;

import java.util.List;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.rows.Band;
import org.cladeatlas.core.layout.rows.Panel;
import org.cladeatlas.core.trait.Categories;
import org.cladeatlas.core.trait.MarkerShape;
import org.cladeatlas.core.trait.Trait;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Room for a mark at each tip, where colours repeat in other shapes. With leaders the marks stay at
 * their ends, on the map's edge.
 */
public record TipMarks(double depth) implements Band {
  /** In points. */
  private static final double ROOM = 8;

  public static TipMarks of(Look look, boolean leaders) {
    Trait trait = look.trait();
    boolean shapes =
        trait != null
            && trait.scale() instanceof Categories categories
            && categories.swatches().values().stream()
                .anyMatch(swatch -> swatch.shape() != MarkerShape.CIRCLE);
    return new TipMarks(shapes && !leaders ? ROOM : 0);
  }

  /** The marks are the labels' own points. */
  @Override
  public void addRows(Panel panel) {}

  /** The drawing with its labels' points in this band, which starts so far from the map. */
  public Drawing placed(Drawing drawing, double start) {
    AffineTransformation move =
        AffineTransformation.translationInstance(-(start + depth / 2) * drawing.unit(), 0);
    List<Row> labels = drawing.rows(Layer.LABELS);
    return depth == 0
        ? drawing
        : drawing.with(
            Layer.LABELS,
            labels.stream()
                .map(label -> new Row(move.transform(label.geometry()), label.values()))
                .toList());
  }
}
