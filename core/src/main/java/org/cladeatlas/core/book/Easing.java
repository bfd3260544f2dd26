package org.cladeatlas.core.book;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.cladeatlas.core.book.Cuts.Union;
import org.cladeatlas.core.book.fit.Piece;
import org.cladeatlas.core.book.fit.Strain;
import org.jspecify.annotations.Nullable;

/** Spends further pages on a book in which too many leaders are long, or too many blurred. */
final class Easing {
  /** The share of either kind that a book stays under, if splitting its pages helps. */
  private static final double BEARABLE = 0.19;

  /** A page is not worth less than so many leaders. */
  private static final int LEAST_GAIN = 2;

  private final Cuts cuts;
  private final Function<Piece, Strain> strain;
  private final Function<Piece, @Nullable Union> split;

  /**
   * Prepares to change some cuts in place.
   *
   * @param split the best way to make two pages of one, or null to leave it
   */
  Easing(Cuts cuts, Function<Piece, Strain> strain, Function<Piece, @Nullable Union> split) {
    this.cuts = cuts;
    this.strain = strain;
    this.split = split;
  }

  /** Splits the worst pages first. */
  void upTo(int mostPages) {
    ease(Strain::blurred, mostPages);
    ease(Strain::tooLong, mostPages);
  }

  private void ease(ToIntFunction<Strain> kind, int mostPages) {
    ToIntFunction<Piece> count = piece -> kind.applyAsInt(strain.apply(piece));
    PriorityQueue<Piece> worst =
        new PriorityQueue<>(
            Comparator.comparingInt(count).reversed().thenComparingInt(Piece::root));
    Arrays.stream(cuts.roots()).mapToObj(cuts::piece).forEach(worst::add);
    double bearable = worst.stream().mapToDouble(this::bearable).sum();
    int total = worst.stream().mapToInt(count).sum();
    while (total > bearable && cuts.pages() < mostPages && !worst.isEmpty()) {
      Piece page = worst.remove();
      Union two = count.applyAsInt(page) < LEAST_GAIN ? null : split.apply(page);
      int gain =
          two == null
              ? 0
              : count.applyAsInt(page)
                  - count.applyAsInt(two.one())
                  - count.applyAsInt(two.other());
      if (two != null && gain >= LEAST_GAIN) {
        cuts.separate(two);
        worst.add(two.one());
        worst.add(two.other());
        total -= gain;
      }
    }
  }

  private double bearable(Piece page) {
    return BEARABLE * strain.apply(page).leaders();
  }
}
