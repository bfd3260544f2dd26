package org.cladeatlas.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.paging.Paging;
import org.cladeatlas.core.paging.TipOrder;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.options.PagingGroup;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.Settings;
import org.cladeatlas.pipeline.Findings;

/** The few lines that {@code figure}, {@code book} and {@code map} print when they are done. */
final class Summary {
  private Summary() {}

  static List<String> lines(Findings found, Settings settings, Path folder) {
    Paging paging = found.paging();
    List<String> lines = new ArrayList<>(found.samples().understood());
    String counts =
        Words.count(paging.order().size(), "tip")
            + " on "
            + Words.count(paging.pages(), "page")
            + " with "
            + Words.count(paging.crossings(), "crossing");
    if (settings.product() == Product.FIGURE) {
      lines.add(
          Words.count(paging.order().size(), "tip")
              + " in "
              + Words.count(paging.pages(), "group")
              + ".");
    } else if (settings.product() == Product.BOOK) {
      lines.add(
          counts
              + (paging.optimal()
                  ? ": no book has fewer."
                  : ". Their labels alone need " + Words.count(paging.lowerBound(), "page") + "."));
    } else {
      lines.add(
          counts
              + ", tree at the "
              + found.side().name().toLowerCase(Locale.ROOT)
              + ": "
              + proof(found, settings));
      lines.add(
          "The overview, with all pages together, has "
              + Words.count(found.totalCrossings(), "crossing")
              + ".");
    }
    List<Long> curve = paging.tradeoff();
    if (!curve.isEmpty()) {
      lines.add(
          IntStream.range(0, curve.size())
              .mapToObj(index -> (index + 1) + ": " + curve.get(index))
              .collect(Collectors.joining(", ", "Trade-off (pages: crossings): ", "")));
    }
    lines.addAll(found.advice());
    String figures =
        Stream.of("atlas.pdf", "atlas.html")
            .filter(found.files()::contains)
            .map(name -> name + ", or ")
            .collect(Collectors.joining());
    lines.add(
        "Wrote "
            + Words.count(found.files().size(), "file")
            + " to "
            + folder
            + ". Open "
            + figures
            + "atlas.qgz in QGIS.");
    return lines;
  }

  private static String proof(Findings found, Settings settings) {
    Paging paging = found.paging();
    boolean budgeted = settings.isGiven(PagingGroup.MAX_PAGES);
    if (paging.optimal()) {
      return "proven optimal.";
    }
    long gap = (budgeted ? paging.crossings() : paging.pages()) - paging.lowerBound();
    String noun = budgeted ? "crossing" : "page";
    if (gap == 0 && settings.get(PagingGroup.ORDER) == TipOrder.CROSSINGS) {
      return "the fewest "
          + noun
          + "s for this order, which is not proven to have the fewest crossings.";
    }
    if (gap == 0) {
      return "the fewest "
          + noun
          + "s, with "
          + (paging.tradeoff().isEmpty() ? "the shortest leaders" : "the trade-off")
          + " not proven.";
    }
    return "not proven. The lower bound is "
        + Words.count(paging.lowerBound(), noun)
        + ", so this is at most "
        + gap
        + " above the optimum."
        + (found.lackedSolver() ? "" : " A longer --time-limit may narrow that.");
  }
}
