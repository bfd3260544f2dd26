package org.cladeatlas.core.paging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.RandomCases;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class TipSequenceTest {
  private static Paging solve(
      BruteForce truth,
      TipSequence sequence,
      Coloring coloring,
      int budget,
      Method method,
      long seconds) {
    OptionalInt pages = budget == 0 ? OptionalInt.empty() : OptionalInt.of(budget);
    return Pager.solve(
        truth.problem,
        new PagingOptions(
            coloring,
            pages,
            false,
            Duration.ofSeconds(seconds),
            method,
            TipOrder.PAGES,
            truth.kind,
            sequence),
        Monitor.NONE);
  }

  private static TipSequence sequence(long seed) {
    return seed % 2 == 0 ? TipSequence.FILE : TipSequence.LADDER;
  }

  @Example
  void aLadderHasTheSmallerSisterFirst() {
    Tree tree = TreeFiles.parse("(((a,b),c),(e,d),f);");
    assertThat(TipSequence.LADDER.of(tree).orElseThrow().stream().map(tree::tipName))
        .containsExactly("f", "e", "d", "c", "a", "b");
    assertThat(TipSequence.FILE.of(tree).orElseThrow()).containsExactly(0, 1, 2, 3, 4, 5);
  }

  private static void assertBestForItsOrder(
      long seed, int tips, Coloring coloring, Method method, long seconds) {
    BruteForce truth = BruteForce.random(seed, tips, false);
    int budget = Math.floorMod(seed / 2, 4);
    Paging paging = solve(truth, sequence(seed), coloring, budget, method, seconds);
    List<Integer> order = sequence(seed).of(truth.problem.tree()).orElseThrow();
    List<Long> curve = truth.curve(coloring, List.of(order));
    long best = budget == 0 ? curve.size() : curve.get(Math.min(budget, curve.size()) - 1);
    long reached = budget == 0 ? paging.pages() : paging.crossings();
    assertThat(paging.order()).isEqualTo(order);
    assertThat(paging.crossings()).isEqualTo(truth.recount(paging));
    assertThat(best).isBetween(paging.lowerBound(), reached);
    assertThat(paging.optimal() ? reached == best : seconds == 0).isTrue();
  }

  @Property(tries = 300, seed = "1")
  void thePagesAreTheBestForTheOrder(
      @ForAll long seed, @ForAll Coloring coloring, @ForAll boolean hurried) {
    assertBestForItsOrder(seed, 7, coloring, Method.AUTO, hurried ? 0 : 300);
  }

  @Property(tries = 16, seed = "2")
  void soTheyAreByIntegerPrograms(
      @ForAll long seed, @ForAll Coloring coloring, @ForAll boolean plain) {
    assertBestForItsOrder(seed, 6, coloring, plain ? Method.ILP : Method.ILP_SYM, 300);
  }

  @Property(tries = 300, seed = "3")
  void noGroupingOfNeighbouringSistersHasFewerPages(@ForAll long seed) {
    Random random = new Random(seed);
    int tips = 3 + random.nextInt(9);
    Tree tree = RandomCases.tree(random, tips, 6);
    BruteForce truth =
        new BruteForce(
            BruteForce.problem(
                tree, RandomCases.withGaps(random, RandomCases.sites(random, tips, false))));
    Paging paging = solve(truth, sequence(seed), Coloring.CLADES, 0, Method.AUTO, 300);
    List<Integer> order = sequence(seed).of(tree).orElseThrow();
    assertThat(paging.order()).isEqualTo(order);
    assertThat(truth.recount(paging)).isZero();
    assertThat(paging.pages()).isEqualTo(fewestPages(tree, order, truth.crossings(order)));
    assertThat(paging.optimal()).isTrue();
  }

  /** Over all cuts of the order into clear stretches that are whole sisters. */
  private static int fewestPages(Tree tree, List<Integer> order, int[][] crossings) {
    int[] fewest = new int[order.size() + 1];
    for (int to = 1; to < fewest.length; to++) {
      fewest[to] = Integer.MAX_VALUE;
      for (int from = 0; from < to; from++) {
        List<Integer> page = order.subList(from, to);
        if (page.stream()
                .allMatch(one -> page.stream().allMatch(other -> crossings[one][other] == 0))
            && IntStream.range(0, tree.nodeCount())
                .anyMatch(node -> page.size() == tipsOfWholeChildren(tree, node, page))) {
          fewest[to] = Math.min(fewest[to], fewest[from] + 1);
        }
      }
    }
    return fewest[order.size()];
  }

  private static int tipsOfWholeChildren(Tree tree, int node, List<Integer> page) {
    return Arrays.stream(tree.children(node))
        .filter(
            child ->
                IntStream.range(0, tree.tipCount(child))
                    .allMatch(at -> page.contains(tree.firstTip(child) + at)))
        .map(tree::tipCount)
        .sum();
  }
}
