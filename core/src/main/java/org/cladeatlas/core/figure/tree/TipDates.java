package org.cladeatlas.core.figure.tree;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cladeatlas.core.layout.look.TimeAxis;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.trait.Years;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a tree's lengths are time. They are years if the tips have dates that lie as far
 * apart as the tips do, which no tree of substitutions does by chance.
 */
public final class TipDates {
  private static final Pattern DECIMAL_YEAR = Pattern.compile("[12]\\d{3}(\\.\\d+)?");
  private static final Pattern END_OF_NAME = Pattern.compile(".*[_|/ @]([^_|/ @]+)");

  /** BEAST gives each node its age under this name. */
  private static final String AGE = "height";

  private static final int LEAST_DATED = 4;
  private static final double LEAST_DATED_SHARE = 0.8;

  /** How far a date may lie from its tip, as a share of the time between the first and the last. */
  private static final double SLACK = 0.1;

  private TipDates() {}

  /** An axis of years, or of ages where BEAST gave those; or null. */
  public static @Nullable TimeAxis axisOf(Tree tree, TipColumns table) {
    double[] ages = new TimeAxis(null, false, 0).ages(tree);
    List<IntFunction<String>> sources = new ArrayList<>();
    tree.tipAnnotationNames()
        .forEach(
            name -> sources.add(tip -> tree.annotations(tree.tipNode(tip)).getOrDefault(name, "")));
    IntStream.range(0, table.names().size())
        .forEach(column -> sources.add(tip -> cell(table, tree.tipName(tip), column)));
    sources.add(tip -> END_OF_NAME.matcher(tree.tipName(tip)).replaceFirst("$1"));
    for (IntFunction<String> source : sources) {
      TimeAxis axis = fitted(tree, ages, source);
      if (axis != null) {
        return axis;
      }
    }
    return ofAges(tree, ages);
  }

  private static String cell(TipColumns table, String tip, int column) {
    List<List<@Nullable Object>> rows = table.rows().getOrDefault(tip, List.of());
    return rows.isEmpty() ? "" : TipColumns.cell(tip, rows.get(0), column);
  }

  private static @Nullable TimeAxis fitted(Tree tree, double[] ages, IntFunction<String> dateOf) {
    DoubleSummaryStatistics dates = new DoubleSummaryStatistics();
    DoubleSummaryStatistics youngest = new DoubleSummaryStatistics();
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      String text = dateOf.apply(tip);
      double date =
          DECIMAL_YEAR.matcher(text).matches() ? Double.parseDouble(text) : Years.of(text);
      if (!Double.isNaN(date)) {
        dates.accept(date);
        youngest.accept(date + ages[tree.tipNode(tip)]);
      } else if (tip - dates.getCount() > (1 - LEAST_DATED_SHARE) * tree.tipCount()) {
        return null;
      }
    }
    boolean fits =
        dates.getCount() >= LEAST_DATED
            && youngest.getMax() - youngest.getMin() < SLACK * (dates.getMax() - dates.getMin());
    return fits ? new TimeAxis(youngest.getAverage(), ages[0] < 3, 0) : null;
  }

  private static @Nullable TimeAxis ofAges(Tree tree, double[] ages) {
    DoubleSummaryStatistics youngest =
        IntStream.range(0, tree.tipCount())
            .map(tree::tipNode)
            .mapToDouble(
                node -> Cells.number(tree.annotations(node).getOrDefault(AGE, "")) - ages[node])
            .summaryStatistics();
    boolean fits =
        youngest.getMax() - youngest.getMin() < SLACK * ages[0]
            && Math.abs(youngest.getMin()) < SLACK * ages[0];
    return fits ? new TimeAxis(null, false, 0) : null;
  }
}
