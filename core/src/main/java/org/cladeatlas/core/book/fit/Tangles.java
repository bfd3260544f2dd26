package org.cladeatlas.core.book.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Sets the pieces that fit no sheet without crossings, as a limit on the pages makes some. */
public final class Tangles {
  private static final double[] ZOOMS = {1, 1.3, 2, 4};

  private final Press press;
  private final Map<Piece, Double> known = new HashMap<>();
  private long work;

  public Tangles(Press press) {
    this.press = press;
  }

  /** The steps taken so far. */
  public long work() {
    return work;
  }

  /** Whether a piece's labels fit some sheet. */
  public boolean hasRoom(Piece piece) {
    double widest = press.widestLabel(piece);
    return press.formats.stream()
        .anyMatch(format -> press.hasRoom(format, piece.leaves(), widest, press.smallestLabel));
  }

  /** About how many crossings a piece would have; or {@link Fitter#NO_FIT} if there is no room. */
  public double estimate(Piece piece) {
    return known.computeIfAbsent(
        piece,
        unknown ->
            tangles(piece, 1).stream().mapToDouble(Tangle::penalty).min().orElse(Fitter.NO_FIT));
  }

  /**
   * A piece that {@linkplain #hasRoom has room}, on its sheet; if {@code hurried}, with evenly
   * spaced ports.
   */
  public Setting compose(Piece piece, boolean hurried) {
    Tangle fallback = null;
    for (double zoom : ZOOMS) {
      List<Tangle> tangles = tangles(piece, zoom);
      if (!hurried) {
        tangles.forEach(Tangle::refine);
      }
      Map<Tangle, Double> penalties =
          tangles.stream().collect(Collectors.toMap(each -> each, Tangle::penalty));
      tangles.sort(Comparator.comparing(penalties::get));
      fallback = fallback == null ? tangles.get(0) : fallback;
      for (Tangle tangle : tangles) {
        // A page that reports no crossing must be as clear as any other.
        if (tangle.crossings() > 0 || !tangle.touchesMarker()) {
          return tangle.setting();
        }
      }
    }
    return Objects.requireNonNull(fallback).setting();
  }

  private List<Tangle> tangles(Piece piece, double zoom) {
    List<Tangle> tangles = new ArrayList<>();
    if (hasRoom(piece)) {
      Content content = new Content(piece, press);
      for (Attempt attempt :
          Attempt.all(content, Fitter.SMALLEST_LABELS, new double[] {1}, press)) {
        Tangle tangle =
            new Tangle(
                attempt.scene(content, zoom, false, press), attempt.penalty(), press.leaders);
        work += tangle.work;
        tangles.add(tangle);
      }
    }
    return tangles;
  }
}
