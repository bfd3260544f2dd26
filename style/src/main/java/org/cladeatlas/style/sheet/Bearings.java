package org.cladeatlas.style.sheet;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Canvas;
import org.cladeatlas.style.figure.Canvas.Text;
import org.cladeatlas.style.figure.Typeface;
import org.jspecify.annotations.Nullable;

/** A drawing's scale bar and north arrow, which stand in one row. */
record Bearings(Piece bar, @Nullable Piece arrow, double scale) {
  static final double HEIGHT = 13;

  private static final double TEXT = 7;
  private static final double THICKNESS = 2.4;
  private static final double GAP = 8;
  private static final double ARROW_WIDTH = 19;
  private static final double TILT_WORTH_AN_ARROW = 10;

  /** Enlarged by {@code scale}, but for the bar's length; or less, on a sheet too narrow. */
  static Bearings within(double room, Drawing drawing, Typeface typeface, double usual) {
    double scale = typeface.size(TEXT * usual) / TEXT;
    Bearings wanted = of(drawing, typeface, scale);
    double bar = drawing.scaleBar().points();
    return wanted.width() <= room
        ? wanted
        : of(drawing, typeface, scale * (room - bar) / (wanted.width() - bar));
  }

  private static Bearings of(Drawing drawing, Typeface typeface, double scale) {
    Drawing.ScaleBar bar = drawing.scaleBar();
    double width = bar.points() + (4 + typeface.width(bar.text()) * TEXT) * scale;
    // Over a continent north turns with the meridians, so an upright arrow would say too much.
    boolean hasArrow =
        Math.abs(drawing.north()) > TILT_WORTH_AN_ARROW || !bar.text().endsWith("centre");
    return new Bearings(
        Piece.of(
            Part.SCALE_BAR,
            width,
            HEIGHT * scale,
            (canvas, x, y) -> paintBar(canvas, bar, x, y + HEIGHT / 2 * scale, scale)),
        hasArrow
            ? Piece.of(
                Part.NORTH_ARROW,
                ARROW_WIDTH * scale,
                HEIGHT * scale,
                (canvas, x, y) ->
                    paintArrow(canvas, drawing.north(), x, y + HEIGHT / 2 * scale, scale))
            : null,
        scale);
  }

  double width() {
    return bar.width() + (arrow == null ? 0 : GAP * scale + arrow.width());
  }

  double height() {
    return bar.height();
  }

  List<Piece> at(double x, double y) {
    return arrow == null
        ? List.of(bar.at(x, y))
        : List.of(bar.at(x, y), arrow.at(x + width() - arrow.width(), y));
  }

  private static void paintBar(
      Canvas canvas, Drawing.ScaleBar bar, double x, double y, double scale) throws IOException {
    double top = y - THICKNESS / 2 * scale;
    canvas.fill(new Rectangle2D.Double(x, top, bar.points() / 2, THICKNESS * scale), Palette.INK);
    canvas.stroke(
        new Rectangle2D.Double(x, top, bar.points(), THICKNESS * scale),
        Palette.INK,
        Piece.THIN * scale,
        false);
    canvas.text(
        new Text(bar.text(), x + bar.points() + 4 * scale, y, TEXT * scale, Palette.INK, 0, 0));
  }

  private static void paintArrow(Canvas canvas, double degrees, double x, double y, double scale)
      throws IOException {
    Path2D arrow = new Path2D.Double();
    arrow.moveTo(0, -5.5);
    arrow.lineTo(2.6, 4.8);
    arrow.lineTo(0, 2.8);
    arrow.lineTo(-2.6, 4.8);
    arrow.closePath();
    AffineTransform placement = new AffineTransform(scale, 0, 0, scale, x + 6 * scale, y);
    placement.rotate(Math.toRadians(degrees));
    canvas.fill(placement.createTransformedShape(arrow), Palette.INK);
    canvas.text(new Text("N", x + ARROW_WIDTH * scale, y, TEXT * scale, Palette.INK, 1, 0));
  }
}
