package org.cladeatlas.core.paging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.benchmark.InstanceGenerator;
import org.cladeatlas.core.benchmark.InstanceGenerator.Kind;
import org.cladeatlas.core.paging.model.BinaryTree;
import org.cladeatlas.core.paging.model.Polytomies;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;

class PagerTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);

  private static PagingOptions fewestPages(Coloring coloring, Method method) {
    return new PagingOptions(coloring, OptionalInt.empty(), false, AMPLE, method);
  }

  private static Paging byClades(PagingProblem problem) {
    return Pager.solve(problem, fewestPages(Coloring.CLADES, Method.AUTO), Monitor.NONE);
  }

  private static Tree ladder(int tips) {
    return InstanceGenerator.generate(Kind.LADDER, tips, 1).tree();
  }

  @Test
  void theSearchClosesTheGapThatTheRecurrenceLeaves() {
    Tree tree = TreeFiles.parse("((5,(2,(3,(1,6)))),4);");
    Paging exact =
        Tanglegram.fewestPages(tree, List.of("1", "2", "3", "4", "5", "6"), AMPLE, Monitor.NONE);
    assertThat(exact.pages()).isEqualTo(3);
    assertThat(exact.optimal()).isTrue();
  }

  @Test
  void aTanglegramNeedsEveryTipOnce() {
    assertThatThrownBy(
            () ->
                Tanglegram.fewestPages(
                    TreeFiles.parse("(a,b);"), List.of("a", "a"), AMPLE, Monitor.NONE))
        .hasMessageContaining("exactly once");
  }

  @Test
  void methodsRefuseWhatTheyCannotDo() {
    Tree pair = TreeFiles.parse("(a,b);");
    var shared = BruteForce.problem(pair, Collections.nCopies(2, List.of(new Coordinate(1, 1))));
    assertThatThrownBy(
            () -> Pager.solve(shared, fewestPages(Coloring.CLADES, Method.DP), Monitor.NONE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no shared site");
    var nested =
        BruteForce.problem(
            pair, List.of(List.of(new Coordinate(1.5, 1)), List.of(new Coordinate(1.5, 2))));
    assertThatThrownBy(
            () ->
                Pager.solve(nested, fewestPages(Coloring.FREE, Method.GEOMETRY_FREE), Monitor.NONE))
        .hasMessageContaining("not geometry-free: that of 'a'");
    assertThatThrownBy(() -> fewestPages(Coloring.CLADES, Method.ILP_REP))
        .hasMessageContaining("--coloring free");
    var large = InstanceGenerator.generate(Kind.UNIFORM, 150, 1).problem();
    assertThatThrownBy(
            () -> Pager.solve(large, fewestPages(Coloring.FREE, Method.ILP), Monitor.NONE))
        .hasMessageContaining("constraints");
  }

  @Test
  void methodsThatNeedEverySiteNameATipWithout() {
    // There are as many leaders as tips all the same.
    var problem =
        BruteForce.problem(
            TreeFiles.parse("(a,b);"),
            List.of(List.of(new Coordinate(1, 1), new Coordinate(2, 1)), List.of()));
    for (PagingOptions options :
        List.of(
            fewestPages(Coloring.CLADES, Method.DP),
            fewestPages(Coloring.FREE, Method.GEOMETRY_FREE))) {
      assertThatThrownBy(() -> Pager.solve(problem, options, Monitor.NONE))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("'b' has none");
    }
  }

  @Test
  void unplacedChildrenOfAPolytomyCostNoPage() {
    // In either order a's leaders cross b's.
    List<List<Coordinate>> sites =
        List.of(
            List.of(new Coordinate(0, 1), new Coordinate(9, 1)),
            List.of(new Coordinate(5, 1)),
            List.of(),
            List.of(),
            List.of());
    assertThat(byClades(BruteForce.problem(TreeFiles.parse("(a,b,c,d,e);"), sites)).pages())
        .isEqualTo(2);
  }

  @Test
  void aResolvedTreeTellsItsOwnForksFromThoseAdded() {
    Tree tree = TreeFiles.parse("(((a,b,c)x)unary,d)root;");
    BinaryTree binary =
        Polytomies.byNearness(tree, Collections.nCopies(4, List.of(new Coordinate(1, 1))));
    assertThat(
            IntStream.of(binary.original)
                .mapToObj(node -> node == BinaryTree.ADDED ? "+" : tree.label(node)))
        .containsExactlyInAnyOrder("root", "x", "+", "a", "b", "c", "d");
  }

  @Test
  void aChainedPolytomyIsALadderWithNearSitesTogether() {
    var sites = IntStream.of(1, 50, 2, 51).mapToObj(x -> List.of(new Coordinate(x, 1))).toList();
    BinaryTree ladder = Polytomies.chained(TreeFiles.parse("(a,b,c,d);"), sites);
    assertThat(ladder.height()).isEqualTo(3);
    assertThat(ladder.original[0]).isZero();
    assertThat(Math.abs(ladder.tipOfLeaf[0] - ladder.tipOfLeaf[1])).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource
  void withoutLeadersAllTipsShareOnePage(TipOrder order) {
    var problem = InstanceGenerator.generate(Kind.UNIFORM, 100, 1).problem();
    Paging paging =
        Pager.solve(
            problem,
            new PagingOptions(
                Coloring.CLADES,
                OptionalInt.empty(),
                true,
                AMPLE,
                Method.AUTO,
                order,
                Leaders.NONE),
            Monitor.NONE);
    assertThat(paging.pageOf()).containsOnly(1);
    assertThat(paging.tradeoff()).containsExactly(0L);
    assertThat(paging.optimal()).isTrue();
  }

  @Test
  void aLadderAtOnePointIsOnePageThoughEveryOrderIsPlanar() {
    Paging paging =
        byClades(
            BruteForce.problem(
                ladder(150), Collections.nCopies(150, List.of(new Coordinate(9, 9)))));
    assertThat(paging.pages()).isEqualTo(1);
    assertThat(paging.optimal()).isTrue();
    assertThat(paging.notes()).isEmpty();
  }

  @Test
  void aDeepLadderAlongALineIsOnePage() {
    Tree tree = ladder(4000);
    var sites =
        tree.tipNames().stream()
            .map(name -> List.of(new Coordinate(Integer.parseInt(name), 5)))
            .toList();
    assertThat(byClades(BruteForce.problem(tree, sites)).pages()).isEqualTo(1);
  }

  @Test
  void aStarIsResolvedByGeographyAndSaysSo() {
    Tree star = TreeFiles.parse("(a,b,c,d,e,f);");
    var sites =
        IntStream.of(4, 1, 6, 2, 5, 3).mapToObj(x -> List.of(new Coordinate(x, 1))).toList();
    Paging paging = byClades(BruteForce.problem(star, sites));
    assertThat(paging.pages()).isEqualTo(1);
    assertThat(paging.notes())
        .singleElement()
        .asString()
        .contains("sister clades", "this resolution");
  }

  @ParameterizedTest
  @EnumSource
  void searchAndDpAgreeOnLargerInstances(Kind kind) {
    BruteForce truth = new BruteForce(InstanceGenerator.generate(kind, 70, 5).problem());
    Paging dp = Pager.solve(truth.problem, fewestPages(Coloring.CLADES, Method.DP), Monitor.NONE);
    assertThat(byClades(truth.problem).pages()).isEqualTo(dp.pages());
    assertThat(truth.length(byClades(truth.problem).order()))
        .isCloseTo(truth.length(dp.order()), within(1e-6));
    assertThat(InstanceGenerator.generate(kind, 70, 5).sites())
        .isEqualTo(InstanceGenerator.generate(kind, 70, 5).sites())
        .isNotEqualTo(InstanceGenerator.generate(kind, 70, 6).sites());
  }

  @Test
  void aTreeTooDeepToProveGetsABoundAndAValidResult() {
    BruteForce truth = new BruteForce(InstanceGenerator.generate(Kind.LADDER, 300, 1).problem());
    Paging paging =
        Pager.solve(
            truth.problem,
            new PagingOptions(
                Coloring.CLADES, OptionalInt.of(3), false, Duration.ofSeconds(1), Method.AUTO),
            Monitor.NONE);
    assertThat(paging.optimal()).isFalse();
    assertThat(paging.crossings())
        .isEqualTo(truth.recount(paging))
        .isGreaterThan(paging.lowerBound());
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "ILP"})
  void cancellationReachesIntoTheSolvers(Method method) {
    AtomicInteger polls = new AtomicInteger();
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return polls.incrementAndGet() > 5;
          }
        };
    var hard = InstanceGenerator.generate(Kind.UNIFORM, 45, 1).problem();
    assertThatThrownBy(() -> Pager.solve(hard, fewestPages(Coloring.FREE, method), impatient))
        .isInstanceOf(CancellationException.class);
  }
}
