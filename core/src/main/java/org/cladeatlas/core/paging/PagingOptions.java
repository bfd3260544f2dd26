package org.cladeatlas.core.paging;

import java.time.Duration;
import java.util.OptionalInt;

/**
 * What to ask of a solver.
 *
 * @param maxPages if present, the fewest crossings on at most this many pages; else the fewest
 *     pages with no crossing
 * @param tradeoff whether to find the fewest crossings for 1, 2, 3... pages too
 */
public record PagingOptions(
    Coloring coloring, OptionalInt maxPages, boolean tradeoff, Duration timeLimit, Method method) {}
