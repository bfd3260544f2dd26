package org.cladeatlas.style.sheet;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.layer.HeightBand;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Canvas.Text;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.sheet.Key.Entry;
import org.cladeatlas.style.sheet.Key.Section;
import org.cladeatlas.style.sheet.Key.Swatch;

/** The key to the relief: its tints side by side, each with its height written in it. */
final class ReliefKey {
  private static final double TEXT = 6;

  // As multiples of the text's size.
  private static final double BOX_WIDTH = 3.3;
  private static final double BOX_HEIGHT = 1.4;

  private ReliefKey() {}

  static List<Section> of(List<HeightBand> bands, Typeface typeface, double scale) {
    double size = typeface.size(TEXT * scale);
    List<HeightBand> heights = bands.stream().filter(band -> band != HeightBand.SHELF).toList();
    List<Entry> entries = new ArrayList<>();
    if (!heights.isEmpty()) {
      entries.add(new Entry(boxes(heights, BOX_WIDTH * size, size), "m and higher"));
    }
    if (bands.contains(HeightBand.SHELF)) {
      entries.add(
          new Entry(
              boxes(List.of(HeightBand.SHELF), BOX_WIDTH * size / 2, size),
              "Shelf, to " + -HeightBand.SHELF.metres() + " m deep"));
    }
    return entries.stream().map(entry -> new Section("", List.of(entry))).toList();
  }

  private static Swatch boxes(List<HeightBand> bands, double width, double size) {
    double height = BOX_HEIGHT * size;
    return new Swatch(
        bands.size() * width,
        height,
        (canvas, x, y) -> {
          double left = x - bands.size() * width / 2;
          for (HeightBand band : bands) {
            canvas.fill(
                new Rectangle2D.Double(left, y - height / 2, width, height), Palette.of(band));
            if (band != HeightBand.SHELF) {
              String metres = Integer.toString(band.metres());
              canvas.text(new Text(metres, left + width / 2, y, size, Palette.INK, 0.5, 0));
            }
            left += width;
          }
        });
  }
}
