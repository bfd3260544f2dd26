package org.cladeatlas.core.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.RandomCases;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.locationtech.jts.geom.Coordinate;

/** Holds every method to brute force. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SolverPropertiesTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);

  private static Paging solve(
      BruteForce truth,
      Coloring coloring,
      int maxPages,
      boolean tradeoff,
      Method method,
      Duration limit) {
    return truth.solve(coloring, maxPages, tradeoff, method, TipOrder.PAGES, limit);
  }

  private static void assertFewestPages(BruteForce truth, Coloring coloring, Method method) {
    Paging paging = solve(truth, coloring, 0, false, method, AMPLE);
    assertThat(paging.pages()).isEqualTo(truth.curve(coloring).size());
    assertThat(paging.lowerBound()).isEqualTo(paging.pages());
    assertThat(paging.optimal()).isTrue();
    if (coloring == Coloring.CLADES && (method == Method.AUTO || method == Method.DP)) {
      assertThat(truth.length(paging.order()))
          .isCloseTo(truth.shortestWithoutCrossing(paging.pages()), within(1e-9));
    }
  }

  private static void assertBudgets(BruteForce truth, Coloring coloring, Method method, long seed) {
    List<Long> curve = truth.curve(coloring);
    int budget = 1 + Math.floorMod(seed, curve.size() + 1);
    for (boolean tradeoff : new boolean[] {false, true}) {
      Paging paging = solve(truth, coloring, budget, tradeoff, method, AMPLE);
      assertThat(paging.crossings()).isEqualTo(curve.get(Math.min(budget, curve.size()) - 1));
      assertThat(paging.lowerBound()).isEqualTo(paging.crossings());
      assertThat(paging.tradeoff()).isEqualTo(tradeoff ? curve : List.of());
      assertThat(paging.optimal()).isTrue();
    }
  }

  @Property(tries = 600, seed = "1")
  void searchFindsTheFewestCladePagesAndTheShortestLeaders(@ForAll long seed) {
    assertFewestPages(BruteForce.random(seed, 9, false), Coloring.CLADES, Method.AUTO);
  }

  @Property(tries = 600, seed = "2")
  void soDoesThePlanarityDp(@ForAll long seed) {
    assertFewestPages(BruteForce.random(seed, 9, true), Coloring.CLADES, Method.DP);
  }

  @Property(tries = 400, seed = "3")
  void searchFindsTheFewestCrossingsForEveryBudget(@ForAll long seed) {
    assertBudgets(BruteForce.random(seed, 9, false), Coloring.CLADES, Method.AUTO, seed);
  }

  @Property(tries = 80, seed = "4")
  void freeColoringIsExact(@ForAll long seed) {
    BruteForce truth = BruteForce.random(seed, 7, false);
    assertFewestPages(truth, Coloring.FREE, Method.AUTO);
    assertBudgets(truth, Coloring.FREE, Method.AUTO, seed);
  }

  @Property(tries = 30, seed = "6")
  void everyIlpIsExact(@ForAll long seed) {
    BruteForce truth = BruteForce.random(seed, 6, false);
    for (Method method : List.of(Method.ILP, Method.ILP_SYM, Method.ILP_REP, Method.ILP_POP)) {
      assertFewestPages(truth, Coloring.FREE, method);
    }
    for (Method method : List.of(Method.ILP, Method.ILP_SYM)) {
      assertFewestPages(truth, Coloring.CLADES, method);
      assertBudgets(truth, seed % 2 == 0 ? Coloring.CLADES : Coloring.FREE, method, seed / 2);
    }
  }

  @Property(tries = 300, seed = "7")
  void geometryFreeIsExact(@ForAll long seed) {
    BruteForce truth = BruteForce.tanglegram(seed);
    assertFewestPages(truth, Coloring.FREE, Method.GEOMETRY_FREE);
  }

  @Property(tries = 100, seed = "14")
  void soItIsForElbowsFromSitesBeyondTheOuterPorts(@ForAll long seed) {
    Random random = new Random(seed);
    int tips = 2 + random.nextInt(7);
    List<List<Coordinate>> sites = new ArrayList<>();
    // Each depth is taken once on either side.
    IntStream.range(0, tips)
        .forEach(
            at -> sites.add(List.of(new Coordinate(at % 2 == 0 ? 0 : tips + 1, 1 + (at >> 1)))));
    Collections.shuffle(sites, random);
    PagingProblem problem = BruteForce.problem(RandomCases.tree(random, tips, 2), sites);
    assertFewestPages(new BruteForce(problem, Leaders.ELBOW), Coloring.FREE, Method.GEOMETRY_FREE);
  }

  @Property(tries = 60, seed = "15")
  void noFreePageIsLeftWithoutASite(@ForAll long seed) {
    BruteForce truth = BruteForce.random(seed, 8, false);
    Paging paging = solve(truth, Coloring.FREE, 0, false, Method.AUTO, AMPLE);
    assertThat(
            paging.order().stream()
                .filter(tip -> !truth.problem.sites().get(tip).isEmpty())
                .map(paging.pageOf()::get)
                .distinct())
        .hasSize(paging.pages());
  }

  @Property(tries = 200, seed = "8")
  void withNoTimeTheResultIsValidAndItsBoundIsTrue(@ForAll long seed, @ForAll Coloring coloring) {
    BruteForce truth = BruteForce.random(seed, 7, false);
    List<Long> curve = truth.curve(coloring);
    Method method = seed % 3 == 0 ? Method.ILP : Method.AUTO;
    Paging paged = solve(truth, coloring, 0, true, method, Duration.ZERO);
    assertThat((long) curve.size()).isBetween(paged.lowerBound(), (long) paged.pages());
    assertThat(!paged.optimal() || paged.tradeoff().equals(curve)).isTrue();
    Paging budgeted = solve(truth, coloring, 2, false, method, Duration.ZERO);
    long fewest = curve.get(Math.min(1, curve.size() - 1));
    assertThat(fewest).isBetween(budgeted.lowerBound(), budgeted.crossings());
    assertThat(!budgeted.optimal() || budgeted.crossings() == fewest).isTrue();
  }

  @Property(tries = 150, seed = "11")
  void aThreeWayRootGetsItsBestResolution(@ForAll long seed) {
    var sites = RandomCases.sites(new Random(seed), 6, false);
    int fewest =
        BruteForce.resolutionsOfThreeWayRoot(sites).stream()
            .mapToInt(truth -> truth.curve(Coloring.CLADES).size())
            .min()
            .orElseThrow();
    Paging paging =
        Pager.solve(
            BruteForce.problem(TreeFiles.parse(BruteForce.THREE_WAY_ROOT), sites),
            new PagingOptions(Coloring.CLADES, OptionalInt.empty(), false, AMPLE, Method.AUTO),
            Monitor.NONE);
    assertThat(paging.pages()).isEqualTo(fewest);
  }
}
