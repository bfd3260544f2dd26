package org.cladeatlas.core.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.book.fit.Fitter;
import org.cladeatlas.core.book.fit.Piece;
import org.cladeatlas.core.book.fit.Tangles;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.paging.model.BinaryTree;
import org.junit.jupiter.api.Test;

/** How far the cutting is from an exhaustive search that asks the same question of every piece. */
class CuttingTest {
  /** An open piece, and the fewest pages that its pointers lead to. */
  private record Open(Piece piece, int pages) {}

  /** Of pieces that are alike, only the one with the fewest pages is kept. */
  private static int fewestByExhaustion(
      BinaryTree skeleton, Predicate<Piece> fits, Function<Open, Object> likeness) {
    List<List<Open>> pieces = new ArrayList<>(Collections.nCopies(skeleton.nodes, List.of()));
    int[] withIndex = new int[skeleton.nodes];
    for (int node = skeleton.nodes - 1; node >= 0; node--) {
      List<Open> own = new ArrayList<>();
      if (skeleton.isLeaf(node)) {
        own.add(new Open(Piece.tip(skeleton, node), 0));
      } else {
        for (Open left : pieces.get(skeleton.left(node))) {
          pieces
              .get(skeleton.right(node))
              .forEach(
                  right ->
                      own.add(new Open(left.piece.joined(right.piece), left.pages + right.pages)));
        }
      }
      own.sort(Comparator.comparingInt(Open::pages));
      Set<Object> seen = new HashSet<>();
      own.removeIf(open -> !seen.add(likeness.apply(open)));
      int closed =
          1
              + own.stream()
                  .filter(open -> open.piece.tips() > 0 && fits.test(open.piece))
                  .findFirst()
                  .orElseThrow()
                  .pages;
      withIndex[node] =
          skeleton.isLeaf(node)
              ? 1
              : Math.min(closed, withIndex[skeleton.left(node)] + withIndex[skeleton.right(node)]);
      own.add(new Open(Piece.pointer(skeleton, node), closed));
      pieces.set(node, own);
    }
    return withIndex[0];
  }

  @Property(tries = 30, seed = "1")
  void tooFewPagesForTheLabelsAreRefusedWithTheLeastThatWorks(@ForAll long seed) {
    Random random = new Random(seed);
    Books book =
        Books.plain(random, 40 + random.nextInt(120), 2, Books.SMALL, Side.BEST, Leaders.STRAIGHT);
    int least =
        fewestByExhaustion(
            book.skeleton(),
            new Tangles(book.press)::hasRoom,
            open ->
                List.of(
                    open.piece.leaves(),
                    open.piece.tips() > 0,
                    open.piece.tips() < open.piece.leaves()));
    assertThatThrownBy(() -> book.solve(OptionalInt.of(least - 1), Duration.ZERO))
        .hasMessageContaining("--max-pages " + least + " or more");
    assertThat(book.solve(OptionalInt.of(least), Duration.ZERO).pages()).hasSize(least);
  }

  @Test
  void smallTreesNearlyAlwaysGetTheFewestPages() {
    int trees = Integer.getInteger("trees", 20);
    int[] byExcess = new int[2];
    int pages = 0;
    int missed = 0;
    for (int seed = 0; seed < trees; seed++) {
      Books book = Books.plain(new Random(seed), 16, 2, Paper.A4, Side.BEST, Leaders.STRAIGHT);
      Fitter fitter = new Fitter(book.press, true);
      int fewest = fewestByExhaustion(book.skeleton(), fitter::fits, Open::piece);
      int excess = book.solve().pages().size() - fewest;
      assertThat(excess).as("seed " + seed).isBetween(0, 1);
      byExcess[excess]++;
      pages += fewest;
      // A further page may be for ease of reading, which a limit on the pages forbids.
      if (excess > 0) {
        Book held = book.solve(OptionalInt.of(fewest), Duration.ofHours(1));
        missed += held.paging().crossings() > 0 ? 1 : 0;
      }
    }
    String result =
        "%d trees needing %d pages: %d with the fewest, %d with one more, %d of those not for ease"
            .formatted(trees, pages, byExcess[0], byExcess[1], missed);
    assertThat(pages).as(result).isGreaterThan(2 * trees);
    assertThat(missed).as(result).isLessThanOrEqualTo(trees / 20);
    assertThat(byExcess[1]).as(result).isLessThanOrEqualTo(trees / 5);
    if (System.getProperty("trees") != null) {
      System.out.println(result);
    }
  }
}
