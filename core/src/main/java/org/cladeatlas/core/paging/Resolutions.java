package org.cladeatlas.core.paging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.paging.limits.Deadline;
import org.cladeatlas.core.paging.model.BinaryTree;
import org.cladeatlas.core.paging.model.HeldOrder;
import org.cladeatlas.core.paging.model.Instance;
import org.cladeatlas.core.paging.model.Outcome;
import org.cladeatlas.core.paging.model.Polytomies;
import org.cladeatlas.core.paging.model.Solution;

/**
 * A problem with an instance for each way in which its tree is made binary.
 *
 * @param index its place among the problems that are compared
 */
record Resolutions(
    int index, PagingProblem problem, PagingOptions options, List<Instance> instances) {

  static Resolutions of(int index, PagingProblem problem, PagingOptions options) {
    List<Integer> held = options.sequence().of(problem.tree()).orElse(null);
    List<Instance> instances = new ArrayList<>();
    for (BinaryTree tree :
        held == null
            ? Polytomies.resolve(problem.tree(), problem.sites())
            : List.of(resolvedFor(held, problem, options.leaders()))) {
      instances.add(
          new Instance(tree, options.leaders(), problem.sites(), problem.ports(), problem.edge()));
    }
    Resolutions open = new Resolutions(index, problem, options, instances);
    return held == null ? open : open.fixedTo(held);
  }

  private static BinaryTree resolvedFor(List<Integer> order, PagingProblem problem, Leaders kind) {
    HeldOrder held = new HeldOrder(problem.tree(), problem.sites(), order);
    return kind == Leaders.NONE || !hasPolytomy(problem)
        ? held.byNearness()
        : held.byRuns(
            (from, middle, to) ->
                IntStream.range(from, middle)
                    .noneMatch(
                        one ->
                            IntStream.range(middle, to)
                                .anyMatch(other -> problem.cross(order, one, other, kind))));
  }

  private static boolean hasPolytomy(PagingProblem problem) {
    return Polytomies.needsGeography(problem.tree()) || Polytomies.hasThreeWayRoot(problem.tree());
  }

  /** Those that allow an order of the tips, held to it. */
  Resolutions fixedTo(List<Integer> order) {
    int[] portOfTip = new int[order.size()];
    for (int port = 0; port < portOfTip.length; port++) {
      portOfTip[order.get(port)] = port;
    }
    List<Instance> fixed = new ArrayList<>();
    for (Instance instance : instances) {
      int[] ports = Arrays.stream(instance.tree.tipOfLeaf).map(tip -> portOfTip[tip]).toArray();
      instance.fixedAt(ports).ifPresent(fixed::add);
    }
    // Free pages of a fixed order do not depend on the tree.
    return new Resolutions(
        index, problem, options, options.coloring() == Coloring.FREE ? fixed.subList(0, 1) : fixed);
  }

  /** The best result of any. Its bound and its trade-off hold for all. */
  Solved solve(Deadline deadline) {
    List<Outcome> outcomes =
        deadline.inTurn(
            instances,
            (instance, share) -> Methods.pages(instance, problem.tree(), options, share));
    Outcome best = outcomes.get(0);
    for (Outcome other : outcomes) {
      best = best.solution().orBetter(other.solution()).equals(best.solution()) ? best : other;
    }
    Solution solution =
        options.coloring() == Coloring.FREE
            ? best.solution().withUnplacedBesideRelatives()
            : best.solution();
    long bound = outcomes.stream().mapToLong(Outcome::lowerBound).min().orElseThrow();
    long reached = options.maxPages().isPresent() ? solution.crossings : solution.pages;
    int[] tipOfLeaf = solution.instance.tree.tipOfLeaf;
    Integer[] pageOf = new Integer[tipOfLeaf.length];
    for (int leaf = 0; leaf < pageOf.length; leaf++) {
      pageOf[tipOfLeaf[leaf]] = solution.pageOf[leaf] + 1;
    }
    return new Solved(
        this,
        new Paging(
            solution.tipOrder(),
            List.of(pageOf),
            solution.pages,
            solution.crossings,
            bound == reached && outcomes.stream().allMatch(Outcome::complete),
            bound,
            lowestCurve(outcomes),
            notes(best)));
  }

  private static List<Long> lowestCurve(List<Outcome> outcomes) {
    int length = outcomes.stream().mapToInt(each -> each.tradeoff().size()).min().orElseThrow();
    List<Long> lowest = new ArrayList<>(outcomes.get(0).tradeoff().subList(0, length));
    for (Outcome outcome : outcomes) {
      for (int index = 0; index < length; index++) {
        lowest.set(index, Math.min(lowest.get(index), outcome.tradeoff().get(index)));
      }
    }
    return List.copyOf(lowest);
  }

  private List<String> notes(Outcome best) {
    List<String> notes = new ArrayList<>(best.notes());
    boolean clades = options.coloring() == Coloring.CLADES;
    if (options.leaders() == Leaders.NONE) {
      return notes;
    }
    if (options.sequence() != TipSequence.BEST) {
      if (clades && hasPolytomy(problem)) {
        notes.add(
            "A page may be several neighbouring sister clades of a polytomy."
                + (options.maxPages().isPresent() || options.tradeoff()
                    ? " For the crossings, 'optimal' holds for one way of grouping them."
                    : ""));
      }
    } else if (Polytomies.needsGeography(problem.tree())) {
      notes.add(
          "Polytomies were resolved by geography and are drawn unresolved. "
              + (clades ? "A page may be several sister clades, and " : "So ")
              + "'optimal' holds for this resolution.");
    } else if (Polytomies.hasThreeWayRoot(problem.tree()) && clades) {
      notes.add(
          "The root is a three-way polytomy, and each resolution was tried. A page may be two of"
              + " its sister clades.");
    }
    return notes;
  }
}
