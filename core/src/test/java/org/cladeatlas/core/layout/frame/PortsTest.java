package org.cladeatlas.core.layout.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.RandomCases;
import org.cladeatlas.core.layout.plan.Tip;
import org.locationtech.jts.geom.Coordinate;

class PortsTest {
  @Property(tries = 1000, seed = "1")
  void fixedPortsAreTheCheapestOfAllSubsets(@ForAll long seed) {
    Random random = new Random(seed);
    int ports = 1 + random.nextInt(9);
    int tips = 1 + random.nextInt(Math.min(4, ports));
    int step = 1 + random.nextInt(2);
    double[][] costs = new double[tips][ports];
    for (double[] row : costs) {
      Arrays.setAll(
          row, port -> random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(9) - 3);
    }
    double cheapest =
        IntStream.range(0, 1 << ports)
            .filter(set -> Integer.bitCount(set) == tips)
            .mapToObj(
                set -> IntStream.range(0, ports).filter(port -> (set >> port & 1) == 1).toArray())
            .mapToDouble(chosen -> total(chosen, costs, step))
            .min()
            .orElseThrow();

    int[] found = FixedPorts.place(tips, ports, step, (tip, port) -> costs[tip][port]);
    assertThat(found == null ? Double.POSITIVE_INFINITY : total(found, costs, step))
        .isEqualTo(cheapest);
  }

  private static double total(int[] chosen, double[][] costs, int step) {
    return IntStream.range(0, chosen.length)
        .mapToDouble(
            tip ->
                tip > 0 && chosen[tip] - chosen[tip - 1] < step
                    ? Double.POSITIVE_INFINITY
                    : costs[tip][chosen[tip]])
        .sum();
  }

  /** With whole-numbered data and weights that sum to 7 or less, the optimum is on this grid. */
  @Property(tries = 600, seed = "2")
  void slidingPortsMatchAnExhaustiveSearchOfAFineGrid(@ForAll long seed) {
    Random random = new Random(seed);
    int tips = 1 + random.nextInt(5);
    int gap = random.nextInt(3);
    int grid = 420;
    double[] targets = random.ints(tips, 0, 12).asDoubleStream().toArray();
    double[] weights =
        IntStream.range(0, tips).mapToDouble(tip -> tip < 2 ? 1 + random.nextInt(2) : 1).toArray();
    Intervals intervals =
        new Intervals(
            random.ints(tips, 0, 7).asDoubleStream().toArray(),
            random.ints(tips, 5, 13).asDoubleStream().toArray());
    double[] least = new double[12 * grid + 1];
    for (int tip = 0; tip < tips; tip++) {
      double[] before = least.clone();
      double best = Double.POSITIVE_INFINITY;
      for (int at = 0; at < least.length; at++) {
        double x = (double) at / grid;
        if (x >= intervals.low[tip] && x <= intervals.high[tip] && (tip == 0 || at >= gap * grid)) {
          best =
              Math.min(
                  best,
                  (tip == 0 ? 0 : before[at - gap * grid])
                      + weights[tip] * Math.pow(x - targets[tip], 2));
        }
        least[at] = best;
      }
    }
    double optimum = least[least.length - 1];

    assertThat(intervals.allow(gap)).isEqualTo(Double.isFinite(optimum));
    if (intervals.allow(gap)) {
      double[] ports = SlidingPorts.place(targets, weights, intervals, gap);
      double cost = 0;
      for (int tip = 0; tip < tips; tip++) {
        assertThat(ports[tip]).isBetween(intervals.low[tip] - 1e-9, intervals.high[tip] + 1e-9);
        assertThat(tip == 0 || ports[tip] - ports[tip - 1] >= gap - 1e-9).isTrue();
        cost += weights[tip] * Math.pow(ports[tip] - targets[tip], 2);
      }
      assertThat(cost).isCloseTo(optimum, within(1e-9));
    }
  }

  @Example
  void intervalsComeFromAllPairsAndNotJustNeighbours() {
    List<Tip> page = List.of(tip(0, 9, 4, -20), tip(1, 5, 1, 5), tip(2, 4, 3, 8));
    // Its neighbour alone would let the first leader reach 3.67, and so cross the third.
    assertThat(
            RandomCases.meet(
                new Coordinate(9, 4),
                new Coordinate(1, 0),
                new Coordinate(4, 3),
                new Coordinate(8, 0)))
        .isTrue();
    assertThat(new LeaderFans(page, Leaders.STRAIGHT, 0).on(0, -30, 30).high[0])
        .isCloseTo(-11, within(1e-9));
  }

  @Example
  void aNumberedPageGrowsUntilItsMarkersHaveRoom() {
    List<Tip> lattice =
        IntStream.range(0, 400)
            .mapToObj(at -> tip(at, at % 20, Math.floorDiv(at, 20), at))
            .toList();
    assertThat(PageZoom.roomyUnit(lattice, 1.0 / 30)).isEqualTo(1.0 / 30);
    // From 5 points apart to about 20, which puts four in a square.
    assertThat(1 / PageZoom.roomyUnit(lattice, 1.0 / 5)).isBetween(19.0, 28.0);
  }

  private static Tip tip(int rank, double x, double depth, double port) {
    return new Tip(
        rank, "", 1, List.of(), List.of(new Coordinate(x, depth)), new Coordinate(port, 0));
  }
}
