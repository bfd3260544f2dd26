package org.cladeatlas.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.label.LabelTemplate;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layout.LabelStyle;
import org.cladeatlas.core.layout.TipNames;
import org.cladeatlas.core.layout.atlas.SheetWidth;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.look.SupportDots;
import org.cladeatlas.core.layout.look.TimeAxis;
import org.cladeatlas.core.layout.look.TipLabels;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.ColorScale;
import org.cladeatlas.core.trait.Strips;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.trait.Trait;
import org.cladeatlas.core.trait.Traits;
import org.cladeatlas.core.tree.Support;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.edit.Collapse;
import org.cladeatlas.options.LookGroup;
import org.cladeatlas.options.PagingGroup;
import org.cladeatlas.options.Product;
import org.cladeatlas.options.Settings;
import org.cladeatlas.options.TreeGroup;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Typeface;
import org.jspecify.annotations.Nullable;

/** Settles the colours and the lettering, which the pages' sizes depend on. */
final class Looks {
  private Looks() {}

  static Typeface typeface(Settings settings) {
    return Typeface.of(settings.find(LookGroup.FONT), settings.find(LookGroup.FONT_SIZE));
  }

  /** Without names, if they were wanted only where they fit a map's width. */
  static Look fitting(Look look, ProjectStep.Projected projected, Settings settings) {
    return settings.product() == Product.MAP
            && settings.get(LookGroup.TIP_LABELS) == TipNames.AUTO
            && !SheetWidth.anyFits(projected.overviews(), look, LookGroup.layout(settings))
        ? look.withoutNames()
            .warning(
                "The tips' names do not fit --width, and are left out. The book command prints them all.")
        : look;
  }

  /** The whole tree is that before any tip was left out, from which its time is counted. */
  static Look of(
      Tree whole,
      Samples samples,
      TipColumns table,
      StripLooks beside,
      Typeface typeface,
      Declarations declared) {
    Settings settings = declared.settings();
    Tree tree = samples.tree();
    List<String> warnings = new ArrayList<>(declared.warnings());
    Traits traits =
        new Traits(
            table, beside.colorsLeft(), declared.styles(), Palette.PAGES, Palette.RAMP, warnings);
    Trait trait = traits.by(settings.find(LookGroup.COLOR_BY), settings.get(LookGroup.COLOR_SCALE));
    if (trait == null && settings.get(LookGroup.COLOR_SCALE) != ColorScale.AUTO) {
      warnings.add("--color-scale has no effect without --color-by.");
    }
    Strips strips = beside.strips(trait, traits.palette(), warnings);
    trait = strips.pies() ? Trait.plain(table, Palette.BACKBONE) : trait;
    String template = settings.find(LookGroup.LABEL);
    Map<String, String> texts =
        template == null
            ? Map.of()
            : LabelTemplate.parse(template, table).texts(collapsed(tree, settings), warnings);
    List<Double> thresholds = settings.find(LookGroup.SUPPORT_DOTS);
    String youngest = settings.find(LookGroup.TIME_AXIS);
    TimeAxis axis =
        youngest == null
            ? FigureDefaults.axis(tree, table, settings)
            : TimeAxis.of(youngest, whole, tree, table, warnings);
    if (settings.find(LookGroup.LABEL_STYLE) == LabelStyle.ITALIC && !typeface.hasItalic()) {
      warnings.add(
          "No italic was found for the font "
              + Words.quote(typeface.families().get(0))
              + ", so the names are upright.");
    }
    Look look =
        new Look(
            traits.palette(),
            trait == null && settings.product() != Product.FIGURE
                ? Palette.BACKBONE
                : Palette.DARK_BACKBONE,
            typeface,
            new Look.Names(
                new TipLabels(
                    texts,
                    FigureDefaults.labelStyle(tree, texts, settings),
                    Namings.pageGroups(table, settings))),
            trait,
            thresholds == null
                ? (Support.numbersForks(whole) ? null : FigureDefaults.dots(tree, settings))
                : thresholds.isEmpty() ? null : new SupportDots(thresholds, tree),
            axis,
            List.copyOf(warnings),
            strips);
    if (settings.get(LookGroup.TIP_LABELS) == TipNames.NONE) {
      return look.withoutNames();
    }
    // Until the order is known, each label is measured with the widest number that it may get.
    return PagingGroup.leaders(settings) == Leaders.NONE
        ? look.numbered(name -> tree.tipCount())
        : look;
  }

  private static Set<String> collapsed(Tree tree, Settings settings) {
    return IntStream.range(0, settings.isGiven(TreeGroup.COLLAPSE_BY) ? tree.tipCount() : 0)
        .filter(tip -> tree.annotations(tree.tipNode(tip)).containsKey(Collapse.COUNT))
        .mapToObj(tree::tipName)
        .collect(Collectors.toSet());
  }

  static TipColumns columns(Samples samples) {
    Tree tree = samples.tree();
    List<String> names = samples.columns().stream().map(Column::name).toList();
    List<List<List<@Nullable Object>>> byTip = new ArrayList<>();
    IntStream.range(0, tree.tipCount()).forEach(tip -> byTip.add(new ArrayList<>()));
    samples.sites().forEach(site -> byTip.get(site.tip()).add(site.values()));
    samples.unplacedValues().forEach((tip, values) -> byTip.get(tip).add(values));
    Map<String, List<List<@Nullable Object>>> rows = new LinkedHashMap<>();
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      rows.put(tree.tipName(tip), byTip.get(tip));
    }
    return new TipColumns(names, rows);
  }
}
