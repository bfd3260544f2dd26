package org.cladeatlas.core.paging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.locationtech.jts.geom.Coordinate;

/** Orders the tips and splits their leaders into pages. It is the one door to every solver. */
public final class Pager {
  /** The most leaders that a problem may have. */
  public static final int MOST_LEADERS = 10_000;

  private static final int MOST_TIPS_ON_CALLERS_STACK = 200;
  private static final long DEEP_STACK_BYTES = 256L << 20;

  private Pager() {}

  /**
   * Solves a problem, or gives the best found when the time is up.
   *
   * @throws InputException if the problem is too large, or the method does not apply to it
   */
  public static Paging solve(PagingProblem problem, PagingOptions options, Monitor monitor) {
    requireWithinLimit(problem.sites().stream().mapToLong(List::size).sum());
    Deadline deadline = Deadline.after(options.timeLimit(), monitor);
    monitor.checkCancelled();
    return problem.tree().tipCount() <= MOST_TIPS_ON_CALLERS_STACK
        ? solveResolutions(problem, options, deadline)
        : onDeepStack(() -> solveResolutions(problem, options, deadline));
  }

  /** Refuses more than {@link #MOST_LEADERS}. */
  public static void requireWithinLimit(long leaders) {
    if (leaders > MOST_LEADERS) {
      throw new InputException(
          "There would be "
              + leaders
              + " leaders, and the limit is 10,000. Use fewer tips or sites, or --multi-site"
              + " central for one leader per tip.");
    }
  }

  private static Paging solveResolutions(
      PagingProblem problem, PagingOptions options, Deadline deadline) {
    List<BinaryTree> trees =
        Polytomies.resolve(problem.tree(), tip -> centre(problem.sites().get(tip)));
    List<Outcome> outcomes = new ArrayList<>();
    for (BinaryTree tree : trees) {
      Deadline share = deadline.share(1.0 / (trees.size() - outcomes.size()));
      outcomes.add(solveOne(new Instance(tree, problem), problem, options, share));
    }
    Outcome best = outcomes.get(0);
    for (Outcome other : outcomes) {
      best = best.solution().orBetter(other.solution()).equals(best.solution()) ? best : other;
    }
    Solution solution = best.solution();
    long bound = outcomes.stream().mapToLong(Outcome::lowerBound).min().orElseThrow();
    long reached = options.maxPages().isPresent() ? solution.crossings : solution.pages;
    int[] tipOfLeaf = solution.instance.tree.tipOfLeaf;
    Integer[] pageOf = new Integer[tipOfLeaf.length];
    for (int leaf = 0; leaf < pageOf.length; leaf++) {
      pageOf[tipOfLeaf[leaf]] = solution.pageOf[leaf] + 1;
    }
    return new Paging(
        Arrays.stream(solution.order()).mapToObj(leaf -> tipOfLeaf[leaf]).toList(),
        List.of(pageOf),
        solution.pages,
        solution.crossings,
        bound == reached && outcomes.stream().allMatch(Outcome::complete),
        bound,
        lowestCurve(outcomes),
        notes(problem, options, best, trees.size()));
  }

  private static Outcome solveOne(
      Instance instance, PagingProblem problem, PagingOptions options, Deadline deadline) {
    Method method = options.method();
    if ((method == Method.DP || method == Method.GEOMETRY_FREE)
        && !instance.hasOneDistinctSitePerTip()) {
      throw new InputException(
          "--method "
              + method
              + " needs one site per tip and no shared site, which does not hold here. Use"
              + " --method auto.");
    }
    return switch (method) {
      case AUTO, DP ->
          options.coloring() == Coloring.CLADES
              ? CladeBudget.solve(instance, options, deadline)
              : new FreeColoring(instance).solve(options, deadline);
      case ILP, ILP_SYM, ILP_REP, ILP_POP ->
          new IlpMethod(instance, method, options.coloring()).solve(options, deadline);
      case GEOMETRY_FREE -> GeometryFree.solve(instance, problem, deadline);
    };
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

  private static List<String> notes(
      PagingProblem problem, PagingOptions options, Outcome best, int resolutions) {
    List<String> notes = new ArrayList<>(best.notes());
    boolean clades = options.coloring() == Coloring.CLADES;
    if (Polytomies.needsGeography(problem.tree())) {
      notes.add(
          "Polytomies were resolved by geography and are drawn unresolved. "
              + (clades ? "A page may be several sister clades, and " : "So ")
              + "'optimal' holds for this resolution.");
    } else if (resolutions > 1 && clades) {
      notes.add(
          "The root is a three-way polytomy, and each resolution was tried. A page may be two of"
              + " its sister clades.");
    }
    return List.copyOf(notes);
  }

  private static Coordinate centre(List<Coordinate> sites) {
    Coordinate centre = new Coordinate(0, 0);
    for (Coordinate site : sites) {
      centre.x += site.x / sites.size();
      centre.y += site.y / sites.size();
    }
    return centre;
  }

  /** The searches recurse as deep as the tree is high, which a ladder makes very deep. */
  private static Paging onDeepStack(Supplier<Paging> work) {
    FutureTask<Paging> task = new FutureTask<>(work::get);
    Thread thread = new Thread(null, task, "cladeatlas-solver", DEEP_STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException interruption) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted.");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (failure.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IllegalStateException(failure);
    }
  }
}
