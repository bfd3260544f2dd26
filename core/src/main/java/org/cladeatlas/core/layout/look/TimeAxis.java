package org.cladeatlas.core.layout.look;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.Ticks;
import org.cladeatlas.core.trait.Ticks.Tick;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.trait.Years;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tree's branch lengths as time.
 *
 * @param youngest the decimal year of the youngest tip in the user's file, or null to count ages
 * @param calendar whether that was given as a date, so that short times read as months and days
 * @param youngestDrawn the age of the youngest tip that is drawn
 */
public record TimeAxis(@Nullable Double youngest, boolean calendar, double youngestDrawn) {
  private static final Pattern YEAR = Pattern.compile("-?\\d{1,6}([.,]\\d+)?");

  private static final String AUSPICE_DATE = "num_date";
  private static final String AGES = "ages";

  /** A tree less high than this is more likely measured in substitutions than in years. */
  private static final double FEWEST_YEARS = 0.1;

  /** Without dates to go by, LSD dates all tips as 0 or 1. */
  private static final double EARLIEST_YEAR = 1000;

  /** Below this share of the tree's height, tips differ in age only by rounding. */
  private static final double ROUNDING = 1e-3;

  /** The axis for tips without any columns. */
  public static TimeAxis of(String given, Tree whole, Tree drawn, List<String> warnings) {
    return of(given, whole, drawn, new TipColumns(List.of(), Map.of()), warnings);
  }

  /**
   * The axis for the part of a tree that is drawn.
   *
   * @param given a year or a date; "ages"; or empty for ages, unless the tips have dates that fit
   * @param warnings is added to
   */
  public static TimeAxis of(
      String given, Tree whole, Tree drawn, TipColumns table, List<String> warnings) {
    double[] wholeAges = agesFrom(0, whole);
    int youngestTip =
        IntStream.range(0, whole.tipCount())
            .map(whole::tipNode)
            .boxed()
            .min(Comparator.comparingDouble(node -> wholeAges[node]))
            .orElseThrow();
    String own = whole.annotations(youngestTip).getOrDefault(AUSPICE_DATE, "");
    boolean ages = given.strip().equalsIgnoreCase(AGES);
    String text = given.isBlank() && YEAR.matcher(own).matches() ? own : ages ? "" : given.strip();
    boolean isYear = YEAR.matcher(text).matches();
    double year = isYear ? Double.parseDouble(text.replace(',', '.')) : Years.of(text);
    if (!text.isEmpty() && Double.isNaN(year)) {
      throw new InputException(
          "--time-axis: "
              + Words.quote(given)
              + " is not a year or a date. Give the youngest tip's as 2021.5 or 2021-07-02, or 'ages'.");
    }
    double[] drawnAges = agesFrom(0, drawn);
    Map<String, Double> byName = new HashMap<>();
    IntStream.range(0, whole.tipCount())
        .forEach(tip -> byName.put(whole.tipName(tip), wholeAges[whole.tipNode(tip)]));
    double offset =
        IntStream.range(0, drawn.tipCount())
            .filter(tip -> byName.containsKey(drawn.tipName(tip)))
            .mapToDouble(
                tip -> byName.getOrDefault(drawn.tipName(tip), 0.0) - drawnAges[drawn.tipNode(tip)])
            .findFirst()
            .orElse(0);
    if (offset > ROUNDING * wholeAges[0]) {
      warnings.add(
          "The tree's youngest tip, "
              + Words.quote(whole.label(youngestTip))
              + ", is not drawn. The time axis still counts from it.");
    }
    List<SampleDates> dates = new ArrayList<>(List.of(SampleDates.ofAnnotation(whole, "date")));
    dates.addAll(SampleDates.ofColumns(table));
    if (text.isEmpty() && !ages) {
      year = presentAmong(dates, whole, byName, warnings);
    }
    boolean datesOutlastTree = !ages && dates.get(0).span() > 2 * wholeAges[0];
    if (datesOutlastTree || (!Double.isNaN(year) && wholeAges[0] < FEWEST_YEARS)) {
      warnings.add(
          "The tree is only "
              + Words.number(new BigDecimal(wholeAges[0], new MathContext(2)).doubleValue())
              + " high, so its lengths are hardly years. If they are substitutions, use --branch-lengths in place of --time-axis.");
    }
    return new TimeAxis(Double.isNaN(year) ? null : year, given.isBlank() || !isYear, offset);
  }

  /**
   * The youngest tip's date, or NaN. The first dates are those of a dating program; the others must
   * prove by their fit that the tree was dated with them.
   */
  private static double presentAmong(
      List<SampleDates> dates, Tree whole, Map<String, Double> ages, List<String> warnings) {
    for (SampleDates each : dates) {
      double present = each.present(ages);
      if (!Double.isNaN(present)
          && (each.areTelling() || (each.equals(dates.get(0)) && present > EARLIEST_YEAR))) {
        warnings.add(
            "The time axis follows the dates in "
                + each.source()
                + "; --time-axis ages says otherwise.");
        return present;
      }
    }
    SampleDates named = SampleDates.ofNames(whole);
    if (named.areTelling() && !Double.isNaN(named.present(ages))) {
      warnings.add(
          "The time axis shows ages. The dates in "
              + named.source()
              + " fit the tree, and --time-axis "
              + Words.number(Math.rint(1000 * named.present(ages)) / 1000)
              + " shows years.");
    }
    return Double.NaN;
  }

  /** The age of each node of the tree that is drawn. */
  public double[] ages(Tree tree) {
    return agesFrom(youngestDrawn, tree);
  }

  /**
   * Tips keep their dates, which are data. So before a negative length it is the fork that moves.
   */
  private static double[] agesFrom(double youngestAge, Tree tree) {
    double[] depths = new double[tree.nodeCount()];
    for (int node = 1; node < depths.length; node++) {
      depths[node] =
          depths[tree.parent(node)] + (Double.isNaN(tree.length(node)) ? 0 : tree.length(node));
    }
    for (int node = depths.length - 1; node > 0; node--) {
      depths[tree.parent(node)] = Math.min(depths[tree.parent(node)], depths[node]);
    }
    double deepest = Arrays.stream(depths).max().orElseThrow();
    return Arrays.stream(depths).map(depth -> deepest - depth + youngestAge).toArray();
  }

  /** Round values between two ages, each with its age as its value. */
  public List<Tick> ticks(double young, double old, Predicate<List<Tick>> fits) {
    if (youngest == null) {
      return Ticks.between(young, old, false, fits);
    }
    double present = youngest;
    UnaryOperator<List<Tick>> asAges =
        years -> years.stream().map(tick -> new Tick(present - tick.value(), tick.text())).toList();
    return asAges.apply(
        Ticks.between(
            present - old, present - young, calendar, years -> fits.test(asAges.apply(years))));
  }

  public String caption() {
    return youngest == null ? "Age" : calendar ? "Date" : "Year";
  }
}
