package org.cladeatlas.style.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.paging.Paging;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.style.figure.PdfFile;
import org.cladeatlas.style.figure.PngCanvas;
import org.cladeatlas.style.figure.Sheet;
import org.cladeatlas.style.figure.SvgCanvas;
import org.cladeatlas.style.figure.Typeface;

/** Writes an atlas's drawings as PDF, SVG or PNG. One instance serves one thread. */
public final class Figures {
  private static final double DPI = 300;

  /** The picture of a book's index is a preview, and no figure to print. */
  private static final double DPI_OF_INDEX = 200;

  private final AtlasLayout atlas;
  private final Typeface typeface;
  private final AtlasSheets sheets;
  private boolean tooCoarse;
  private boolean usedOwnFont;

  /** Prepares to draw an atlas. */
  public Figures(AtlasLayout atlas, Backdrops backdrops, LayoutOptions options) {
    this.atlas = atlas;
    typeface = Typeface.of(atlas.look());
    sheets = new AtlasSheets(atlas, backdrops, options, typeface);
  }

  /** Writes the overview or index, a sheet per page, and last a book's tips or a trade-off. */
  public void writePdf(Path file, Paging paging, Monitor monitor) throws IOException {
    List<Drawing> drawings = atlas.printed();
    try (PdfFile pdf =
        new PdfFile(SheetPlanner.nameOf(atlas.overview(), atlas.paper()), typeface)) {
      for (Drawing drawing : drawings) {
        monitor.checkCancelled();
        monitor.progress("Drawing the PDF", (double) drawing.number() / drawings.size());
        pdf.addDrawing(drawing.number(), sheets.of(drawing));
      }
      for (List<Sheet> section : sheets.backMatter()) {
        pdf.add(section);
      }
      if (!paging.tradeoff().isEmpty()) {
        pdf.add(
            List.of(
                TradeoffSheet.of(paging.tradeoff(), paging.pages(), paging.optimal(), typeface)));
      }
      pdf.save(file);
      usedOwnFont = true;
    }
  }

  /** Writes a drawing's first sheet as SVG. */
  public void writeSvg(Path file, Drawing drawing) throws IOException {
    SvgCanvas.write(sheets.of(drawing).get(0), typeface, file);
  }

  /** Writes a drawing's first sheet as PNG. */
  public void writePng(Path file, Drawing drawing) throws IOException {
    Sheet sheet = sheets.of(drawing).get(0);
    PngCanvas.write(
        sheet, drawing.number() == 0 && atlas.paper() != null ? DPI_OF_INDEX : DPI, typeface, file);
    tooCoarse |= !PngCanvas.isLegible(sheet);
    usedOwnFont = true;
  }

  /** What the figures written so far could not show. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (tooCoarse) {
      warnings.add("The tips are too many for a PNG with legible labels. Use the PDF or SVG.");
    }
    List<String> undrawn =
        usedOwnFont
            ? usersTexts().distinct().filter(text -> !typeface.canDraw(text)).toList()
            : List.of();
    if (!undrawn.isEmpty()) {
      warnings.add(
          "No font here has all the letters of "
              + Words.some(undrawn, 3)
              + ", so the PDF and PNG show boxes for them. Install a font for that script and run again.");
    }
    return warnings;
  }

  private Stream<String> usersTexts() {
    Stream<String> labels =
        Stream.of(Layer.LABELS, Layer.NOTES)
            .flatMap(
                layer ->
                    atlas.drawings().stream()
                        .flatMap(drawing -> drawing.rows(layer).stream())
                        .map(row -> layer.text(row, Field.TEXT)));
    Stream<String> key =
        atlas.overview().legend().sections().stream()
            .flatMap(
                section ->
                    Stream.concat(
                        Stream.of(section.title()),
                        section.entries().stream().map(Legend.Entry::text)));
    return Stream.of(labels, key, Stream.of(atlas.overview().title())).flatMap(texts -> texts);
  }
}
