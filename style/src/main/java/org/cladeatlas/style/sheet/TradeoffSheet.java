package org.cladeatlas.style.sheet;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.List;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Canvas;
import org.cladeatlas.style.figure.Canvas.Text;
import org.cladeatlas.style.figure.Sheet;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.figure.View;
import org.locationtech.jts.geom.Envelope;

/** The plot of the crossings that are left against the number of pages. */
final class TradeoffSheet {
  private static final double WIDTH = 500;
  private static final double HEIGHT = 340;
  private static final double TEXT_SIZE = 8;
  private static final int MOST_TICKS = 10;
  private static final int MOST_DOTS = 80;

  private final List<Long> curve;
  private final int chosenPages;
  private final Typeface typeface;
  private final double textSize;
  private final View view;

  private TradeoffSheet(List<Long> curve, int chosenPages, Typeface typeface) {
    this.typeface = typeface;
    textSize = typeface.size(TEXT_SIZE);
    this.curve = curve;
    this.chosenPages = chosenPages;
    Envelope range = new Envelope(0, curve.size() + 0.5, 0, 1.05 * Math.max(1, curve.get(0)));
    double left = Math.max(76, 42 + typeface.width(Long.toString(curve.get(0))) * textSize);
    view = new View(range, new Rectangle2D.Double(left, 50, WIDTH - 24 - left, HEIGHT - 100));
  }

  static Sheet of(List<Long> curve, int chosenPages, boolean proven, Typeface typeface) {
    String title =
        "Trade-off: "
            + (proven ? "the fewest crossings" : "the fewest crossings found")
            + " by number of pages";
    return new Sheet(
        title,
        WIDTH,
        HEIGHT,
        canvas -> new TradeoffSheet(curve, chosenPages, typeface).paint(canvas, title));
  }

  private void paint(Canvas canvas, String title) throws IOException {
    Rectangle2D plot = view.box();
    canvas.text(new Text(title, 20, 24, typeface.size(12), Palette.INK, 0, 0));
    for (long value = 0; value <= view.world().getMaxY(); value += tickStep(curve.get(0))) {
      double y = view.y((double) value);
      canvas.stroke(
          new Line2D.Double(plot.getMinX(), y, plot.getMaxX(), y),
          value == 0 ? Palette.INK : "#e0e0e0",
          0.5,
          false);
      canvas.text(
          new Text(Long.toString(value), plot.getMinX() - 6, y, textSize, Palette.INK, 1, 0));
    }
    long step = tickStep(curve.size());
    for (long pages = step; pages <= curve.size(); pages += step) {
      double x = view.x((double) pages);
      canvas.stroke(
          new Line2D.Double(x, plot.getMaxY(), x, plot.getMaxY() + 3), Palette.INK, 0.5, false);
      canvas.text(
          new Text(Long.toString(pages), x, plot.getMaxY() + 11, textSize, Palette.INK, 0.5, 0));
    }
    canvas.text(
        new Text(
            "Pages (the ring marks this atlas)",
            plot.getCenterX(),
            plot.getMaxY() + 29,
            typeface.size(9),
            Palette.INK,
            0.5,
            0));
    canvas.text(
        new Text(
            "Crossings within pages",
            24,
            plot.getCenterY(),
            typeface.size(9),
            Palette.INK,
            0.5,
            -90));
    paintCurve(canvas);
  }

  private void paintCurve(Canvas canvas) throws IOException {
    Path2D line = new Path2D.Double();
    line.moveTo(view.x(1), yAt(1));
    for (int pages = 1; pages <= curve.size(); pages++) {
      line.lineTo(view.x(pages), yAt(pages));
      if (curve.size() <= MOST_DOTS) {
        canvas.fill(View.disk(view.x(pages), yAt(pages), 4), Palette.PAGES.get(0));
      }
    }
    canvas.stroke(line, Palette.PAGES.get(0), 1.2, false);
    int marked = Math.min(chosenPages, curve.size());
    canvas.stroke(View.disk(view.x(marked), yAt(marked), 9), Palette.PAGES.get(1), 1.2, false);
  }

  private double yAt(int pages) {
    return view.y(curve.get(pages - 1).doubleValue());
  }

  /** The least of 1, 2, 5, 10, 20... that gives few enough ticks. */
  private static long tickStep(long most) {
    long step = 1;
    for (int turn = 0; most / step > MOST_TICKS; turn++) {
      step = turn % 3 == 1 ? step / 2 * 5 : step * 2;
    }
    return step;
  }
}
