package org.cladeatlas.core.layout.look;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.MarkerShape;
import org.cladeatlas.core.tree.SupportScale;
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
  private final double[] thresholds;
  private final SupportScale scale;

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
    thresholds = given.stream().mapToDouble(SupportScale::percent).sorted().distinct().toArray();
    scale = new SupportScale(tree).required("--support-dots");
  }

  /** The thresholds that papers use on a tree's scale; null if it has no support on either. */
  public static @Nullable SupportDots usual(Tree tree) {
    SupportScale scale = new SupportScale(tree);
    return scale.isUsable()
        ? new SupportDots(scale.hasOnlyFractions() ? List.of(0.95) : List.of(70.0, 95.0), tree)
        : null;
  }

  /**
   * The shade for a node's support, or null if it gets no dot. Of several figures the lowest
   * counts.
   */
  public @Nullable String shade(String support) {
    double lowest = scale.lowest(support);
    int reached = (int) Arrays.stream(thresholds).filter(threshold -> lowest >= threshold).count();
    return reached == 0 ? null : shades().get(reached - 1);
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
    boolean fractions = scale.hasOnlyFractions();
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
    boolean several = scale.hasSeveralFigures();
    return new Legend.Section(several ? "Support (lowest figure)" : "Support", null, entries);
  }
}
