package org.cladeatlas.pipeline;

import java.util.Map;
import org.cladeatlas.core.figure.tree.ShortNames;
import org.cladeatlas.core.figure.tree.TipDates;
import org.cladeatlas.core.layout.LabelStyle;
import org.cladeatlas.core.layout.look.SupportDots;
import org.cladeatlas.core.layout.look.TimeAxis;
import org.cladeatlas.core.layout.look.TipLabels;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.options.LookGroup;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.Settings;
import org.jspecify.annotations.Nullable;

/** What a figure shows of its tree without being asked. A map and a book show none of it. */
final class FigureDefaults {
  private FigureDefaults() {}

  /** Without branch lengths, if the tree has none that are real. */
  static Settings suiting(ReadStep.Read read, Settings settings) {
    boolean unasked = wantsDates(settings) && !settings.isGiven(LookGroup.TIME_AXIS);
    return unasked && (read.hasCounts() || !read.tree().hasLengths())
        ? settings.with(LookGroup.BRANCH_LENGTHS, false)
        : settings;
  }

  static @Nullable SupportDots dots(Tree tree, Settings settings) {
    boolean printed = settings.get(LookGroup.SUPPORT);
    return settings.product() == Product.FIGURE && !printed ? SupportDots.usual(tree) : null;
  }

  /** Asking for the branch lengths asks for their plain scale. */
  static boolean wantsDates(Settings settings) {
    return settings.product() == Product.FIGURE && !settings.isGiven(LookGroup.BRANCH_LENGTHS);
  }

  static @Nullable TimeAxis axis(Tree tree, TipColumns table, Settings settings) {
    return wantsDates(settings) ? TipDates.axisOf(tree, table) : null;
  }

  /** Journals set species in italics. */
  static LabelStyle labelStyle(Tree tree, Map<String, String> texts, Settings settings) {
    LabelStyle given = settings.find(LookGroup.LABEL_STYLE);
    if (given != null) {
      return given;
    }
    boolean species =
        ShortNames.areSpecies(tree.tipNames(), new TipLabels(texts, LabelStyle.PLAIN));
    return species ? LabelStyle.ITALIC : LabelStyle.PLAIN;
  }
}
