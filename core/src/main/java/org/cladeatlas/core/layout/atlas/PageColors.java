package org.cladeatlas.core.layout.atlas;

import java.util.Arrays;
import java.util.List;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.layout.plan.Tip;

/** Gives each page a colour. When they run out, pages that could be confused still differ. */
final class PageColors {
  private static final double NEIGHBOUR = 1e9;
  private static final double CROSSING = 1e3;
  private static final long MOST_PAIR_VISITS = 20_000_000;
  private static final int MOST_ROUNDS = 6;

  private PageColors() {}

  /**
   * The index of each page's colour, by page number from 1.
   *
   * @param size the size of the map, by which nearness is judged
   */
  static int[] assign(
      List<Tip> tips, List<List<Tip>> pages, int colours, double size, Leaders kind) {
    int[] colourOf = new int[pages.size() + 1];
    if (pages.size() <= colours) {
      Arrays.setAll(colourOf, page -> page - 1);
      return colourOf;
    }
    Arrays.fill(colourOf, -1);
    long leaders = tips.stream().mapToLong(tip -> Math.max(1, tip.anchors().size())).sum();
    long rounds = Math.max(1, Math.min(MOST_ROUNDS, MOST_PAIR_VISITS / (leaders * leaders)));
    for (int round = 0; round < rounds; round++) {
      for (int page = 1; page <= pages.size(); page++) {
        double[] clash = new double[colours];
        for (Tip tip : pages.get(page - 1)) {
          for (Tip other : tips) {
            if (other.page() != page && colourOf[other.page()] >= 0) {
              clash[colourOf[other.page()]] += confusion(tip, other, size, kind);
            }
          }
        }
        int best = 0;
        for (int colour = 1; colour < colours; colour++) {
          best = clash[colour] < clash[best] ? colour : best;
        }
        colourOf[page] = best;
      }
    }
    return colourOf;
  }

  private static double confusion(Tip tip, Tip other, double size, Leaders kind) {
    int apart = Math.abs(tip.rank() - other.rank());
    double alongEdge = apart == 1 ? NEIGHBOUR : 1.0 / apart;
    if (tip.anchors().isEmpty() || other.anchors().isEmpty()) {
      return alongEdge;
    }
    double away = 20 * tip.anchors().get(0).distance(other.anchors().get(0)) / size;
    return alongEdge + (tip.crosses(other, kind) ? CROSSING : 0) + 1 / (1 + away * away);
  }
}
