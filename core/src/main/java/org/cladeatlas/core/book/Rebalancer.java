package org.cladeatlas.core.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.cladeatlas.core.book.Cuts.Trio;
import org.cladeatlas.core.book.Cuts.Union;
import org.cladeatlas.core.book.fit.Fitter;
import org.cladeatlas.core.book.fit.Piece;
import org.jspecify.annotations.Nullable;

/** Improves a book by merging neighbouring pages, and by moving the cut between two. */
final class Rebalancer {
  /** What a page costs by its count of tips alone. */
  interface SizeCost {
    double of(int tips);
  }

  private final Cuts cuts;
  private final ToDoubleFunction<Piece> penalty;
  private final BooleanSupplier mustStop;
  private final int mostTried;

  /**
   * Prepares to change some cuts in place.
   *
   * @param penalty what a piece costs besides its size: 0 or more, and infinite if it is no page
   * @param mostTried how many places for one cut are looked at
   */
  Rebalancer(Cuts cuts, ToDoubleFunction<Piece> penalty, int mostTried, BooleanSupplier mustStop) {
    this.cuts = cuts;
    this.penalty = penalty;
    this.mostTried = mostTried;
    this.mustStop = mustStop;
  }

  /**
   * Goes over all cuts until none moves. With {@code merges}, two pages that fit as one become one.
   */
  void settle(SizeCost size, boolean merges) {
    Set<Piece> settled = new HashSet<>();
    boolean changed = true;
    while (changed) {
      changed = false;
      for (int root : cuts.roots()) {
        if (mustStop.getAsBoolean()) {
          return;
        }
        Union pages = cuts.beginsPage(root) ? cuts.union(root) : null;
        if (pages == null || !settled.add(pages.whole())) {
          continue;
        }
        if (merges && penalty.applyAsDouble(pages.whole()) < Fitter.NO_FIT) {
          cuts.merge(pages);
          changed = true;
          continue;
        }
        Union better = bestSplit(pages.whole(), size, cost(pages, size));
        if (better != null) {
          cuts.merge(pages);
          cuts.separate(better);
          changed = true;
        }
      }
    }
  }

  /** Cuts three pages anew as two wherever that fits, the smallest first. */
  void makeTwoOfThree(SizeCost size) {
    Set<Piece> tried = new HashSet<>();
    for (int before = 0; before != cuts.pages(); ) {
      before = cuts.pages();
      for (Trio trio :
          cuts.trios().stream()
              .sorted(Comparator.comparingInt(each -> each.whole().tips()))
              .toList()) {
        if (mustStop.getAsBoolean()) {
          return;
        }
        Union two =
            cuts.has(trio) && tried.add(trio.whole())
                ? bestSplit(trio.whole(), size, Fitter.NO_FIT)
                : null;
        if (two != null) {
          cuts.merge(trio);
          cuts.separate(two);
        }
      }
    }
  }

  /** Merges the neighbours that cost least together until there are few enough, if it can. */
  boolean mergeDownTo(int pages) {
    while (cuts.pages() > pages) {
      Union best = null;
      double least = Fitter.NO_FIT;
      for (int root : cuts.roots()) {
        Union union = cuts.union(root);
        if (mustStop.getAsBoolean()) {
          return false;
        }
        double added =
            union == null
                ? Fitter.NO_FIT
                : penalty.applyAsDouble(union.whole()) - cost(union, tips -> 0);
        if (added < least) {
          least = added;
          best = union;
        }
      }
      if (best == null) {
        return false;
      }
      cuts.merge(best);
    }
    return true;
  }

  /** Splits the costliest page until there are this many. */
  void splitUpTo(int pages, SizeCost size) {
    for (int round = cuts.pages(); round < pages && !mustStop.getAsBoolean(); round++) {
      Piece worst =
          Arrays.stream(cuts.roots())
              .mapToObj(cuts::piece)
              .filter(piece -> piece.tips() > 1)
              .max(Comparator.comparingDouble(penalty))
              .orElse(null);
      Union split = worst == null ? null : bestSplit(worst, size, Fitter.NO_FIT);
      if (split != null) {
        cuts.separate(split);
      }
    }
  }

  private double cost(Union pages, SizeCost size) {
    return size.of(pages.one().tips())
        + size.of(pages.other().tips())
        + penalty.applyAsDouble(pages.one())
        + penalty.applyAsDouble(pages.other());
  }

  @Nullable Union bestSplit(Piece whole, SizeCost size, double toBeat) {
    ToDoubleFunction<int[]> bySize = split -> size.of(split[1]) + size.of(whole.tips() - split[1]);
    Union best = null;
    double least = toBeat - 1e-9;
    List<Piece> unfit = new ArrayList<>();
    for (int[] split :
        cuts.splits(whole).stream()
            .sorted(Comparator.comparingDouble(bySize))
            .limit(mostTried)
            .toList()) {
      double cost = bySize.applyAsDouble(split);
      if (cost >= least || (best != null && mustStop.getAsBoolean())) {
        break;
      }
      Union pages = cuts.split(whole, split[0]);
      // The larger is the likelier not to fit, and seldom does if a part of it did not.
      boolean oneIsLarger = pages.one().tips() > pages.other().tips();
      for (Piece piece :
          oneIsLarger ? List.of(pages.one(), pages.other()) : List.of(pages.other(), pages.one())) {
        if (cost < least) {
          cost +=
              unfit.stream().anyMatch(piece::hasTipsOf)
                  ? Fitter.NO_FIT
                  : penalty.applyAsDouble(piece);
          if (cost == Fitter.NO_FIT) {
            unfit.add(piece);
          }
        }
      }
      if (cost < least) {
        least = cost;
        best = pages;
      }
    }
    return best;
  }
}
