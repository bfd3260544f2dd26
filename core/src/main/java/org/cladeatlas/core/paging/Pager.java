package org.cladeatlas.core.paging;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.paging.limits.Deadline;
import org.cladeatlas.core.paging.limits.DeepStack;

/** Orders the tips and splits their leaders into pages. It is the one door to every solver. */
public final class Pager {
  /** The most leaders that a problem may have. A tip without a site counts as one. */
  public static final int MOST_LEADERS = 10_000;

  /** The best of several problems, by its index, and its solution. */
  public record Choice(int problem, Paging paging) {}

  private Pager() {}

  /**
   * Solves a problem, or gives the best found when the time is up.
   *
   * @throws InputException if the problem is too large, or the method does not apply to it
   */
  public static Paging solve(PagingProblem problem, PagingOptions options, Monitor monitor) {
    return solveBestOf(List.of(problem), options, monitor).paging();
  }

  /**
   * Solves problems on one tree, such as the sides of a map, within one time limit. The best has
   * the fewest crossings, then pages, then the shortest leaders. Its proof holds for all of them.
   *
   * @throws InputException if they are too large, or the method does not apply to one
   */
  public static Choice solveBestOf(
      List<PagingProblem> problems, PagingOptions options, Monitor monitor) {
    for (PagingProblem problem : problems) {
      requireWithinLimit(problem.sites().stream().mapToLong(own -> Math.max(1, own.size())).sum());
    }
    Deadline deadline = Deadline.after(options.timeLimit(), monitor);
    monitor.checkCancelled();
    return DeepStack.run(
        problems.get(0).tree().tipCount(),
        () -> {
          List<Resolutions> all = new ArrayList<>();
          for (PagingProblem problem : problems) {
            all.add(Resolutions.of(all.size(), problem, options));
          }
          return options.order() == TipOrder.CROSSINGS && options.leaders() != Leaders.NONE
              ? CrossingsFirst.solve(all, options, deadline)
              : pagesFirst(all, deadline);
        });
  }

  /** Whether a search with these options needed OR-Tools, and it did not load. */
  public static boolean lackedSolver(PagingOptions options) {
    return Methods.missingSolver(options).isPresent();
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

  private static Choice pagesFirst(List<Resolutions> all, Deadline deadline) {
    List<Solved> solved = deadline.inTurn(all, Resolutions::solve);
    long bound = solved.stream().mapToLong(each -> each.paging().lowerBound()).min().orElseThrow();
    Solved best = Solved.best(solved);
    return best.claiming(bound == best.paging().lowerBound(), bound, List.of());
  }
}
