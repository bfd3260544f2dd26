package org.cladeatlas.core.book.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cladeatlas.core.layout.Measures;

/**
 * A way to try a piece on a sheet.
 *
 * @param zoom 1 for the tightest frame, and more for a wider one
 * @param penalty how much a reader would dislike it, before its leaders are known
 */
record Attempt(Format format, double labelSize, double zoom, double penalty) {
  /** The sites are never shown smaller than this share of their size on the best-shaped sheet. */
  private static final double LEAST_SIZE = 0.38;

  private static final double SMALL_MAP_PENALTY = 0.9;
  private static final double ZOOM_PENALTY = 1;
  private static final double PENALTY_PER_POINT = 0.1;

  /** A lone tip with sites all along the edge needs more room, and has nowhere else to go. */
  private static final double[] ZOOMS_OF_ONE_TIP = {1, 1.25, 1.6, 2.2, 3.2, 5, 10};

  /**
   * Each format whose labels leave room, at each size of label and each zoom; the best liked first.
   */
  static List<Attempt> all(Content content, double[] labelSizes, double[] zooms, Press press) {
    boolean lone = content.piece.tips() == 1;
    List<Format> roomy =
        press.formats.stream()
            .filter(
                format ->
                    press.hasRoom(
                        format, content.piece.leaves(), content.widestLabel, press.smallestLabel))
            .toList();
    double best =
        roomy.stream()
            .mapToDouble(format -> Scene.tightScale(content, format, press.smallestLabel, press))
            .max()
            .orElse(1);
    List<Attempt> attempts = new ArrayList<>();
    for (Format format : roomy) {
      for (double labelSize :
          Arrays.stream(labelSizes).map(press.look::size).distinct().toArray()) {
        if (!press.hasRoom(format, content.piece.leaves(), content.widestLabel, labelSize)) {
          continue;
        }
        double tight = Scene.tightScale(content, format, labelSize, press) / best;
        double penalty =
            format.penalty()
                + PENALTY_PER_POINT * (press.look.size(Measures.LARGEST_LABEL) - labelSize)
                - SMALL_MAP_PENALTY * StrictMath.log(tight);
        for (double zoom : lone ? ZOOMS_OF_ONE_TIP : zooms) {
          if (lone || tight / zoom >= LEAST_SIZE) {
            attempts.add(
                new Attempt(
                    format,
                    labelSize,
                    zoom,
                    penalty + (SMALL_MAP_PENALTY + ZOOM_PENALTY) * StrictMath.log(zoom)));
          }
        }
      }
    }
    attempts.sort(Comparator.comparingDouble(Attempt::penalty));
    return attempts;
  }

  /** The piece in this way, with its frame wider still by a factor. */
  Scene scene(Content content, double widening, boolean nudged, Press press) {
    return new Scene(content, format, labelSize, zoom * widening, nudged, press);
  }
}
