package org.cladeatlas.style.html;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Sheet;
import org.jspecify.annotations.Nullable;

/** Draws one drawing's sheets with a group for each layer, and says what each mark stands for. */
final class DrawingCanvas extends HtmlCanvas {
  /** Round a key's entry, in points. */
  private static final double KEY_PADDING = 1.5;

  private final Drawing drawing;
  private final Meanings meanings;
  private @Nullable Layer openLayer;
  private boolean inRow;

  DrawingCanvas(Parts parts, Lettering lettering, Drawing drawing, TipRecords tips) {
    super(parts, lettering, Detail.MARKS);
    this.drawing = drawing;
    meanings = new Meanings(drawing, tips);
  }

  /** Paints a sheet so far down. */
  void add(Sheet sheet, double top) throws IOException {
    svg().raw("<g transform=\"translate(0 ").number(top).raw(")\"><rect class=\"paper\"");
    svg().box(new Rectangle2D.Double(0, 0, sheet.width(), sheet.height()));
    svg().attribute("fill", Palette.PAPER).raw("/>");
    // All the links of drawing 0 are marks, which lead to their pages anyway.
    if (drawing.number() > 0) {
      for (Sheet.Link link : sheet.links()) {
        area("link", Meanings.data("target", link.drawing()), link.box());
      }
    }
    sheet.painting().paint(this);
    leaveLayer();
    svg().raw("</g>");
  }

  private void area(String kind, String meaning, Rectangle2D box) {
    svg().raw("<rect").attribute("class", kind).raw(meaning).box(box).raw("/>");
  }

  @Override
  public boolean tellsRowsApart() {
    return true;
  }

  @Override
  public void beginRow(Layer layer, Row row) {
    if (layer != openLayer) {
      leaveLayer();
      svg().raw("<g").attribute("class", layer.tableName()).raw(">");
      openLayer = layer;
    }
    inRow = true;
    mean(meanings.of(layer, row));
  }

  @Override
  public void endRow(Layer layer, Row row) {
    mean("");
    inRow = false;
  }

  private void leaveLayer() {
    if (openLayer != null && !inRow) {
      svg().raw("</g>");
      openLayer = null;
    }
  }

  @Override
  public void tint(Shape shape, String color, double opacity) {
    leaveLayer();
    super.tint(shape, color, opacity);
  }

  @Override
  public void stroke(Shape shape, String color, double width, boolean dashed) {
    leaveLayer();
    super.stroke(shape, color, width, dashed);
  }

  @Override
  public void text(Text text) {
    leaveLayer();
    super.text(text);
  }

  @Override
  public void explains(Legend.Subject subject, Rectangle2D box) {
    Rectangle2D padded = new Rectangle2D.Double();
    padded.setFrameFromCenter(
        box.getCenterX(), box.getCenterY(), box.getX() - KEY_PADDING, box.getY() - KEY_PADDING);
    String meaning = meanings.of(subject);
    if (!meaning.isEmpty()) {
      area("key", meaning, padded);
    }
  }

  @Override
  public void clipped(Rectangle2D box, Painting painting) throws IOException {
    leaveLayer();
    super.clipped(
        box,
        inside -> {
          painting.paint(inside);
          leaveLayer();
        });
  }

  @Override
  public void repeated(String name, double x, double y, Painting painting) throws IOException {
    leaveLayer();
    super.repeated(name, x, y, painting);
  }
}
