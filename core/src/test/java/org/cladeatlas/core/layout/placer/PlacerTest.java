package org.cladeatlas.core.layout.placer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cladeatlas.core.layout.placer.Placer.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

class PlacerTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1, 5000})
  void aBoxIsFreeExactlyIfNoObstacleMeetsIt(double unit) {
    Random random = new Random(1);
    Envelope frame = new Envelope(-500 * unit, 500 * unit, -500 * unit, 500 * unit);
    Placer placer = new Placer(frame, unit, 0);
    List<Obstacle> all = new ArrayList<>();
    for (int each = 0; each < 12; each++) {
      all.add(new Disc(somewhere(random, unit), random.nextDouble(40) * unit));
      all.add(new Obstacle.Line(new LineSegment(somewhere(random, unit), somewhere(random, unit))));
    }
    all.forEach(placer::avoid);
    placer.remove(all.remove(1));
    int free = 0;
    for (int each = 0; each < 2000; each++) {
      Envelope box = new Disc(somewhere(random, unit), random.nextDouble(30) * unit).box();
      boolean expected = frame.covers(box) && all.stream().noneMatch(other -> other.meets(box));
      assertThat(placer.isFree(box)).isEqualTo(expected);
      free += expected ? 1 : 0;
    }
    assertThat(free).isBetween(200, 1800);
  }

  @Test
  void eachTextTakesTheCheapestPlaceThatIsLeft() {
    Placer placer = new Placer(new Envelope(0, 100, 0, 100), 1, 0);
    placer.spare(new Disc(new Coordinate(5, 5), 1));
    List<Spot> spots =
        List.of(new Spot(new Envelope(0, 10, 0, 10), 0), new Spot(new Envelope(20, 30, 0, 10), 1));
    List<Spot> taken =
        Stream.generate(
                () ->
                    placer.place(
                        spots.stream(),
                        spot ->
                            2
                                * placer.count(
                                    spot.box(), Disc.class, disc -> disc.meets(spot.box()))))
            .limit(3)
            .toList();
    assertThat(taken).containsExactly(spots.get(1), spots.get(0), null);
  }

  private static Coordinate somewhere(Random random, double unit) {
    return new Coordinate(random.nextDouble(-500, 500) * unit, random.nextDouble(-500, 500) * unit);
  }
}
