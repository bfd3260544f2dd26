package org.cladeatlas.style.sheet;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.figure.Sheet.Link;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.figure.View;

/** Finds what on a sheet leads to another drawing. */
final class Links {
  private final View view;
  private final Typeface typeface;
  private final List<Link> links = new ArrayList<>();

  private Links(View view, Typeface typeface) {
    this.view = view;
    this.typeface = typeface;
  }

  /** Pointers and their wedges, page numbers, an overview's labels, and the locators. */
  static List<Link> of(SheetPlan plan, Drawing shown, Typeface typeface) {
    Links found = new Links(plan.view(), typeface);
    found.addTexts(shown, Layer.POINTERS, Field.TARGET);
    found.addTexts(shown, Layer.NOTES, Field.PAGE);
    found.addTexts(shown, Layer.LABELS, Field.PAGE);
    for (Row shape : shown.rows(Layer.SHAPES)) {
      if (Layer.SHAPES.text(shape, Field.KIND).equals(Kind.WEDGE.value())) {
        found.add(
            plan.view().rectangle(shape.geometry().getEnvelopeInternal()),
            (int) Layer.SHAPES.number(shape, Field.PAGE));
      }
    }
    for (Piece piece : plan.pieces()) {
      for (Link link : piece.links()) {
        Rectangle2D box = link.box();
        found.links.add(
            new Link(
                new Rectangle2D.Double(
                    piece.box().getX() + box.getX(),
                    piece.box().getY() + box.getY(),
                    box.getWidth(),
                    box.getHeight()),
                link.drawing()));
      }
    }
    return List.copyOf(found.links);
  }

  private void addTexts(Drawing shown, Layer layer, Field target) {
    for (Row row : shown.rows(layer)) {
      if (layer.value(row, target) instanceof Number page && page.intValue() != shown.number()) {
        add(boxOf(layer, row), page.intValue());
      }
    }
  }

  private Rectangle2D boxOf(Layer layer, Row row) {
    double size = view.points(layer.number(row, Field.SIZE));
    double length = typeface.width(layer.text(row, Field.TEXT)) * size;
    AffineTransform placement =
        AffineTransform.getTranslateInstance(
            view.x(layer.number(row, Field.TEXT_X)), view.y(layer.number(row, Field.TEXT_Y)));
    placement.rotate(Math.toRadians(layer.number(row, Field.ANGLE)));
    double start = -layer.number(row, Field.ANCHOR) * length;
    return placement
        .createTransformedShape(
            new Rectangle2D.Double(start - 1, -0.6 * size, length + 2, 1.2 * size))
        .getBounds2D();
  }

  private void add(Rectangle2D box, int drawing) {
    if (view.box().contains(box.getCenterX(), box.getCenterY())) {
      links.add(new Link(box, drawing));
    }
  }
}
