package org.cladeatlas.core.book;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.book.fit.Composer;
import org.cladeatlas.core.book.fit.Fitter;
import org.cladeatlas.core.book.fit.Piece;
import org.cladeatlas.core.book.fit.Press;
import org.cladeatlas.core.book.fit.Setting;
import org.cladeatlas.core.book.fit.Tangles;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.paging.Pager;
import org.cladeatlas.core.paging.PagingOptions;
import org.cladeatlas.core.paging.PagingProblem;
import org.cladeatlas.core.paging.TipSequence;
import org.cladeatlas.core.paging.limits.Deadline;
import org.cladeatlas.core.paging.model.BinaryTree;
import org.cladeatlas.core.paging.model.HeldOrder;
import org.cladeatlas.core.paging.model.Polytomies;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;

/** Finds a book: few pages first, and then good ones. */
public final class BookPager {
  private static final int BEAM = 8;
  private static final int BEAM_FOR_MANY_TIPS = 3;
  private static final int MANY_TIPS = 1500;
  private static final int CUTS_TRIED = 24;
  private static final double LONE_TIP_PENALTY = 4;
  private static final double UNEVEN_PENALTY = 0.5;

  /**
   * What each search after the first cut may take. Steps, not seconds, so that every run ends
   * alike.
   */
  private static final long STEPS_PER_TIP = 250_000;

  private static final long MOST_STEPS = 50_000_000;
  private static final long LEAST_STEPS_PER_TIP = 30_000;

  /** Under a limit on the pages, fewer crossings are worth this many times as long. */
  private static final int PATIENCE_WITH_CROSSINGS = 4;

  /** Ease of reading may cost so many times the fewest pages. */
  private static final int MOST_GROWTH = 2;

  private final Press press;
  private final Fitter fitter;
  private final Tangles tangles;
  private final Composer composer;
  private final Map<Piece, Setting> composed = new HashMap<>();
  private final Deadline deadline;
  private final Monitor monitor;

  /** Binary resolutions of the tree. Each lets other sisters of a polytomy share a page. */
  private final List<BinaryTree> skeletons;

  private final int tips;
  private boolean hurried;

  private BookPager(
      PagingProblem problem, Press press, Ground ground, PagingOptions options, Monitor monitor) {
    this.press = press;
    this.monitor = monitor;
    tips = problem.tree().tipCount();
    fitter = new Fitter(press, tips < MANY_TIPS);
    tangles = new Tangles(press);
    composer = new Composer(fitter, ground);
    deadline =
        Deadline.after(
            options.timeLimit(),
            new Monitor() {
              @Override
              public boolean isCancelled() {
                return monitor.isCancelled();
              }
            });
    skeletons = skeletons(problem, options.sequence());
  }

  private static List<BinaryTree> skeletons(PagingProblem problem, TipSequence sequence) {
    Tree tree = problem.tree();
    HeldOrder held =
        sequence.of(tree).map(order -> new HeldOrder(tree, problem.sites(), order)).orElse(null);
    List<BinaryTree> all =
        new ArrayList<>(
            held == null ? Polytomies.resolve(tree, problem.sites()) : List.of(held.byNearness()));
    if (Polytomies.needsGeography(tree)) {
      all.add(held == null ? Polytomies.chained(tree, problem.sites()) : held.chained());
    }
    return all;
  }

  /**
   * The fewest crossing-free pages that are found; or, if those are more than {@code maxPages},
   * that many with few crossings. When the time is up, it finishes in the quickest way.
   *
   * @throws InputException if the labels alone need more pages, or the paper is too small
   */
  public static Book solve(
      PagingProblem problem, Press press, Ground ground, PagingOptions options, Monitor monitor) {
    Pager.requireWithinLimit(problem.sites().stream().mapToLong(List::size).sum());
    BookPager pager = new BookPager(problem, press, ground, options, monitor);
    int mostPages = options.maxPages().orElse(Integer.MAX_VALUE);
    Cuts byLabels = options.maxPages().isPresent() ? pager.byLabelsAlone(mostPages) : null;
    Cuts cuts = pager.fewestPages();
    if (byLabels != null && cuts.pages() > mostPages) {
      cuts = pager.fewestCrossings(cuts, byLabels, mostPages);
    } else {
      pager.ease(cuts, mostPages);
    }
    return pager.compose(cuts);
  }

  private boolean isLate() {
    hurried |= deadline.passed();
    return hurried;
  }

  private Cuts byLabelsAlone(int mostPages) {
    Cuts best =
        skeletons.stream()
            .map(
                skeleton ->
                    cut(
                        skeleton,
                        tangles::hasRoom,
                        done -> {
                          monitor.checkCancelled();
                          return 2;
                        }))
            .min(Comparator.comparingInt(Cuts::pages))
            .orElseThrow();
    if (best.pages() > mostPages) {
      throw new InputException(
          "The labels of "
              + Words.count(tips, "tip")
              + " do not fit "
              + Words.count(mostPages, "page")
              + " of this paper. Give --max-pages "
              + best.pages()
              + " or more, or a larger --paper.");
    }
    return best;
  }

