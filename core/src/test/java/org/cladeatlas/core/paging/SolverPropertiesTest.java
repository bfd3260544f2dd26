package org.cladeatlas.core.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.RandomCases;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.TreeReader;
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
    OptionalInt budget = maxPages == 0 ? OptionalInt.empty() : OptionalInt.of(maxPages);
    Paging paging =
        Pager.solve(
            truth.problem,
            new PagingOptions(coloring, budget, tradeoff, limit, method),
            Monitor.NONE);
    assertThat(truth.orders(0)).contains(paging.order());
    assertThat(paging.crossings()).isEqualTo(truth.recount(paging));
    assertThat(paging.order().stream().map(paging.pageOf()::get).distinct())
        .isEqualTo(IntStream.rangeClosed(1, paging.pages()).boxed().toList());
    assertThat(coloring == Coloring.FREE || truth.pagesAreClades(paging)).isTrue();
    assertThat(maxPages == 0 ? paging.crossings() == 0 : paging.pages() <= maxPages).isTrue();
    return paging;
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

  @Property(tries = 100, seed = "12")
  void theDpTakesOverWhereTheSearchRunsOutOfSteps(@ForAll long seed) {
    BruteForce truth = BruteForce.random(seed, 8, true);
    Instance instance = instanceOf(truth);
    PlanarityTest exploding =
        (clade, start, cost, effort) -> {
          effort.spend(Integer.MAX_VALUE);
          return null;
        };
    PlanarClades planar =
        new PlanarClades(
            instance,
            Method.AUTO,
            Deadline.after(AMPLE, Monitor.NONE),
            (unused, refuted) -> exploding);
    PageCounts counts = PageCounts.achievable(instance.tree, planar, 1);
    assertThat(counts.pages(0, 0)).isEqualTo(truth.curve(Coloring.CLADES).size());
    assertThat(counts.guessed()).isFalse();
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

  /** Local search alone solves such small cases, so the model is asked directly. */
  @Property(tries = 100, seed = "5")
  void theClauseModelIsExactAndBoundsFromSomeTips(@ForAll long seed) {
    BruteForce truth = BruteForce.random(seed, 7, false);
    Instance instance = instanceOf(truth);
    Deadline deadline = Deadline.after(AMPLE, Monitor.NONE);
    List<Long> curve = truth.curve(Coloring.FREE);
    BitSet all = new BitSet();
    all.set(0, instance.leaves);
    for (int pages = 1; pages <= curve.size(); pages++) {
      long fewest = curve.get(pages - 1);
      ClauseModel.Answer decided = new ClauseModel(instance, all, pages).avoidCrossings(deadline);
      assertThat(decided.solution() != null && decided.solution().crossings == 0)
          .isEqualTo(fewest == 0);
      ClauseModel.Answer minimised =
          new ClauseModel(instance, all, pages).minimiseCrossings(1000, deadline);
      assertThat(minimised.solution().crossings).isEqualTo(fewest).isEqualTo(minimised.bound());
      assertThat(
              new ClauseModel(instance, all.get(0, instance.leaves - 1), pages)
                  .minimiseCrossings(1000, deadline)
                  .bound())
          .isLessThanOrEqualTo(fewest);
    }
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
  void geometryFreeIsExactAndItsRecurrenceIsABound(@ForAll long seed) {
    Random random = new Random(seed);
    int tips = 2 + random.nextInt(9);
    List<Integer> places = new ArrayList<>(IntStream.range(0, tips).boxed().toList());
    Collections.shuffle(places, random);
    var sites = places.stream().map(x -> List.of(new Coordinate(x, 1))).toList();
    BruteForce truth = new BruteForce(BruteForce.problem(RandomCases.tree(random, tips, 2), sites));
    assertFewestPages(truth, Coloring.FREE, Method.GEOMETRY_FREE);
    BinaryTree tree = instanceOf(truth).tree;
    int[] values = Arrays.stream(tree.tipOfLeaf).map(places::get).toArray();
    assertThat(new DescentBound(tree, values, Deadline.after(AMPLE, Monitor.NONE)).below(0, tips))
        .isBetween(1, truth.curve(Coloring.FREE).size());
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

  @Property(tries = 300, seed = "9")
  void aSearchThatIsCutShortStillBracketsTheOptimum(@ForAll long seed) {
    BruteForce truth = BruteForce.random(seed, 10, false);
    int fewest = truth.curve(Coloring.CLADES).get(0).intValue();
    CladeCrossings bounds =
        new CladeCrossings(instanceOf(truth), Deadline.after(AMPLE, Monitor.NONE));
    bounds.sweep(0);
    for (long steps = 1; bounds.canImprove(0, 0); steps *= 2) {
      assertThat(fewest).isBetween(bounds.lower[0][0], bounds.upper[0][0]);
      bounds.refine(0, 0, steps);
    }
    assertThat(bounds.lower[0][0]).isEqualTo(fewest).isEqualTo(bounds.upper[0][0]);
  }

  @Property(tries = 100, seed = "13")
  void localSearchAloneReachesTheOptimumOfSmallCases(@ForAll long seed) {
    BruteForce truth = BruteForce.random(seed, 9, false);
    Instance instance = instanceOf(truth);
    Solution start =
        new Solution(
            instance,
            instance.tree.ports(new boolean[instance.tree.nodes]),
            new int[instance.leaves]);
    Solution annealed =
        new Annealer(instance, Deadline.after(AMPLE, Monitor.NONE))
            .reorder(start, 5, 0.05, 200_000);
    assertThat(annealed.crossings).isEqualTo(truth.curve(Coloring.CLADES).get(0));
  }

  @Property(tries = 200, seed = "10")
  void thePairTableAgreesWithSegmentIntersection(@ForAll long seed) {
    BruteForce truth = BruteForce.random(seed, 8, seed % 2 == 0);
    Instance instance = instanceOf(truth);
    PairTable pairs = new PairTable(instance);
    int[] tipOf = instance.tree.tipOfLeaf;
    for (List<Integer> order : truth.orders(0)) {
      int[][] counts = truth.crossings(order);
      int port = order.indexOf(tipOf[0]);
      for (int leaf = 1; leaf < tipOf.length; leaf++) {
        int expected = counts[tipOf[0]][tipOf[leaf]] + counts[tipOf[leaf]][tipOf[0]];
        assertThat(pairs.crossings(0, port, leaf, order.indexOf(tipOf[leaf]))).isEqualTo(expected);
        assertThat(pairs.crossings(leaf, order.indexOf(tipOf[leaf]), 0, port)).isEqualTo(expected);
      }
    }
  }

  @Property(tries = 150, seed = "11")
  void aThreeWayRootGetsItsBestResolution(@ForAll long seed) {
    var sites = RandomCases.sites(new Random(seed), 6, false);
    List<String> clades = List.of("(t0,t1)", "(t2,(t3,t4))", "t5");
    int fewest = Integer.MAX_VALUE;
    for (int outer = 0; outer < 3; outer++) {
      Tree tree =
          TreeReader.parse(
              "("
                  + clades.get(outer)
                  + ",("
                  + clades.get((outer + 1) % 3)
                  + ","
                  + clades.get((outer + 2) % 3)
                  + "))");
      var own = tree.tipNames().stream().map(name -> sites.get(name.charAt(1) - '0')).toList();
      fewest =
          Math.min(
              fewest, new BruteForce(BruteForce.problem(tree, own)).curve(Coloring.CLADES).size());
    }
    Paging paging =
        Pager.solve(
            BruteForce.problem(TreeReader.parse("(" + String.join(",", clades) + ")"), sites),
            new PagingOptions(Coloring.CLADES, OptionalInt.empty(), false, AMPLE, Method.AUTO),
            Monitor.NONE);
    assertThat(paging.pages()).isEqualTo(fewest);
  }

  private static Instance instanceOf(BruteForce truth) {
    return new Instance(
        Polytomies.resolve(truth.problem.tree(), tip -> new Coordinate()).get(0), truth.problem);
  }
}
