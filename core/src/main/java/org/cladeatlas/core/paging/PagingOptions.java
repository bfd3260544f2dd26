package org.cladeatlas.core.paging;

import java.time.Duration;
import java.util.OptionalInt;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Leaders;

/**
 * What to ask of a solver. A question that the method cannot answer is an {@link InputException}.
 *
 * @param maxPages if present, the fewest crossings on at most this many pages; else the fewest
 *     pages with no crossing
 * @param tradeoff whether to find the fewest crossings for 1, 2, 3... pages too
 */
public record PagingOptions(
    Coloring coloring,
    OptionalInt maxPages,
    boolean tradeoff,
    Duration timeLimit,
    Method method,
    TipOrder order,
    Leaders leaders,
    TipSequence sequence) {

  /** Checks that the options go together. */
  public PagingOptions {
    boolean general = method == Method.AUTO || method == Method.ILP || method == Method.ILP_SYM;
    if (!general && (maxPages.isPresent() || tradeoff)) {
      throw new InputException(
          "--method "
              + method
              + " finds only the fewest crossing-free pages. With --max-pages or --tradeoff, use"
              + " auto, ilp or ilp-sym.");
    }
    if (!general && order == TipOrder.CROSSINGS) {
      throw new InputException(
          "--method "
              + method
              + " does not count crossings. With --order crossings, use auto, ilp or ilp-sym.");
    }
    if (sequence != TipSequence.BEST && order == TipOrder.CROSSINGS) {
      throw new InputException(
          "--tip-order and --order crossings both set the order of the tips. Leave one out.");
    }
    if (sequence != TipSequence.BEST && !general) {
      throw new InputException(
          "--method "
              + method
              + " chooses its own order. With --tip-order, use auto, ilp or ilp-sym.");
    }
    if (method == Method.DP && coloring == Coloring.FREE) {
      throw new InputException("--method dp finds clade pages only. Leave out --coloring free.");
    }
    if (!general && method != Method.DP && coloring == Coloring.CLADES) {
      throw new InputException(
          "--method " + method + " finds free pages only. Add --coloring free.");
    }
  }

  /** In the solver's own order. */
  public PagingOptions(
      Coloring coloring,
      OptionalInt maxPages,
      boolean tradeoff,
      Duration timeLimit,
      Method method,
      TipOrder order,
      Leaders leaders) {
    this(coloring, maxPages, tradeoff, timeLimit, method, order, leaders, TipSequence.BEST);
  }

  /** For straight leaders, in the order with the fewest pages. */
  public PagingOptions(
      Coloring coloring,
      OptionalInt maxPages,
      boolean tradeoff,
      Duration timeLimit,
      Method method) {
    this(coloring, maxPages, tradeoff, timeLimit, method, TipOrder.PAGES, Leaders.STRAIGHT);
  }
}
