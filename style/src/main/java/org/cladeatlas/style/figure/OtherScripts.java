package org.cladeatlas.style.figure;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.lang.Character.UnicodeScript;
import java.text.AttributedString;
import java.text.Bidi;
import java.util.List;
import java.util.Set;

/**
 * Text that the system's fonts set: scripts that ours lack, and those that run from right to left.
 */
final class OtherScripts {
  static final int STAND_IN = '\u25A1';

  private static final int SIZE = 100;

  private static final Set<UnicodeScript> NARROW =
      Set.of(
          UnicodeScript.DEVANAGARI,
          UnicodeScript.BENGALI,
          UnicodeScript.GURMUKHI,
          UnicodeScript.GUJARATI,
          UnicodeScript.THAI,
          UnicodeScript.LAO,
          UnicodeScript.ARABIC,
          UnicodeScript.TIBETAN);

  /** A stretch of text that runs one way, in the order in which it is read. */
  record Stretch(String text, boolean rightToLeft) {
    String fromTheLeft() {
      return rightToLeft ? new StringBuilder(text).reverse().toString() : text;
    }
  }

  private OtherScripts() {}

  /** The room kept for a character, in multiples of the size. It is the same on every machine. */
  static double room(int character) {
    return switch (Character.getType(character)) {
      case Character.NON_SPACING_MARK, Character.FORMAT -> 0;
      case Character.COMBINING_SPACING_MARK -> 0.4;
      default -> NARROW.contains(UnicodeScript.of(character)) ? 0.65 : 1;
    };
  }

  static boolean turnsBack(String text) {
    return Bidi.requiresBidi(text.toCharArray(), 0, text.length());
  }

  /** From the left. */
  static List<Stretch> stretches(String text) {
    if (!turnsBack(text)) {
      return List.of(new Stretch(text, false));
    }
    Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
    Stretch[] runs = new Stretch[bidi.getRunCount()];
    byte[] levels = new byte[runs.length];
    for (int run = 0; run < runs.length; run++) {
      levels[run] = (byte) bidi.getRunLevel(run);
      runs[run] =
          new Stretch(
              text.substring(bidi.getRunStart(run), bidi.getRunLimit(run)), levels[run] % 2 == 1);
    }
    Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
    return List.of(runs);
  }

  static boolean has(int character) {
    try {
      return font().canDisplay(character);
    } catch (RuntimeException | LinkageError | InternalError noSystemFonts) {
      return false;
    }
  }

  /**
   * Adds a stretch of size 1 from the origin, with a stand-in for each missing letter. Returns its
   * width, or NaN if the system has no fonts.
   */
  static double appendTo(Path2D path, Stretch stretch) {
    if (!has(STAND_IN)) {
      return Double.NaN;
    }
    StringBuilder known = new StringBuilder();
    stretch.text.codePoints().forEach(each -> known.appendCodePoint(has(each) ? each : STAND_IN));
    AttributedString text = new AttributedString(known.toString());
    text.addAttribute(TextAttribute.FONT, font());
    text.addAttribute(TextAttribute.RUN_DIRECTION, stretch.rightToLeft);
    TextLayout layout = new TextLayout(text.getIterator(), new FontRenderContext(null, true, true));
    path.append(layout.getOutline(AffineTransform.getScaleInstance(1.0 / SIZE, 1.0 / SIZE)), false);
    return layout.getAdvance() / SIZE;
  }

  private static Font font() {
    return new Font(Font.SANS_SERIF, Font.PLAIN, SIZE);
  }
}
