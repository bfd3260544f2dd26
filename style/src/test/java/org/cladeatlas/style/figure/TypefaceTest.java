package org.cladeatlas.style.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.label.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypefaceTest {
  private final Typeface arial = Typeface.of("liberation sans", null);

  @TempDir Path folder;

  private Path copy(String name) throws IOException {
    try (InputStream bytes = getClass().getResourceAsStream("/liberation/" + name)) {
      Files.copy(bytes, folder.resolve(name));
    }
    return folder.resolve(name);
  }

  @Test
  void theBundledFontHasArialsWidthsAndAnItalic() {
    // Arial's H, a and m are 722, 556 and 833 thousandths wide.
    assertThat(arial.width("Ham")).isCloseTo(2.111, within(0.001));
    List<Typeface.Run> runs = arial.runs(new Label("Rana sp.", "iu"));
    assertThat(runs).extracting(Typeface.Run::italic).containsExactly(true, false);
    assertThat(runs.get(0).face()).isNotEqualTo(runs.get(1).face());
  }

  @Test
  void whatAFontLacksComesFromDejaVu() {
    String georgian = "\u10d0\u10d1";
    assertThat(arial.runs(new Label("a " + georgian + " b", "")))
        .extracting(Typeface.Run::spare)
        .containsExactly(false, true, false);
    assertThat(arial.width(georgian)).isEqualTo(Typeface.bundled().width(georgian));
  }

  @Test
  void aFileFindsItsItalicBesideItAndIsMeasuredByIt() throws IOException {
    String regular = copy("LiberationSerif-Regular.ttf").toString();
    copy("LiberationSerif-BoldItalic.ttf");
    copy("LiberationMono-Italic.ttf");
    assertThat(Typeface.of(regular, null).hasItalic()).isFalse();
    copy("LiberationSerif-Italic.ttf");
    Typeface serif = Typeface.of(regular, null);
    assertThat(serif.families()).startsWith("Liberation Serif");
    // In Times, R is 667 thousandths wide, and 611 in italic.
    assertThat(serif.width("R")).isCloseTo(0.667, within(0.001));
    assertThat(serif.width(new Label("R", "i"))).isCloseTo(0.611, within(0.001));
  }

  @Test
  void aMissingFontIsRefused() throws IOException {
    Path text = Files.writeString(folder.resolve("notes.ttf"), "These are no glyphs.");
    Map.of(
            "No Such Sans",
            "is installed",
            text.toString(),
            "not a TrueType font",
            folder + "/gone.ttf",
            "does not exist")
        .forEach(
            (font, reason) ->
                assertThatThrownBy(() -> Typeface.of(font, null))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(reason));
  }

  @Test
  void otherScriptsKeepTheirOwnWidthAndTheirEnd() {
    String arabic = "\u0644\u063a\u0627\u062a";
    assumeTrue(OtherScripts.has(arabic.charAt(0)));
    Path2D own = new Path2D.Double();
    OtherScripts.appendTo(own, new OtherScripts.Stretch(arabic, true));
    Rectangle2D drawn = arial.outline(new Label(arabic, ""), 1).getBounds2D();
    assertThat(drawn.getWidth()).isCloseTo(own.getBounds2D().getWidth(), within(1e-3));
    assertThat(drawn.getMaxX()).isCloseTo(arial.width(arabic), within(0.15));
  }

  @Test
  void aMissingLetterDoesNotTurnItsNeighboursRound() {
    String hebrew = "\u05d0\u05dc";
    Area alone = new Area(arial.outline(new Label("a " + hebrew, ""), 0));
    Area beside = new Area(arial.outline(new Label("a " + hebrew + " \u0378", ""), 0));
    // The lamed is the tallest letter, and comes before the alef from the left.
    Rectangle2D top = new Rectangle2D.Double(0, -2, alone.getBounds2D().getMaxX(), 1.35);
    alone.intersect(new Area(top));
    beside.intersect(new Area(top));
    assertThat(beside.getBounds2D().getX())
        .isCloseTo(alone.getBounds2D().getX(), within(0.05))
        .isBetween(0.7, 1.1);
  }
}
