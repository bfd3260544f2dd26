package org.cladeatlas.core.tree;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;

/** Reads a tree's support values as percentages. Internal: not part of the supported API. */
public final class SupportScale {
  private static final Pattern NUMBER =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\d.])([01]),(?=\\d)");
  private static final Pattern SEPARATOR = Pattern.compile("[/|,]");

  /** Against rounding in the last digit, as of 0.57 times 100. */
  private static final double SLACK = 1e-9;

  /** One of the figures of a label that has so many, as each comes from its own analysis. */
  private record Slot(int index, int of) {}

  private final Map<Slot, Double> greatest = new HashMap<>();
  private String offScale = "";

  /** Learns the scale of each of a tree's figures. */
  public SupportScale(Tree tree) {
    for (int node = 0; node < tree.nodeCount(); node++) {
      double[] figures = figures(tree.isTip(node) ? "" : tree.support(node));
      for (int at = 0; at < figures.length; at++) {
        offScale = offScale.isEmpty() && figures[at] > 100 + SLACK ? tree.support(node) : offScale;
        greatest.merge(
            new Slot(at, figures.length), Double.isNaN(figures[at]) ? 0 : figures[at], Math::max);
      }
    }
  }

  /** A threshold on either scale, as a percentage. */
  public static double percent(double given) {
    return given <= 1 ? BigDecimal.valueOf(given).movePointRight(2).doubleValue() : given;
  }

  /** Whether there are values above 0, and none above 100. */
  public boolean isUsable() {
    return offScale.isEmpty() && greatest.values().stream().anyMatch(value -> value > 0);
  }

  /** Refuses values above 100, for the option that would compare them. */
  public SupportScale required(String flag) {
    if (!offScale.isEmpty()) {
      throw new InputException(
          flag
              + ": the tree has the support "
              + Words.quote(offScale)
              + ", which is on neither the scale of 0 to 1 nor that of 0 to 100. Convert the values, or print them with --support.");
    }
    return this;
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

  /** A label's lowest figure, to compare with a {@link #percent}; NaN if it has none. */
  public double lowest(String support) {
    double[] figures = figures(support);
    return IntStream.range(0, figures.length)
            .mapToDouble(at -> figures[at] * (isFraction(new Slot(at, figures.length)) ? 100 : 1))
            .filter(value -> !Double.isNaN(value))
            .min()
            .orElse(Double.NaN)
        + SLACK;
  }

  private boolean isFraction(Slot slot) {
    return greatest.getOrDefault(slot, 0.0) <= 1 + SLACK;
  }

  /** Whether all figures are from 0 to 1. */
  public boolean hasOnlyFractions() {
    return greatest.keySet().stream().allMatch(this::isFraction);
  }

  public boolean hasSeveralFigures() {
    return greatest.keySet().stream().anyMatch(slot -> slot.of > 1);
  }
}
