package org.cladeatlas.style.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.figure.View;
import org.junit.jupiter.api.Test;

class KeyTest {
  private static Key.Section section(String title, int entries, Random random) {
    List<Key.Entry> all = new ArrayList<>();
    for (int at = 0; at < entries; at++) {
      double size = 4 + random.nextInt(entries < 4 ? 16 : 3);
      all.add(
          new Key.Entry(
              new Key.Swatch(size, size, (on, x, y) -> on.fill(View.disk(x, y, size), "#000000")),
              title + at + "m".repeat(random.nextInt(12))));
    }
    return new Key.Section(title, all);
  }

  @Test
  void anyKeyKeepsWithinItsRoomAndNothingInItOverlaps() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      List<Key.Section> sections =
          List.of(
              section("host", 1 + random.nextInt(80), random),
              section("size", 3, random),
              section("support", 2, random));
      double width = 50 + random.nextInt(450);
      double height = 20 + random.nextInt(200);
      Piece key = Key.fit(sections, Typeface.bundled(), 1, width, height).piece();
      assertThat(key.height()).isLessThanOrEqualTo(height);
      assertThat(key.width()).isLessThanOrEqualTo(width + 1e-3);
      Ink ink = Ink.of(key);
      assertThat(ink.overlaps()).isZero();
      Rectangle2D box = new Rectangle2D.Double(-0.5, -0.5, key.width() + 1, key.height() + 1);
      assertThat(ink.textBoxes).allMatch(box::contains);
      assertThat(ink.fills).allMatch(box::contains);
    }
  }

  @Test
  void entriesThatAreShortenedAlikeKeepTheirMeanings() throws IOException {
    List<Key.Entry> entries =
        Stream.of(1, 2)
            .map(
                page -> new Key.Entry(null, "a long name of page " + page, new Legend.OfPage(page)))
            .toList();
    Ink ink =
        Ink.of(
            Key.fit(List.of(new Key.Section("", entries)), Typeface.bundled(), 1, 40, 100).piece());
    assertThat(ink.words()).hasSize(2).containsOnly(ink.words().get(0));
    for (int at = 0; at < 2; at++) {
      assertThat(ink.explained.get(new Legend.OfPage(at + 1)).intersects(ink.textBoxes.get(at)))
          .isTrue();
      assertThat(ink.explained.get(new Legend.OfPage(at + 1)).intersects(ink.textBoxes.get(1 - at)))
          .isFalse();
    }
  }

  @Test
  void aKeyWithTooLittleRoomCountsWhatItLeavesOutAndKeepsItsShortSections() throws IOException {
    Random random = new Random(2);
    List<Key.Section> sections = List.of(section("host", 300, random), section("dot", 2, random));
    Key.Fitted cut = Key.fit(sections, Typeface.bundled(), 1, 300, 50);
    List<String> words = Ink.of(cut.piece()).words();
    long shown = words.stream().filter(each -> each.matches("host\\d.*")).count();
    assertThat(cut.whole()).isFalse();
    assertThat(shown).isGreaterThan(5);
    assertThat(words).contains("and " + (300 - shown) + " more", "dot");

    Key.Fitted whole = Key.fit(sections, Typeface.bundled(), 1, 500, 800);
    assertThat(whole.whole()).isTrue();
    assertThat(Ink.of(whole.piece()).words()).hasSize(304);
  }
}
