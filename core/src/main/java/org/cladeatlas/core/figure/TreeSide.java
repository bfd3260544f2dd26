package org.cladeatlas.core.figure;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.figure.FigurePlan.Naming;
import org.cladeatlas.core.figure.sheet.Needs;
import org.cladeatlas.core.figure.tree.GroupBand;
import org.cladeatlas.core.figure.tree.ShortNames;
import org.cladeatlas.core.figure.tree.TipMarks;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.TipNames;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.look.TipLabels;
import org.cladeatlas.core.layout.rows.Bands;
import org.cladeatlas.core.layout.rows.ScaleRows;

/** Measures the tree's side of a figure, in points. */
final class TreeSide {
  /** Shares of the sheet's width. The least leaves 30% once the root's stem is taken off. */
  private static final List<Double> BRANCHES = List.of(0.32, 0.36, 0.40, 0.44);

  /** The share of the width that names may take at the larger size, and at all. */
  private static final double ROOMY_NAMES = 0.22;

  private static final double WIDEST_NAMES = 0.38;

  /** So many of the names may be shortened in the middle, to save the rest. */
  private static final double SHORTENED = 0.1;

  private static final double LARGER_TEXT = 7;

  /** From tip to tip, in multiples of the names' size. */
  private static final double LEAST_LINE = 1.17;

  private static final double GOOD_LINE = 1.4;
  private static final double GOOD_BARE_PITCH = 3;

  private TreeSide() {}

  /** The ways to name the tips that the options allow, the best first. */
  static List<Naming> namings(Brief brief, boolean numbered) {
    FigureOptions options = brief.options();
    List<String> tips = brief.tree().tipNames();
    TipLabels given = brief.look().names().labels();
    ShortNames names =
        options.abbreviate() ? ShortNames.of(tips, given) : new ShortNames(given, "");
    // Until the order is known, each name is measured with the widest number that it may get.
    Look look = brief.look().named(names.labels()).numbered(tip -> numbered ? tips.size() : 0);
    double width = options.width() / Measures.MM_PER_POINT;
    double[] ems = tips.stream().mapToDouble(look::labelWidth).sorted().toArray();
    double widest = ems[ems.length - 1];
    double larger = look.size(LARGER_TEXT);
    double small = brief.smallText();
    List<Naming> namings = new ArrayList<>();
    if (options.names() != TipNames.NONE) {
      if (widest * larger <= ROOMY_NAMES * width
          && (tips.size() + 8) * GOOD_LINE * larger <= options.height() / Measures.MM_PER_POINT) {
        namings.add(new Naming(look, larger, names.meaning()));
      }
      double most = ems[(int) Math.ceil((1 - SHORTENED) * ems.length) - 1];
      if (widest * small <= WIDEST_NAMES * width) {
        namings.add(new Naming(look, small, names.meaning()));
      }
      if (most * small <= WIDEST_NAMES * width || options.names() == TipNames.ALL) {
        double room =
            Math.min(WIDEST_NAMES * width / small, Math.max(most, ROOMY_NAMES * width / small));
        namings.add(new Naming(look.withLabelsAtMost(room), small, names.meaning()));
      }
    }
    if (options.names() != TipNames.ALL) {
      namings.add(new Naming(brief.look().withoutNames(), small, ""));
    }
    return namings;
  }

  static Needs.Tips needs(Brief brief, Naming naming, boolean leaders, int groups) {
    Look look = naming.look();
    LayoutOptions layout = brief.options().layout();
    double width = brief.options().width() / Measures.MM_PER_POINT;
    double widest =
        brief.tree().tipNames().stream().mapToDouble(look::labelWidth).max().orElseThrow();
    double band = GroupBand.depth(groups, brief.smallText() + 1, leaders);
    List<Double> shares = layout.treeShare() == null ? BRANCHES : List.of(layout.treeShare());
    boolean measured = layout.branchLengths() && brief.tree().hasLengths();
    return new Needs.Tips(
        brief.tree().tipCount(),
        shares.stream().map(share -> share * width).toList(),
        Bands.ofTips(look, widest, naming.size()).depth()
            + band
            + TipMarks.of(look, leaders).depth(),
        Bands.headingRoom(look, false),
        measured ? ScaleRows.room(look) : 0,
        naming.printed() ? LEAST_LINE * naming.size() : 0,
        naming.printed() ? GOOD_LINE * naming.size() : GOOD_BARE_PITCH,
        leaders);
  }
}
