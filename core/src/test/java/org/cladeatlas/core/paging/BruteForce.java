package org.cladeatlas.core.paging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.RandomCases;
import org.cladeatlas.core.paging.limits.Deadline;
import org.cladeatlas.core.paging.model.Instance;
import org.cladeatlas.core.paging.model.Polytomies;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.locationtech.jts.geom.Coordinate;

/** Tries every order of a binary tree and every set of pages. It shares no code with a solver. */
public final class BruteForce {
  private static final List<String> THREE_CLADES = List.of("(t0,t1)", "(t2,(t3,t4))", "t5");
  static final String THREE_WAY_ROOT = "(" + String.join(",", THREE_CLADES) + ")";

  public final PagingProblem problem;
  public final Leaders kind;
  private final Tree tree;

  BruteForce(PagingProblem problem) {
    this(problem, Leaders.STRAIGHT);
  }

  BruteForce(PagingProblem problem, Leaders kind) {
    this.problem = problem;
    this.kind = kind;
    tree = problem.tree();
  }

  /** Half have elbows. Unless {@code plain}, tips have no site, several or shared ones. */
  public static BruteForce random(long seed, int mostTips, boolean plain) {
    Random random = new Random(seed);
    int tips = 2 + Math.max(random.nextInt(mostTips - 1), random.nextInt(mostTips - 1));
    Tree tree = RandomCases.tree(random, tips, 2);
    List<List<Coordinate>> sites = RandomCases.sites(random, tips, plain);
    return new BruteForce(
        problem(
            tree, !plain && random.nextInt(3) == 0 ? RandomCases.withGaps(random, sites) : sites),
        random.nextBoolean() ? Leaders.STRAIGHT : Leaders.ELBOW);
  }

  /** Sites on one line, at the whole numbers from 0. */
  public static BruteForce tanglegram(long seed) {
    Random random = new Random(seed);
    int tips = 2 + random.nextInt(9);
    List<Integer> places = new ArrayList<>(IntStream.range(0, tips).boxed().toList());
    Collections.shuffle(places, random);
    var sites = places.stream().map(x -> List.of(new Coordinate(x, 1))).toList();
    return new BruteForce(problem(RandomCases.tree(random, tips, 2), sites));
  }

  /** The binary trees of {@link #THREE_WAY_ROOT}, with these sites for t0 to t5. */
  static List<BruteForce> resolutionsOfThreeWayRoot(List<List<Coordinate>> sites) {
    List<BruteForce> all = new ArrayList<>();
    List<String> clades = new ArrayList<>(THREE_CLADES);
    while (all.size() < 3) {
      Tree tree = TreeFiles.parse(String.format("(%s,(%s,%s))", clades.toArray()));
      var own = tree.tipNames().stream().map(name -> sites.get(name.charAt(1) - '0')).toList();
      all.add(new BruteForce(problem(tree, own)));
      Collections.rotate(clades, 1);
    }
    return all;
  }

  public static Deadline ample() {
    return Deadline.after(Duration.ofMinutes(5), Monitor.NONE);
  }

  /** The problem as the solvers take it, for tests of their parts. */
  public Instance instance() {
    return new Instance(
        Polytomies.byNearness(tree, problem.sites()),
        kind,
        problem.sites(),
        problem.ports(),
        problem.edge());
  }

  static PagingProblem problem(Tree tree, List<List<Coordinate>> sites) {
    return new PagingProblem(
        tree, sites, IntStream.rangeClosed(1, sites.size()).asDoubleStream().boxed().toList(), 0);
  }

  public List<List<Integer>> orders(int node) {
    if (tree.isTip(node)) {
      return List.of(List.of(tree.firstTip(node)));
    }
    List<List<Integer>> orders = new ArrayList<>();
    for (List<Integer> one : orders(tree.children(node)[0])) {
      for (List<Integer> other : orders(tree.children(node)[1])) {
        orders.add(Stream.concat(one.stream(), other.stream()).toList());
        orders.add(Stream.concat(other.stream(), one.stream()).toList());
      }
    }
    return orders;
  }

  private Coordinate port(List<Integer> order, int tip) {
    return new Coordinate(problem.ports().get(order.indexOf(tip)), 0);
  }

  public int[][] crossings(List<Integer> order) {
    int[][] counts = new int[order.size()][order.size()];
    for (int tip = 0; tip < order.size(); tip++) {
      for (int other = 0; other < tip; other++) {
        for (Coordinate site : problem.sites().get(tip)) {
          for (Coordinate otherSite : problem.sites().get(other)) {
            counts[tip][other] +=
                RandomCases.meet(
                        RandomCases.course(kind, site, port(order, tip)),
                        RandomCases.course(kind, otherSite, port(order, other)))
                    ? 1
                    : 0;
          }
        }
      }
    }
    return counts;
  }

