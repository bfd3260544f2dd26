package org.cladeatlas.style.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TrueTypeFont;

/** One TrueType font, such as a family's italic. Threads may share it. */
public final class Face {
  private final TrueTypeFont font;
  private final CmapLookup glyphs;
  private final HorizontalMetricsTable metrics;
  private final double unitsPerEm;
  private final Map<Integer, Shape> outlines = new HashMap<>();

  Face(TrueTypeFont font) throws IOException {
    this.font = font;
    // Ligatures would change the widths, and the text that a reader copies.
    font.setEnableGsub(false);
    glyphs = font.getUnicodeCmapLookup();
    metrics = font.getHorizontalMetrics();
    unitsPerEm = font.getUnitsPerEm();
  }

  /** The font itself, for a file that embeds part of it. */
  public TrueTypeFont font() {
    return font;
  }

  boolean has(int character) {
    return glyphs.getGlyphId(character) != 0;
  }

  /** In multiples of the size. */
  double advance(int character) {
    return metrics.getAdvanceWidth(glyphs.getGlyphId(character)) / unitsPerEm;
  }

  /** Adds a character of size 1 at a place on the baseline, with y downwards. */
  void appendTo(Path2D path, int character, double x) {
    AffineTransform place = new AffineTransform(1 / unitsPerEm, 0, 0, -1 / unitsPerEm, x, 0);
    path.append(outline(character).getPathIterator(place), false);
  }

  private synchronized Shape outline(int character) {
    return outlines.computeIfAbsent(character, this::read);
  }

  private Shape read(int character) {
    try {
      var glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(character));
      return glyph == null ? new Path2D.Double() : glyph.getPath();
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
