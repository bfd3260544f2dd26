package org.cladeatlas.core.figure.tree;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cladeatlas.core.layout.look.SampleDates;
import org.cladeatlas.core.layout.look.TimeAxis;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a tree's lengths are time. They are years if the tips have dates that lie as far
 * apart as the tips do, which no tree of substitutions does by chance.
 */
public final class TipDates {
  /** BEAST gives each node its age under this name. */
  private static final String AGE = "height";

  private static final int LEAST_DATED = 4;

  /** How far a date may lie from its tip, as a share of the time between the first and the last. */
  private static final double SLACK = 0.1;

  private TipDates() {}

  /** An axis of years, or of ages where BEAST gave those; or null. */
  public static @Nullable TimeAxis axisOf(Tree tree, TipColumns table) {
    double[] ages = new TimeAxis(null, false, 0).ages(tree);
    Map<String, Double> byName = new HashMap<>();
    IntStream.range(0, tree.tipCount())
        .forEach(tip -> byName.put(tree.tipName(tip), ages[tree.tipNode(tip)]));
    List<SampleDates> sources = new ArrayList<>(List.of(SampleDates.ofAnnotation(tree, "date")));
    sources.addAll(SampleDates.ofColumns(table));
    sources.add(SampleDates.ofNames(tree));
    for (SampleDates dates : sources) {
      double present = dates.present(byName, SLACK / 2);
      if (dates.byTip().size() >= LEAST_DATED && dates.areTelling() && !Double.isNaN(present)) {
        return new TimeAxis(present, ages[0] < 3, 0);
      }
    }
    return ofAges(tree, ages);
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
