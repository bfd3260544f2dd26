package org.cladeatlas.style.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.figure.Sheet;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.html.AtlasJson.Extent;
import org.cladeatlas.style.sheet.AtlasSheets;
import org.cladeatlas.style.sheet.Backdrops;
import org.cladeatlas.style.sheet.SheetPlanner;

/** Writes an atlas as one page for a browser, holding only one drawing in memory at a time. */
public final class HtmlFile {
  /** Between the sheets of a long index, in points. */
  private static final double GAP = 12;

  private final AtlasLayout atlas;
  private final TipFacts facts;
  private final TipRecords tips;
  private final Typeface typeface;
  private final AtlasSheets sheets;

  /** Prepares to draw an atlas. */
  public HtmlFile(AtlasLayout atlas, Backdrops backdrops, LayoutOptions options, TipFacts facts) {
    this.atlas = atlas;
    typeface = Typeface.of(atlas.look());
    this.facts = facts;
    tips = new TipRecords(atlas, facts);
    sheets = new AtlasSheets(atlas, backdrops, options, typeface);
  }

  /** Writes the overview or index and every page. */
  public void write(Path file, Monitor monitor) throws IOException {
    Viewer viewer = new Viewer();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      out.write(viewer.start(SheetPlanner.nameOf(atlas.overview(), atlas.paper())).getBytes(UTF_8));
      Parcels parcels = new Parcels(out);
      Lettering lettering = new Lettering(typeface);
      Parts parts = new Parts(parcels, lettering, Parts.BUDGET);
      List<Extent> extents = new ArrayList<>();
      for (Drawing drawing : atlas.drawings()) {
        monitor.checkCancelled();
        monitor.progress("Drawing atlas.html", (double) drawing.number() / atlas.drawings().size());
        DrawingCanvas canvas = new DrawingCanvas(parts, lettering, drawing, tips);
        extents.add(stack(sheets.of(drawing), canvas));
        parcels.add("drawing-" + drawing.number(), Parcels.packed(canvas.svg()));
        parts.expect(atlas.pages().size() - drawing.number());
      }
      lettering.embed(parcels);
      out.write(viewer.end(AtlasJson.of(atlas, facts, tips, extents)).getBytes(UTF_8));
    }
  }

  private static Extent stack(List<Sheet> own, DrawingCanvas canvas) throws IOException {
    double top = 0;
    for (Sheet sheet : own) {
      canvas.add(sheet, top);
      top += sheet.height() + GAP;
    }
    return new Extent(own.get(0).width(), top - GAP, own.get(0).height());
  }
}
