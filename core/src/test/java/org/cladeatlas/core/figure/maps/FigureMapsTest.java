package org.cladeatlas.core.figure.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cladeatlas.core.layout.plan.Site;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class FigureMapsTest {
  private static List<Site> cloud(int count, double width) {
    Random random = new Random(count);
    return new ArrayList<>(
        IntStream.range(0, count)
            .mapToObj(
                tip ->
                    new Site(
                        tip,
                        new Coordinate(
                            width * random.nextDouble(), width * Math.pow(random.nextDouble(), 3)),
                        List.of()))
            .toList());
  }

  @Test
  void aSiteIsFarOnlyIfItWouldShrinkTheRestToUnderAThird() {
    for (double x : new double[] {250, 350}) {
      List<Site> sites = cloud(20, 100);
      sites.add(new Site(20, new Coordinate(x, 50), List.of()));

      assertThat(FarSites.nearOnes(sites)).hasSize(x < 300 ? 21 : 20);
    }
  }

  @Test
  void oneSiteAmongManyIsFarSooner() {
    for (double x : new double[] {130, 160}) {
      List<Site> sites = cloud(60, 100);
      sites.add(new Site(60, new Coordinate(x, 50), List.of()));

      assertThat(FarSites.nearOnes(sites)).hasSize(x < 145 ? 61 : 60);
    }
  }

  @Test
  void manySitesAreNeverFar() {
    List<Site> sites = cloud(20, 100);
    IntStream.range(20, 28)
        .forEach(tip -> sites.add(new Site(tip, new Coordinate(5000 + tip, 0), List.of())));

    assertThat(FarSites.nearOnes(sites)).hasSize(28);
  }

  @Test
  void noPieHidesAnotherOrOutgrowsTheMap() {
    for (int count : new int[] {5, 200, 3000}) {
      List<Site> sites = cloud(count, 200);
      Pies pies = Pies.of(sites, new Window(new Envelope(0, 200, 0, 200), 1, 0, 0), false);
      Map<Coordinate, Double> radii = new HashMap<>();
      sites.stream()
          .collect(Collectors.groupingBy(site -> pies.moved(site).place(), Collectors.counting()))
          .forEach((centre, tips) -> radii.put(centre, pies.scale().diameter(tips.intValue()) / 2));

      assertThat(Collections.max(radii.values())).isLessThanOrEqualTo(7);
      radii.forEach(
          (centre, radius) ->
              assertThat(
                      radii.keySet().stream()
                          .filter(
                              other -> centre.distance(other) < 0.8 * (radius + radii.get(other))))
                  .hasSize(1));
    }
  }
}
