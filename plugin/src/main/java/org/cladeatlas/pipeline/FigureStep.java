package org.cladeatlas.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.figure.Brief;
import org.cladeatlas.core.figure.FigureLayout;
import org.cladeatlas.core.figure.FigurePlan;
import org.cladeatlas.core.figure.FigurePlanner;
import org.cladeatlas.core.figure.Maps;
import org.cladeatlas.core.figure.groups.Groups;
import org.cladeatlas.core.figure.groups.Spread;
import org.cladeatlas.core.figure.maps.Focus;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.PlaceNames;
import org.cladeatlas.core.layout.TipNames;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.Categories;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.trait.Trait;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.folder.ResultFiles;
import org.cladeatlas.options.FigureGroup;
import org.cladeatlas.options.LookGroup;
import org.cladeatlas.options.MapGroup;
import org.cladeatlas.options.Settings;
import org.cladeatlas.options.TreeGroup;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.sheet.FigureSheet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Steps 4 and 5 for a figure, whose pages are its groups. */
final class FigureStep {
  private static final String AUTO = "auto";
  private static final String NONE = "none";

  /** As a share of the sheet. */
  private static final double NOTICED_BLANK = 0.15;

  private FigureStep() {}

  static FigurePlan plan(
      ProjectStep.Projected projected,
      TipColumns table,
      Look look,
      Typeface typeface,
      Ground ground,
      Settings settings,
      Monitor monitor) {
    monitor.progress("Choosing the groups", 0);
    Overview overview = projected.overviews().get(0);
    Focus whole =
        Focus.ofWhole(
            projected.plane().sites(), projected.framed(), projected.plane().extent(), ground);
    Brief brief =
        new Brief(
            overview,
            whole,
            look,
            ground,
            FigureGroup.figure(settings),
            (key, width) -> FigureSheet.keyHeight(key, width, typeface));
    return FigurePlanner.plan(brief, groups(projected, table, look, settings, monitor), monitor);
  }

  private static Groups groups(
      ProjectStep.Projected projected,
      TipColumns table,
      Look look,
      Settings settings,
      Monitor monitor) {
    Overview overview = projected.overviews().get(0);
    String asked = settings.find(FigureGroup.GROUPS);
    String flag = FigureGroup.GROUPS.flag();
    Tree tree = overview.tree();

    Trait trait = look.trait();
    String title = trait == null ? null : trait.title();
    if (asked == null && title != null && trait != null && trait.scale() instanceof Categories) {
      Groups byColour = Groups.ofColumn(table, table.require(title, flag));
      if (byColour.values() <= Groups.MOST) {
        return byColour;
      }
    }
    String word = asked == null ? AUTO : asked.strip();
    if (word.equalsIgnoreCase(AUTO)) {
      // A far outgroup would else decide the groups, though it is not even on the map.
      Set<Coordinate> near =
          projected.framed().stream().map(Site::place).collect(Collectors.toSet());
      Spread framed =
          Spread.ofSites(
              overview.sites().stream()
                  .map(own -> own.stream().filter(site -> near.contains(site.place())).toList())
                  .toList());
      return distinct(
          Groups.chosen(tree, framed, trait == null ? look.palette().size() : Groups.MOST, monitor),
          trait);
    }
    if (word.equalsIgnoreCase(NONE)) {
      return Groups.none(tree);
    }
    if (word.matches("[-+]?\\d{1,9}") && table.find(word).isEmpty()) {
      int count = Integer.parseInt(word);
      if (count < 1 || count > Groups.MOST) {
        throw new InputException(
            flag
                + " must be from 1 to "
                + Groups.MOST
                + ", not "
                + count
                + ". For more parts, use the book command.");
      }
      return distinct(
          Groups.exactly(count, tree, Spread.ofSites(overview.sites()), monitor), trait);
    }
    Groups groups = Groups.ofColumn(table, table.require(word, flag));
    if (groups.values() == 0 || groups.values() > Groups.MOST) {
      throw new InputException(
          flag
              + ": column "
              + Words.quote(word)
              + " has "
              + Words.count(groups.values(), "value")
              + ", and a figure has 1 to "
              + Groups.MOST
              + " groups. Choose another column, or show this one with --traits or --color-by.");
    }
    return groups;
  }

