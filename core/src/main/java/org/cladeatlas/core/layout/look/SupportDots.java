package org.cladeatlas.core.layout.look;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.MarkerShape;
import org.cladeatlas.core.tree.Support;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * Which nodes get a dot for their support, and in which shade. All values are compared as
 * percentages.
 */
public final class SupportDots {
  public static final double DIAMETER = 4;

  private static final List<List<String>> SHADES =
      List.of(
          List.of("#1a1a1a"),
          List.of("#ffffff", "#1a1a1a"),
          List.of("#ffffff", "#999999", "#1a1a1a"),
          List.of("#ffffff", "#bbbbbb", "#707070", "#1a1a1a"));
  private static final Pattern NUMBER =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\d.])([01]),(?=\\d)");
  private static final Pattern SEPARATOR = Pattern.compile("[/|,]");

  /** Against rounding in the last digit, as of 0.57 times 100. */
  private static final double SLACK = 1e-9;

  /** One of the figures of a label that has so many, as each comes from its own analysis. */
  private record Slot(int index, int of) {}

  private final double[] thresholds;
  private final Map<Slot, Double> greatest = new HashMap<>();

  /**
   * Learns the scale of each of a tree's figures.
   *
   * @param given each on the scale of 0 to 1 or of 0 to 100
   */
  public SupportDots(List<Double> given, Tree tree) {
    if (given.size() > SHADES.size()
        || !given.stream().allMatch(value -> value >= 0 && value <= 100)) {
      throw new InputException(
          "--support-dots takes one to four thresholds, from 0 to 1 or from 0 to 100, as in 70,95.");
    }
    thresholds =
        given.stream()
            .mapToDouble(
                value ->
                    value <= 1 ? BigDecimal.valueOf(value).movePointRight(2).doubleValue() : value)
            .sorted()
            .distinct()
            .toArray();
    for (int node = 0; node < tree.nodeCount(); node++) {
      double[] figures = figures(tree.isTip(node) ? "" : tree.support(node));
      for (int at = 0; at < figures.length; at++) {
        if (figures[at] > 100 + SLACK) {
          throw new InputException(
              "--support-dots: the tree has the support "
                  + Words.quote(tree.support(node))
                  + ", which is on neither the scale of 0 to 1 nor that of 0 to 100. Convert the values, or print them with --support.");
        }
        greatest.merge(
            new Slot(at, figures.length), Double.isNaN(figures[at]) ? 0 : figures[at], Math::max);
      }
    }
  }

  /** The thresholds that papers use on a tree's scale; null if it has no support on either. */
  public static @Nullable SupportDots usual(Tree tree) {
    double greatest =
        IntStream.range(0, tree.nodeCount())
            .filter(node -> !tree.isTip(node))
            .mapToObj(node -> figures(tree.support(node)))
            .flatMapToDouble(Arrays::stream)
            .filter(figure -> !Double.isNaN(figure))
            .max()
            .orElse(0);
    if (greatest <= 0 || greatest > 100 + SLACK) {
      return null;
    }
    return new SupportDots(greatest <= 1 + SLACK ? List.of(0.95) : List.of(70.0, 95.0), tree);
  }

  /** A star or NA is NaN, and says nothing. A dash or "less than" reaches no threshold. */
  private static double[] figures(String label) {
    if (!Support.isValue(label)) {
      return new double[0];
    }
    return SEPARATOR
        .splitAsStream(DECIMAL_COMMA.matcher(label).replaceAll("$1."))
        .map(String::strip)
        .mapToDouble(
            part -> {
              Matcher number = NUMBER.matcher(part);
              return part.startsWith("<") || part.startsWith("-")
                  ? -1
                  : number.find() ? Double.parseDouble(number.group()) : Double.NaN;
            })
        .toArray();
  }

  /**
   * The shade for a node's support, or null if it gets no dot. Of several figures the lowest
   * counts.
   */
  public @Nullable String shade(String support) {
    double[] figures = figures(support);
    double lowest =
        IntStream.range(0, figures.length)
            .mapToDouble(at -> figures[at] * (isFraction(new Slot(at, figures.length)) ? 100 : 1))
            .filter(value -> !Double.isNaN(value))
            .min()
            .orElse(-1);
    int reached =
        (int) Arrays.stream(thresholds).filter(threshold -> lowest + SLACK >= threshold).count();
    return reached == 0 ? null : shades().get(reached - 1);
  }

  private boolean isFraction(Slot slot) {
    return greatest.getOrDefault(slot, 0.0) <= 1 + SLACK;
  }

  private List<String> shades() {
    return SHADES.get(thresholds.length - 1);
  }

  /** From the highest threshold down, on the tree's own scale. */
  public Legend.Section legend() {
    return legend(DIAMETER);
  }

  /** The same for dots of another size. */
  public Legend.Section legend(double diameter) {
    boolean fractions = greatest.keySet().stream().allMatch(this::isFraction);
    List<Legend.Entry> entries = new ArrayList<>();
    for (int level = thresholds.length - 1; level >= 0; level--) {
      String text =
          fractions
              ? Words.number(BigDecimal.valueOf(thresholds[level]).movePointLeft(2).doubleValue())
              : Words.number(thresholds[level]) + "%";
      entries.add(
          Legend.Entry.marker(
              "\u2265 " + text, MarkerShape.CIRCLE, diameter, shades().get(level), Legend.INK));
    }
    boolean several = greatest.keySet().stream().anyMatch(slot -> slot.of > 1);
    return new Legend.Section(several ? "Support (lowest figure)" : "Support", null, entries);
  }
}
