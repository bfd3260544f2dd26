package org.cladeatlas.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.core.layout.Sheets;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.paging.Coloring;
import org.cladeatlas.core.paging.Paging;
import org.cladeatlas.core.paging.TipOrder;
import org.cladeatlas.options.PagingGroup;
import org.cladeatlas.options.Settings;
import org.locationtech.jts.geom.Envelope;

/** What else the user might try, given how the pages came out. */
final class Advice {
  private static final int MANY_PAGES = 10;

  private Advice() {}

  static List<String> on(PageStep.Paged paged, Drawing overview, Settings settings) {
    if (paged instanceof PageStep.FigurePages figure) {
      return FigureStep.advice(figure.plan(), settings);
    }
    Paging paging = paged.paging();
    long lone =
        paging.pageOf().stream()
            .collect(Collectors.groupingBy(page -> page, Collectors.counting()))
            .values()
            .stream()
            .filter(tips -> tips == 1)
            .count();
    boolean manyLone = 4 * lone > paging.pages();
    if (paged instanceof PageStep.BookPages book) {
      return manyLone
              && book.overview().problem().sites().stream().anyMatch(sites -> sites.size() > 1)
          ? List.of(
              "Tips whose sites lie among each other's cannot share a page. For fewer pages, try --multi-site central.")
          : List.of();
    }
    List<String> advice = new ArrayList<>();
    if (paged.totalCrossings() >= paging.order().size()
        && paging.pages() > 1
        && settings.get(PagingGroup.ORDER) == TipOrder.PAGES) {
      advice.add(
          "For a less tangled overview, at the price of some more pages, try --order crossings.");
    }
    if (paging.pages() > MANY_PAGES) {
      advice.add(
          "For fewer pages, --max-pages 10 keeps the fewest crossings, and --tradeoff shows what each number costs"
              + (settings.get(PagingGroup.COLORING) == Coloring.CLADES
                  ? "; or try --coloring free."
                  : "."));
    }

    List<String> reasons = new ArrayList<>();
    if (manyLone) {
      reasons.add(lone + " of these pages " + (lone == 1 ? "holds" : "hold") + " one tip");
    }
    if (outgrowsA3(overview)) {
      reasons.add("the overview is larger than A3");
    }
    if (!reasons.isEmpty()) {
      advice.add(
          "As "
              + String.join(" and ", reasons)
              + ", try 'cladeatlas book': it needs far fewer pages, all A4.");
    }
    return List.copyOf(advice);
  }

  private static boolean outgrowsA3(Drawing drawing) {
    Envelope bounds = drawing.bounds();
    double mm = Measures.MM_PER_POINT / drawing.unit();
    return Stream.of(false, true)
        .noneMatch(
            turned ->
                bounds.getWidth() * mm <= Sheets.bodyWidth(Paper.A3, turned)
                    && bounds.getHeight() * mm <= Sheets.bodyHeight(Paper.A3, turned));
  }
}