  /** Our letters must not be taken for the user's own clades A, B and C. */
  private static Groups distinct(Groups chosen, @Nullable Trait trait) {
    boolean clash =
        trait != null
            && trait.scale() instanceof Categories categories
            && !Collections.disjoint(categories.swatches().keySet(), chosen.names());
    return clash ? chosen.numbered() : chosen;
  }

  static AtlasLayout draw(
      FigurePlan plan,
      ReadStep.Read read,
      Samples samples,
      ProjectStep.Projected projected,
      Settings settings) {
    String credit =
        settings.get(MapGroup.BASEMAP).stream()
            .map(
                file ->
                    file.equals(MapGroup.BUILT_IN)
                        ? "GSHHG and Natural Earth"
                        : String.valueOf(file.getFileName()))
            .collect(Collectors.joining(", "));
    boolean namesPlaces =
        settings.get(MapGroup.PLACE_NAMES) == PlaceNames.AUTO && !credit.isEmpty();
    if (namesPlaces) {
      credit += ", with names from GeoNames (CC BY 4.0)";
    }
    return FigureLayout.of(
        plan,
        namesPlaces,
        projected.plane().system().name(),
        credit,
        omitted(read, samples, settings));
  }

  /** How the tree that is drawn differs from the one in the file. */
  private static List<String> omitted(ReadStep.Read read, Samples samples, Settings settings) {
    List<String> sentences = new ArrayList<>();
    int cut = read.whole().tipCount() - read.tree().tipCount();
    if (cut > 0) {
      sentences.add("Cut from the tree: " + Words.count(cut, "tip") + ".");
    }
    if (!samples.unmatchedTips().isEmpty()) {
      sentences.add(
          "Left out for lack of a site: "
              + Words.count(samples.unmatchedTips().size(), "tip")
              + ".");
    }
    if (settings.isGiven(TreeGroup.COLLAPSE_BY)) {
      sentences.add(
          "Clades that agree in " + settings.get(TreeGroup.COLLAPSE_BY) + " are drawn as one tip.");
    }
    if (settings.isGiven(TreeGroup.MIN_SUPPORT)) {
      sentences.add(
          "Nodes with support below "
              + Words.number(settings.get(TreeGroup.MIN_SUPPORT))
              + " are collapsed.");
    }
    return sentences;
  }

  /** What the sheet has, and what it lacks, for the summary. */
  static List<String> advice(FigurePlan plan, Settings settings) {
    List<String> lines = new ArrayList<>();
    if (plan.groups().column() == null && plan.groups().count() > 1) {
      lines.add(
          "The groups were chosen by geography, and explain "
              + Math.round(100 * plan.explained())
              + "% of the tips' spread.");
    }
    lines.add(
        "The sheet is "
            + Math.round(plan.sheet().width() * Measures.MM_PER_POINT)
            + " by "
            + Math.round(plan.sheet().height() * Measures.MM_PER_POINT)
            + " mm, with "
            + (plan.leaders()
                ? "leaders and " + Words.count(plan.totalCrossings(), "crossing")
                : plan.hasCloseUps() ? Words.count(plan.closeUps().size(), "close-up") : "one map")
            + ". "
            + ResultFiles.CAPTION
            + " is a draft of its caption.");
    if (!plan.naming().printed() && settings.get(LookGroup.TIP_LABELS) == TipNames.AUTO) {
      lines.add(
          "The tips' names do not fit, and are left out. 'cladeatlas book' prints them all, as a supplement.");
    }
    if (plan.sheet().blank() > NOTICED_BLANK && plan.naming().printed()) {
      lines.add(
          "The tips' names make the tree much higher than its map. To fill the sheet, try --tip-labels none"
              + (settings.get(FigureGroup.MAPS) == Maps.EACH
                  ? "."
                  : ", or groups with --maps each."));
    }
    return lines;
  }
}
