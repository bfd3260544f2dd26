package org.cladeatlas.cli;

import java.time.Duration;
import java.util.OptionalInt;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.paging.Coloring;
import org.cladeatlas.core.paging.Method;
import org.cladeatlas.core.paging.PagingOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code map} and {@code solve} share. */
final class SolverArguments {
  @Option(
      names = "--coloring",
      paramLabel = "clades|free",
      description = "Each page is one clade (the default), or any set of tips.")
  Coloring coloring = Coloring.CLADES;

  @Option(
      names = "--max-pages",
      paramLabel = "B",
      description =
          "At most B pages, with the fewest crossings. Default: the fewest pages with none.")
  @Nullable Integer maxPages;

  @Option(
      names = "--tradeoff",
      description = "Also report the fewest crossings for 1, 2, 3... pages.")
  boolean tradeoff;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Seconds for all solving, after which the best found is used. Default: 30.")
  double timeLimit = 30;

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "auto (the default), dp, ilp, ilp-sym, ilp-rep, ilp-pop or geometry-free.")
  Method method = Method.AUTO;

  PagingOptions options() {
    if (Double.isNaN(timeLimit)) {
      throw new InputException("--time-limit must be a number of seconds.");
    }
    return new PagingOptions(
        coloring,
        maxPages == null ? OptionalInt.empty() : OptionalInt.of(maxPages),
        tradeoff,
        Duration.ofNanos((long) (timeLimit * 1e9)),
        method);
  }
}