  private Cuts cut(BinaryTree skeleton, Predicate<Piece> fits, DoubleToIntFunction beam) {
    BitSet begins = new Cutter(skeleton, fits).cut(beam);
    if (begins == null) {
      throw new InputException(
          "The paper is too small for a tip with its label and its pointers. Give a larger --paper, a smaller --min-gap, --font-size or --tree-share, or fewer --traits.");
    }
    return new Cuts(skeleton, begins);
  }

  /** Turns true once one search's steps are taken, or several times as many. */
  private BooleanSupplier allowance(int times) {
    long steps = Math.max(LEAST_STEPS_PER_TIP * tips, Math.min(MOST_STEPS, STEPS_PER_TIP * tips));
    long end = fitter.work() + tangles.work() + times * steps;
    return () -> isLate() || fitter.work() + tangles.work() > end;
  }

  private Cuts fewestPages() {
    Predicate<Piece> fits = fitter::fits;
    int beam = tips < MANY_TIPS ? BEAM : BEAM_FOR_MANY_TIPS;
    Cuts best =
        cut(
            skeletons.get(0),
            fits,
            done -> {
              monitor.progress("Finding the pages", 0.5 * done);
              return isLate() ? 1 : beam;
            });
    BooleanSupplier spent = allowance(1);
    for (BinaryTree other :
        skeletons.subList(1, best.pages() > 1 && tips < MANY_TIPS ? skeletons.size() : 1)) {
      BitSet begins = new Cutter(other, fits).cut(done -> spent.getAsBoolean() ? 0 : 2);
      best = begins != null && begins.cardinality() < best.pages() ? new Cuts(other, begins) : best;
    }
    monitor.progress("Evening out the pages", 0.6);
    new Rebalancer(best, fitter::penalty, CUTS_TRIED, allowance(1))
        .makeTwoOfThree(evenness(best.pages()));
    monitor.progress("Evening out the pages", 0.7);
    new Rebalancer(best, fitter::penalty, CUTS_TRIED, allowance(2))
        .settle(evenness(best.pages()), true);
    return best;
  }

  private Rebalancer.SizeCost evenness(int pages) {
    double mean = (double) tips / pages;
    return own -> UNEVEN_PENALTY * (own / mean) * (own / mean) + (own == 1 ? LONE_TIP_PENALTY : 0);
  }

  private Cuts fewestCrossings(Cuts clear, Cuts byLabels, int pages) {
    ToDoubleFunction<Piece> crossings =
        piece -> fitter.fits(piece) ? 0 : 1 + tangles.estimate(piece);
    Cuts cuts =
        new Rebalancer(clear, crossings, CUTS_TRIED, this::isLate).mergeDownTo(pages)
            ? clear
            : byLabels;
    new Rebalancer(cuts, crossings, 3, this::isLate).splitUpTo(pages, evenness(pages));
    // If the time ran out, the pages still allowed go to halving the longest.
    new Rebalancer(
            cuts, piece -> tangles.hasRoom(piece) ? piece.tips() : Fitter.NO_FIT, 3, () -> false)
        .splitUpTo(pages, evenness(pages));
    // A glance at every cut comes before a close look at the first few.
    for (int tried : new int[] {4, CUTS_TRIED}) {
      new Rebalancer(cuts, crossings, tried, allowance(PATIENCE_WITH_CROSSINGS))
          .settle(evenness(pages), false);
    }
    return cuts;
  }

  private void ease(Cuts cuts, int mostPages) {
    monitor.progress("Setting the pages", 0.8);
    Rebalancer splitter = new Rebalancer(cuts, fitter::penalty, CUTS_TRIED, this::isLate);
    Rebalancer.SizeCost size = evenness(cuts.pages());
    new Easing(
            cuts,
            piece -> setting(piece).strain(),
            piece -> isLate() ? null : splitter.bestSplit(piece, size, Fitter.NO_FIT))
        .upTo(Math.min(mostPages, MOST_GROWTH * cuts.pages()));
  }

  private Setting setting(Piece piece) {
    return composed.computeIfAbsent(
        piece,
        unset ->
            fitter.fits(piece)
                ? composer.compose(piece, isLate())
                : tangles.compose(piece, isLate()));
  }

  private Book compose(Cuts cuts) {
    Map<Integer, Setting> settings = new HashMap<>();
    for (int root : cuts.roots()) {
      monitor.progress("Setting the pages", 0.8 + 0.2 * settings.size() / cuts.pages());
      settings.put(root, setting(cuts.piece(root)));
    }
    List<String> notes = new ArrayList<>();
    if (hurried) {
      notes.add(
          "--time-limit cut the search short. With more time the book may be shorter, and the same on every run.");
    }
    if (!press.shortened.isEmpty()) {
      notes.add(
          "Shortened "
              + Words.count(press.shortened.size(), "label")
              + " to leave room for the map: "
              + Words.some(press.shortened, 3)
              + ". Give shorter ones with --label, or a larger --paper.");
    }
    return Binder.bind(cuts, settings, press, List.copyOf(notes));
  }
}
