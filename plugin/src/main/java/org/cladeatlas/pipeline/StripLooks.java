package org.cladeatlas.pipeline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.core.trait.StripChoice;
import org.cladeatlas.core.trait.Strips;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.trait.Trait;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.edit.Collapse;
import org.cladeatlas.options.FigureGroup;
import org.cladeatlas.options.LookGroup;
import org.cladeatlas.options.Settings;
import org.cladeatlas.options.TreeGroup;
import org.jspecify.annotations.Nullable;

/** Settles {@code --traits} and {@code --bars}. */
final class StripLooks {
  private final Settings settings;
  private final TipColumns uncollapsed;
  private final StripChoice choice;

  /** Takes the samples before and after any clades were collapsed. */
  StripLooks(Samples matched, Samples samples, TipColumns table, Declarations declared) {
    settings = declared.settings();
    boolean collapsed = settings.isGiven(TreeGroup.COLLAPSE_BY);
    uncollapsed = collapsed ? Looks.columns(matched) : table;
    choice =
        new StripChoice(
                collapsed ? withOriginalRows(samples.tree()) : table,
                settings.find(LookGroup.TRAITS),
                settings.find(LookGroup.BARS),
                settings.find(LookGroup.COLORS))
            .following(declared.styles());
  }

  /** A collapsed clade's own rows keep only the values that its tips share. */
  private TipColumns withOriginalRows(Tree collapsed) {
    List<List<List<@Nullable Object>>> originals = List.copyOf(uncollapsed.rows().values());
    Map<String, List<List<@Nullable Object>>> rows = new LinkedHashMap<>();
    for (int tip = 0, first = 0; tip < collapsed.tipCount(); tip++) {
      String name = collapsed.tipName(tip);
      int end =
          first + (uncollapsed.rows().containsKey(name) ? 1 : Collapse.countOf(collapsed, tip));
      rows.put(name, originals.subList(first, end).stream().flatMap(List::stream).toList());
      first = end;
    }
    return new TipColumns(uncollapsed.names(), rows);
  }

  /** The part of {@code --colors} that is for the markers. */
  @Nullable String colorsLeft() {
    return choice.colorsLeft(settings.find(LookGroup.COLOR_BY));
  }

  /** The markers show the bars, unless a trait or the groups colour them. */
  Strips strips(@Nullable Trait markers, List<String> palette, List<String> warnings) {
    String groups = settings.find(FigureGroup.GROUPS);
    boolean pies = markers == null && (groups == null || groups.strip().equalsIgnoreCase("none"));
    return choice.strips(uncollapsed, markers, pies, palette, warnings);
  }
}
