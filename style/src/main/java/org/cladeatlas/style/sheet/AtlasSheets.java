package org.cladeatlas.style.sheet;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.label.Label;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.LayerStyle;
import org.cladeatlas.style.figure.Canvas;
import org.cladeatlas.style.figure.MapPainter;
import org.cladeatlas.style.figure.Sheet;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.figure.View;
import org.locationtech.jts.geom.Envelope;

/** An atlas as sheets that can be painted on any canvas. */
public final class AtlasSheets {
  private final AtlasLayout atlas;
  private final Backdrops backdrops;
  private final Typeface typeface;
  private final SheetPlanner planner;

  public AtlasSheets(
      AtlasLayout atlas, Backdrops backdrops, LayoutOptions options, Typeface typeface) {
    this.atlas = atlas;
    this.backdrops = backdrops;
    this.typeface = typeface;
    planner = new SheetPlanner(atlas, backdrops, options, typeface);
  }

  /** A drawing's sheets: one, unless it is a long index. */
  public List<Sheet> of(Drawing drawing) {
    boolean figure = atlas.montage() != null && drawing.number() == 0;
    return planner.plan(drawing).stream().map(plan -> figure ? figure(plan) : sheet(plan)).toList();
  }

  /** The sections that end a book: a key too long for the footers, and the list of tips. */
  public List<List<Sheet>> backMatter() {
    Paper paper = atlas.paper();
    if (paper == null) {
      return List.of();
    }
    List<TipList.Entry> tips = new ArrayList<>();
    for (Drawing page : atlas.pages()) {
      for (Row label : page.rows(Layer.LABELS)) {
        Label name = atlas.look().names().labels().ofTip(Layer.LABELS.text(label, Field.TIP));
        tips.add(new TipList.Entry(name, page.number()));
      }
    }
    List<List<Sheet>> sections = new ArrayList<>();
    int folio = atlas.pages().size() + 1;
    planner.keySheet(paper, folio).ifPresent(key -> sections.add(List.of(key)));
    sections.add(TipList.sheets(tips, paper, folio + sections.size(), typeface));
    return sections;
  }

  private Sheet sheet(SheetPlan plan) {
    Drawing drawing = plan.drawing();
    Drawing shown = drawing.sheets().size() == 1 ? drawing : within(drawing, plan.view().world());
    return new Sheet(
        SheetPlanner.nameOf(drawing, atlas.paper()),
        plan.folio().text(),
        plan.width(),
        plan.height(),
        canvas -> {
          plan.title().paint(canvas);
          plan.folio().paint(canvas);
          if (drawing.sheets().size() == 1) {
            paintDrawing(canvas, shown, plan.view());
          } else {
            canvas.clipped(plan.view().box(), window -> paintDrawing(window, shown, plan.view()));
          }

          paintPieces(canvas, plan);
        },
        Links.of(plan, shown, typeface));
  }

  /** In parts that an author may want to move or hide. */
  private Sheet figure(SheetPlan plan) {
    FigureSheet.Parts parts = FigureSheet.parts(plan.drawing());
    return new Sheet(
        plan.drawing().title(),
        plan.width(),
        plan.height(),
        canvas -> {
          canvas.named(
              "maps",
              maps -> {
                paintDrawing(maps, parts.map(), plan.view());
                for (SheetPlan.Inset inset : plan.insets()) {
                  maps.named(
                      "close-up-" + inset.drawing().number(),
                      own -> paintDrawing(own, inset.drawing(), inset.view()));
                }
              });
          canvas.named("tree", tree -> new MapPainter(tree, plan.view()).paint(parts.tree()));
          canvas.named(
              "labels", labels -> new MapPainter(labels, plan.view()).paint(parts.labels()));
          canvas.named("key", key -> paintPieces(key, plan));
        });
  }

  private static void paintPieces(Canvas canvas, SheetPlan plan) throws IOException {
    for (Piece piece : plan.pieces()) {
      piece.stamp().paint(canvas, piece.box().getX(), piece.box().getY());
    }
  }

  private void paintDrawing(Canvas canvas, Drawing drawing, View view) throws IOException {
    if (view.world().intersects(drawing.frame())) {
      // Filtered pages share their frame, and so can share one copy of the base map.
      Rectangle2D frame = view.rectangle(drawing.frame());
      View atOrigin =
          new View(
              drawing.frame(), new Rectangle2D.Double(0, 0, frame.getWidth(), frame.getHeight()));
      canvas.repeated(
          drawing.frame() + " at " + drawing.unit(),
          frame.getX(),
          frame.getY(),
          base ->
              new MapPainter(base, atOrigin)
                  .paintBackdrop(
                      backdrops.under(drawing.frame(), drawing.unit()),
                      LayerStyle.basemapWeight(atlas)));
    }
    new MapPainter(canvas, view).paint(drawing);
  }

  /** Without the rows outside a window, which would only make the file larger. */
  private static Drawing within(Drawing drawing, Envelope window) {
    Drawing part = drawing;
    for (Layer layer : drawing.layers().keySet()) {
      part =
          part.with(
              layer,
              drawing.rows(layer).stream()
                  .filter(row -> window.intersects(row.geometry().getEnvelopeInternal()))
                  .toList());
    }
    return part;
  }
}
