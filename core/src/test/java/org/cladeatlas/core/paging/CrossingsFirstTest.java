package org.cladeatlas.core.paging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.RandomCases;
import org.cladeatlas.core.tree.read.TreeFiles;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class CrossingsFirstTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);

  private static long fewestInAll(BruteForce truth) {
    return truth.orders(0).stream().mapToLong(truth::total).min().orElseThrow();
  }

  private static PagingOptions options(Leaders kind) {
    return new PagingOptions(
        Coloring.CLADES, OptionalInt.empty(), false, AMPLE, Method.AUTO, TipOrder.CROSSINGS, kind);
  }

  /** The fewest crossings in all, and the fewest clade pages of any order that has so few. */
  private static List<Long> optimum(List<BruteForce> choices) {
    long fewest = choices.stream().mapToLong(CrossingsFirstTest::fewestInAll).min().orElseThrow();
    long pages = Long.MAX_VALUE;
    for (BruteForce truth : choices) {
      var tied = truth.orders(0).stream().filter(order -> truth.total(order) == fewest).toList();
      pages = tied.isEmpty() ? pages : Math.min(pages, truth.curve(Coloring.CLADES, tied).size());
    }
    return List.of(fewest, pages);
  }

  private static void assertBestForItsOrder(
      long seed, int mostTips, Coloring coloring, Method method) {
    BruteForce truth = BruteForce.random(seed, mostTips, false);
    int budget = Math.floorMod(seed, 4);
    boolean tradeoff = Math.floorMod(seed, 3) == 0;
    Paging paging = truth.solve(coloring, budget, tradeoff, method, TipOrder.CROSSINGS, AMPLE);
    List<Long> curve = truth.curve(coloring, List.of(paging.order()));
    assertThat(truth.total(paging.order())).isEqualTo(fewestInAll(truth));
    assertThat(budget == 0 ? paging.pages() : paging.crossings())
        .isEqualTo(budget == 0 ? curve.size() : curve.get(Math.min(budget, curve.size()) - 1))
        .isEqualTo(paging.lowerBound());
    assertThat(paging.tradeoff()).isEqualTo(tradeoff ? curve : List.of());
    assertThat(paging.optimal()).isTrue();
  }

  @Property(tries = 400, seed = "1")
  void ofTheLeastTangledOrdersItTakesOneWithTheFewestPages(@ForAll long seed) {
    BruteForce truth = BruteForce.random(seed, 9, false);
    Paging paging = truth.solve(Coloring.CLADES, 0, false, Method.AUTO, TipOrder.CROSSINGS, AMPLE);
    assertThat(List.of(truth.total(paging.order()), (long) paging.pages()))
        .isEqualTo(optimum(List.of(truth)));
    assertThat(paging.optimal()).isTrue();
  }

  @Property(tries = 200, seed = "2")
  void thePagesAreTheBestForThatOrder(@ForAll long seed, @ForAll Coloring coloring) {
    assertBestForItsOrder(seed, 7, coloring, Method.AUTO);
  }

  @Property(tries = 24, seed = "3")
  void soTheyAreByIntegerPrograms(@ForAll long seed, @ForAll Coloring coloring) {
    assertBestForItsOrder(seed, 6, coloring, Method.ILP_SYM);
  }

  @Property(tries = 100, seed = "4")
  void ofSeveralSidesItTakesTheLeastTangled(@ForAll long seed) {
    BruteForce one = BruteForce.random(seed, 7, false);
    var sites = RandomCases.sites(new Random(seed), one.problem.sites().size(), false);
    List<BruteForce> sides =
        List.of(one, new BruteForce(BruteForce.problem(one.problem.tree(), sites), one.kind));
    Pager.Choice choice =
        Pager.solveBestOf(
            sides.stream().map(side -> side.problem).toList(), options(one.kind), Monitor.NONE);
    Paging paging = choice.paging();
    assertThat(List.of(sides.get(choice.problem()).total(paging.order()), (long) paging.pages()))
        .isEqualTo(optimum(sides));
    assertThat(paging.optimal()).isTrue();
  }

  @Property(tries = 100, seed = "5")
  void aThreeWayRootGetsItsLeastTangledResolution(@ForAll long seed) {
    var sites = RandomCases.sites(new Random(seed), 6, false);
    PagingProblem problem = BruteForce.problem(TreeFiles.parse(BruteForce.THREE_WAY_ROOT), sites);
    Paging paging = Pager.solve(problem, options(Leaders.STRAIGHT), Monitor.NONE);
    assertThat(List.of(new BruteForce(problem).total(paging.order()), (long) paging.pages()))
        .isEqualTo(optimum(BruteForce.resolutionsOfThreeWayRoot(sites)));
  }

  @Property(tries = 150, seed = "6")
  void withNoTimeItClaimsNothingFalse(@ForAll long seed, @ForAll Coloring coloring) {
    BruteForce truth = BruteForce.random(seed, 8, false);
    Paging paging = truth.solve(coloring, 0, false, Method.AUTO, TipOrder.CROSSINGS, Duration.ZERO);
    long pages = truth.curve(coloring, List.of(paging.order())).size();
    assertThat(pages).isBetween(paging.lowerBound(), (long) paging.pages());
    if (truth.total(paging.order()) > fewestInAll(truth)) {
      assertThat(paging.optimal()).isFalse();
      assertThat(paging.notes()).anyMatch(note -> note.contains("not proven to be the fewest"));
    }
  }
}
