package org.cladeatlas.core.book.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.layout.Measures;

/** Says whether a piece fits a sheet with no leader crossing another or touching a marker. */
public final class Fitter {
  /** The penalty of a piece that does not fit. */
  public static final double NO_FIT = Double.POSITIVE_INFINITY;

  /** One marker may stand for this many tips from places that a closer page could tell apart. */
  static final int MOST_BLUR = 6;

  /** How many more frames are tried for a better one, once a piece is known to fit. */
  private static final int MOST_COMPARED = 6;

  /** Which markers merge changes with the scale, so finer steps let more pieces fit. */
  private static final double[] FINE_ZOOMS = {1, 1.12, 1.25, 1.4, 1.6, 1.8};

  private static final double[] ZOOMS = {1, 1.25, 1.6};

  static final double[] SMALLEST_LABELS = {Measures.SMALLEST_LABEL};

  private static final double[] POSITIONS = {0.5, 0, 1, 0.25, 0.75};

  private static final long STEPS_PER_ANCHOR = 20;
  private static final int TRIED_IN_TURN = 6;

  /** A piece with an order that fits in a frame. */
  record Fit(Scene scene, Frame frame, Limits limits, List<Integer> order) {
    /** With each port as near to its sites as it may be. */
    Strain strain() {
      int[] leaves = order.stream().mapToInt(leaf -> leaf).toArray();
      double[] ports =
          Ports.slide(
              leaves, scene.targets(), limits.inOrder(leaves, frame.from(), frame.to()), scene.gap);
      return Strain.of(scene, frame, leaves, ports);
    }
  }

  final Press press;
  final double[] zooms;
  private final Map<Piece, Double> known = new HashMap<>();

  /** By piece, the first of its attempts that fits, or -1. */
  private final Map<Piece, Integer> first = new HashMap<>();

  private long work;

  /** A {@code thorough} fitter tries twice as many frames. */
  public Fitter(Press press, boolean thorough) {
    this.press = press;
    zooms = thorough ? FINE_ZOOMS : ZOOMS;
  }

  /** The steps taken so far. Searches are limited by these, so they end alike on every run. */
  public long work() {
    return work;
  }

  /** Whether there is any way in which a piece fits. */
  public boolean fits(Piece piece) {
    return piece.leaves() <= press.capacity()
        && first.computeIfAbsent(piece, this::firstThatFits) >= 0;
  }

  private int firstThatFits(Piece piece) {
    Content content = new Content(piece, press);
    List<Attempt> attempts = Attempt.all(content, SMALLEST_LABELS, zooms, press);
    long[] steps = new long[attempts.size()];
    IntPredicate fits =
        at -> {
          steps[at] = STEPS_PER_ANCHOR * content.anchors.size();
          Scene scene = attempts.get(at).scene(content, 1, false, press);
          return scene.spots.worstBlur <= MOST_BLUR
              && !fits(scene, true, more -> steps[at] += more).isEmpty();
        };
    // A piece that fails its first attempts mostly fails them all, which is worth all the cores.
    int early = Math.min(TRIED_IN_TURN, steps.length);
    int found =
        IntStream.range(0, early)
            .filter(fits)
            .findFirst()
            .orElseGet(
                () ->
                    IntStream.range(early, steps.length)
                        .parallel()
                        .filter(fits)
                        .findFirst()
                        .orElse(-1));
    // Whatever ran beyond the first fit depends on the threads, and so does not count.
    work += Arrays.stream(steps, 0, found < 0 ? steps.length : found + 1).sum();
    return found;
  }

  private Scene scene(Attempt attempt, Content content, boolean nudged) {
    work += STEPS_PER_ANCHOR * content.anchors.size();
    return attempt.scene(content, 1, nudged, press);
  }

  /** A piece as its markers stand aside for each other, if that parts any, and as they merge. */
  List<Scene> scenes(Attempt attempt, Content content) {
    Scene merged = scene(attempt, content, false);
    Scene nudged = merged.spots.blur == 0 ? merged : scene(attempt, content, true);
    return (nudged.spots.blur < merged.spots.blur ? Stream.of(nudged, merged) : Stream.of(merged))
        .filter(scene -> scene.spots.worstBlur <= MOST_BLUR)
        .toList();
  }

  /**
   * How much a reader would dislike the best of a few ways in which a piece fits; or {@link
   * #NO_FIT}.
   */
  public double penalty(Piece piece) {
    return fits(piece) ? known.computeIfAbsent(piece, this::leastPenalty) : NO_FIT;
  }

  private double leastPenalty(Piece piece) {
    Content content = new Content(piece, press);
    List<Attempt> attempts = Attempt.all(content, SMALLEST_LABELS, zooms, press);
    double least = NO_FIT;
    int compared = 0;
    for (Attempt attempt : attempts.subList(first.getOrDefault(piece, 0), attempts.size())) {
      if (attempt.penalty() >= least || compared >= MOST_COMPARED) {
        break;
      }
      for (Scene scene : scenes(attempt, content)) {
        if (attempt.penalty() + Strain.atLeast(scene).penalty() < least) {
          compared += least < NO_FIT ? 1 : 0;
          for (Fit fit : fits(scene, true)) {
            least = Math.min(least, attempt.penalty() + fit.strain().penalty());
          }
        }
      }
    }
    return least;
  }

  /**
   * The frames in which a scene fits, the most central first: for each distance from the edge, one.
   */
  List<Fit> fits(Scene scene, boolean firstOnly) {
    return fits(scene, firstOnly, steps -> work += steps);
  }

  private List<Fit> fits(Scene scene, boolean firstOnly, LongConsumer steps) {
    Cones cones = new Cones(scene, press.leaders, Cones.CLEARANCE, Cones.STEEPEST);
    double[] targets = scene.targets();
    OrderSearch search = new OrderSearch(scene.content.tree, targets, scene.gap);
    List<Fit> fits = new ArrayList<>();
    double spare = scene.spareDepth();
    int distances = spare < 3 ? 1 : spare < 60 ? 3 : POSITIONS.length;
    double easy = scene.easyDistance();
    for (int at = 0; at < distances && (fits.isEmpty() || !firstOnly); at++) {
      double away = at == 0 ? easy : at == 1 && easy < 0.25 ? 0.5 : POSITIONS[at];
      Frame start = scene.frame(1, away);
      Limits limits = cones.on(start.rise());
      // Most pieces fail even on an edge that spans all the frames.
      boolean open = search.find(limits, start.from(), scene.frame(0, away).to()) != null;
      for (int along = 0; along < POSITIONS.length && open; along++) {
        Frame frame = scene.frame(POSITIONS[along], away);
        int[] order = search.find(limits, frame.from(), frame.to());
        if (order != null) {
          fits.add(new Fit(scene, frame, limits, Arrays.stream(order).boxed().toList()));
          open = false;
        }
      }
    }
    steps.accept(3 * cones.work + search.work);
    return fits;
  }
}
