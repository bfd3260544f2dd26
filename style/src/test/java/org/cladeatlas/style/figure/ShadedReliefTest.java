package org.cladeatlas.style.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.HeightBand;
import org.cladeatlas.core.layer.Heights;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.style.Palette;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

class ShadedReliefTest {
  private static Feature strip(Kind kind, double west, double east) {
    return new Feature(kind, new GeometryFactory().toGeometry(new Envelope(west, east, -9, 19)));
  }

  @Test
  void slopesAreLitFromTheLeftAndLakesShoresAndGapsStayFree() {
    float[] metres = new float[100 * 10];
    for (int at = 0; at < metres.length; at++) {
      int x = at % 100;
      metres[at] =
          x < 5
              ? -50
              : x < 10 ? 0 : x > 90 ? Float.NaN : 1000 + Math.max(0, 200 - 20 * Math.abs(x - 40));
    }
    BufferedImage image =
        ShadedRelief.over(
                List.of(
                    strip(Kind.SEA, 0, 100), strip(Kind.LAND, 10.5, 100), strip(Kind.LAKE, 60, 70)),
                new Heights(metres, 100, new Envelope(0, 100, 0, 10), 30, 30))
            .image();
    Color level = Color.decode(Palette.of(HeightBand.MOUNTAINS));

    assertThat(image.getRGB(20, 5)).isEqualTo(level.getRGB());
    assertThat(new Color(image.getRGB(35, 5)).getRed()).isGreaterThan(level.getRed() + 4);
    assertThat(new Color(image.getRGB(45, 5)).getRed()).isBetween(190, level.getRed() - 4);
    assertThat(image.getRGB(2, 5)).isEqualTo(Color.decode(Palette.of(HeightBand.SHELF)).getRGB());
    assertThat(List.of(7, 10, 65, 95)).allMatch(x -> image.getRGB(x, 5) >>> 24 == 0);
  }
}
