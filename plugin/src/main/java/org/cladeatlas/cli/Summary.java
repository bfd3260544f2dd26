package org.cladeatlas.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cladeatlas.Report;
import org.cladeatlas.core.paging.Coloring;
import org.cladeatlas.core.paging.PagingOptions;
import org.cladeatlas.core.text.Words;

/** The few lines that {@code map} prints when it is done. */
final class Summary {
  private static final int MANY_PAGES = 10;

  private Summary() {}

  static List<String> lines(Report report, PagingOptions options, Path folder) {
    List<String> lines = new ArrayList<>(report.understood());
    lines.add(
        Words.count(report.tips(), "tip")
            + " on "
            + Words.count(report.pages(), "page")
            + " with "
            + Words.count(report.crossings(), "crossing")
            + ", tree at the "
            + report.side().name().toLowerCase(Locale.ROOT)
            + ": "
            + proof(report, options.maxPages().isPresent()));
    List<Long> curve = report.tradeoff();
    if (!curve.isEmpty()) {
      lines.add(
          IntStream.range(0, curve.size())
              .mapToObj(index -> (index + 1) + ": " + curve.get(index))
              .collect(Collectors.joining(", ", "Trade-off (pages: crossings): ", "")));
    }
    if (report.pages() > MANY_PAGES) {
      lines.add(
          "For fewer pages, --max-pages 10 keeps the fewest crossings, and --tradeoff shows what each number costs"
              + (options.coloring() == Coloring.CLADES ? "; or try --coloring free." : "."));
    }
    lines.add(
        "Wrote "
            + Words.count(report.files().size(), "file")
            + " to "
            + folder
            + ". Open atlas.qgz in QGIS.");
    return lines;
  }

  private static String proof(Report report, boolean budgeted) {
    if (report.optimal()) {
      return "proven optimal.";
    }
    long gap = (budgeted ? report.crossings() : report.pages()) - report.lowerBound();
    String noun = budgeted ? "crossing" : "page";
    if (gap == 0) {
      return "the fewest "
          + noun
          + "s, but --time-limit left "
          + (report.tradeoff().isEmpty() ? "the shortest leaders" : "the trade-off")
          + " unproven.";
    }
    return "not proven. The lower bound is "
        + Words.count(report.lowerBound(), noun)
        + ", so this is at most "
        + gap
        + " above the optimum. A longer --time-limit may narrow that.";
  }
}
