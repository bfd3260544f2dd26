package org.cladeatlas.pipeline;

import java.util.List;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.paging.Pager;
import org.cladeatlas.core.paging.Paging;
import org.cladeatlas.core.paging.PagingOptions;

/**
 * The side that the solver found best.
 *
 * @param totalCrossings those among all the overview's leaders, whatever their pages
 */
record BestSide(Overview overview, Paging paging, long totalCrossings) {

  /** Solves each side within one time limit. The proof holds for all of them. */
  static BestSide among(List<Overview> sides, PagingOptions options, Monitor monitor) {
    monitor.progress("Finding the pages", 0);
    Pager.Choice best =
        Pager.solveBestOf(sides.stream().map(Overview::problem).toList(), options, monitor);
    Overview overview = sides.get(best.problem());
    long total = overview.problem().crossings(best.paging().order(), options.leaders());
    return new BestSide(overview, best.paging(), total);
  }
}