  /** All crossings of an order, whatever the pages. */
  long total(List<Integer> order) {
    return Arrays.stream(crossings(order)).flatMapToInt(Arrays::stream).sum();
  }

  /** Solves with these leaders, and checks what must hold of any result. */
  Paging solve(
      Coloring coloring,
      int maxPages,
      boolean tradeoff,
      Method method,
      TipOrder order,
      Duration limit) {
    OptionalInt budget = maxPages == 0 ? OptionalInt.empty() : OptionalInt.of(maxPages);
    Paging paging =
        Pager.solve(
            problem,
            new PagingOptions(coloring, budget, tradeoff, limit, method, order, kind),
            Monitor.NONE);
    assertThat(orders(0)).contains(paging.order());
    assertThat(paging.crossings()).isEqualTo(recount(paging));
    assertThat(problem.crossings(paging.order(), kind)).isEqualTo(total(paging.order()));
    assertThat(paging.order().stream().map(paging.pageOf()::get).distinct())
        .isEqualTo(IntStream.rangeClosed(1, paging.pages()).boxed().toList());
    assertThat(coloring == Coloring.FREE || pagesAreClades(paging)).isTrue();
    assertThat(maxPages == 0 ? paging.crossings() == 0 : paging.pages() <= maxPages).isTrue();
    return paging;
  }

  long recount(Paging paging) {
    int[][] counts = crossings(paging.order());
    long total = 0;
    for (int tip = 0; tip < counts.length; tip++) {
      for (int other = 0; other < tip; other++) {
        total +=
            paging.pageOf().get(tip).equals(paging.pageOf().get(other)) ? counts[tip][other] : 0;
      }
    }
    return total;
  }

  double length(List<Integer> order) {
    double total = 0;
    for (int tip : order) {
      for (Coordinate site : problem.sites().get(tip)) {
        Coordinate[] course = RandomCases.course(kind, site, port(order, tip));
        for (int at = 1; at < course.length; at++) {
          total += course[at].distance(course[at - 1]);
        }
      }
    }
    return total;
  }

  /** The fewest crossings on at most 1, 2, 3... pages, up to the first 0. */
  public List<Long> curve(Coloring coloring) {
    return curve(coloring, orders(0));
  }

  /** The same among some orders only. */
  public List<Long> curve(Coloring coloring, List<List<Integer>> orders) {
    List<int[][]> all = orders.stream().map(this::crossings).toList();
    List<Long> curve = new ArrayList<>();
    while (!curve.contains(0L)) {
      int pages = curve.size() + 1;
      long best = Long.MAX_VALUE;
      for (int[][] counts : all) {
        best =
            coloring == Coloring.CLADES
                ? Math.min(best, byClades(counts, 0, pages))
                : freely(counts, new int[counts.length], 0, 0, pages, 0, best);
      }
      curve.add(best);
    }
    return curve;
  }

  double shortestWithoutCrossing(int pages) {
    return orders(0).stream()
        .filter(order -> byClades(crossings(order), 0, pages) == 0)
        .mapToDouble(this::length)
        .min()
        .orElseThrow();
  }

  private long byClades(int[][] counts, int node, int pages) {
    int first = tree.firstTip(node);
    long best = 0;
    for (int tip = first; tip < first + tree.tipCount(node); tip++) {
      best += Arrays.stream(counts[tip], first, tip).sum();
    }
    for (int share = 1; share < pages && best > 0; share++) {
      int[] children = tree.children(node);
      best =
          Math.min(
              best,
              byClades(counts, children[0], share) + byClades(counts, children[1], pages - share));
    }
    return best;
  }

  private static long freely(
      int[][] counts, int[] pageOf, int tip, int used, int pages, long soFar, long cutoff) {
    if (tip == counts.length || soFar >= cutoff) {
      return Math.min(soFar, cutoff);
    }
    long best = cutoff;
    for (int page = 0; page < Math.min(pages, used + 1); page++) {
      pageOf[tip] = page;
      long total = soFar;
      for (int other = 0; other < tip; other++) {
        total += pageOf[other] == page ? counts[tip][other] : 0;
      }
      best = freely(counts, pageOf, tip + 1, Math.max(used, page + 1), pages, total, best);
    }
    return best;
  }

  boolean pagesAreClades(Paging paging) {
    return IntStream.rangeClosed(1, paging.pages())
        .allMatch(
            page ->
                IntStream.range(0, tree.nodeCount())
                    .anyMatch(
                        node ->
                            IntStream.range(0, tree.tipCount())
                                .allMatch(
                                    tip ->
                                        (paging.pageOf().get(tip) == page)
                                            == (tip >= tree.firstTip(node)
                                                && tip
                                                    < tree.firstTip(node) + tree.tipCount(node)))));
  }
}
