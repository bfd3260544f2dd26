package org.cladeatlas.core.layout.look;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.Quantities;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.trait.Years;
import org.cladeatlas.core.tree.Tree;

/**
 * The dates that the tips carry in one place, as decimal years by their names.
 *
 * @param source that place, in words that follow "the dates in"
 */
public record SampleDates(String source, Map<String, Double> byTip) {
  private static final Pattern OF_DATES =
      Pattern.compile("(?i).*(date|year|time|collect|sampled).*");
  private static final Pattern ENDING =
      Pattern.compile(".*[_|/ @](\\d{4}(?:\\.\\d+|-\\d\\d(?:-\\d\\d)?)?)");

  /** In years, and as a share of the dates' span: what rounding does to a date or a length. */
  private static final double SLACK = 0.01;

  private static final double SHARE_OF_SPAN = 0.02;

  /** Programs estimate the dates of some tips, so not all need to fit. */
  private static final double MOST = 0.6;

  /** Those in an annotation. */
  public static SampleDates ofAnnotation(Tree tree, String name) {
    Map<String, String> cells = new HashMap<>();
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      cells.put(tree.tipName(tip), tree.annotations(tree.tipNode(tip)).getOrDefault(name, ""));
    }
    return of(Words.quote(name), cells);
  }

  /** Those of each column that is headed like a date. */
  public static List<SampleDates> ofColumns(TipColumns table) {
    List<SampleDates> all = new ArrayList<>();
    for (int column = 0; column < table.names().size(); column++) {
      int at = column;
      if (OF_DATES.matcher(table.name(column)).matches()) {
        Map<String, String> cells = new HashMap<>();
        table
            .rows()
            .forEach(
                (tip, rows) ->
                    rows.forEach(row -> cells.putIfAbsent(tip, TipColumns.cell(tip, row, at))));
        all.add(of(Words.quote(table.name(column)), cells));
      }
    }
    return all;
  }

  /** Those at the ends of the tips' names, where BEAST takes them from. */
  public static SampleDates ofNames(Tree tree) {
    Map<String, String> cells = new HashMap<>();
    tree.tipNames().stream()
        .map(ENDING::matcher)
        .filter(Matcher::matches)
        .forEach(name -> cells.put(name.group(), name.group(1)));
    return of("the tips' names", cells);
  }

  private static SampleDates of(String source, Map<String, String> cells) {
    Quantities column = Quantities.of(cells.values());
    Map<String, Double> byTip = new HashMap<>();
    cells.forEach(
        (tip, cell) -> byTip.put(tip, column == null ? Years.of(cell) : column.valueOf(cell)));
    byTip.values().removeIf(date -> date.isNaN());
    return new SampleDates(source, byTip);
  }

  /** The years from the first date to the last. */
  double span() {
    return byTip.isEmpty() ? 0 : Collections.max(byTip.values()) - Collections.min(byTip.values());
  }

  /** Whether so many dates differ that they cannot fit the branch lengths by chance. */
  public boolean areTelling() {
    return byTip.values().stream().distinct().count() > 2 && span() > 5 * SLACK;
  }

  /** The date of age 0, or NaN if the dates do not fit the tips' ages in years. */
  double present(Map<String, Double> ages) {
    return present(ages, SHARE_OF_SPAN);
  }

  /** The same, for dates that may lie this share of their span from their tips. */
  public double present(Map<String, Double> ages, double share) {
    // Many tips of one date and age would fit by themselves, so each date counts once.
    Map<Double, Double> byDate = new HashMap<>();
    byTip.forEach(
        (tip, date) -> {
          if (ages.containsKey(tip)) {
            byDate.merge(date, date + ages.get(tip), Math::min);
          }
        });
    double[] presents = byDate.values().stream().mapToDouble(date -> date).sorted().toArray();
    if (presents.length == 0) {
      return Double.NaN;
    }
    double median = presents[presents.length / 2];
    double slack = SLACK + share * span();
    long fitting =
        Arrays.stream(presents).filter(present -> Math.abs(present - median) <= slack).count();
    return fitting > MOST * presents.length ? median : Double.NaN;
  }
}
