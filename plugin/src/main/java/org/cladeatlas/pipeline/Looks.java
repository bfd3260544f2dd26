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
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.look.SupportDots;
import org.cladeatlas.core.layout.look.TimeAxis;
import org.cladeatlas.core.layout.look.TipLabels;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.trait.Trait;
import org.cladeatlas.core.trait.Traits;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.edit.Collapse;
import org.cladeatlas.options.LookGroup;
import org.cladeatlas.options.PagingGroup;
import org.cladeatlas.options.Settings;
import org.cladeatlas.options.TreeGroup;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Typeface;
import org.jspecify.annotations.Nullable;

/** Settles the colours and the lettering, which the pages' sizes depend on. */
final class Looks {
  private Looks() {}

  /** The whole tree is that before any tip was left out, from which its time is counted. */
  static Look of(Tree whole, Samples samples, TipColumns table, Settings settings) {
    Tree tree = samples.tree();
    List<String> warnings = new ArrayList<>();
    Traits traits =
        new Traits(table, settings.find(LookGroup.COLORS), Palette.PAGES, Palette.RAMP, warnings);
    Trait trait = traits.by(settings.find(LookGroup.COLOR_BY));
    String template = settings.find(LookGroup.LABEL);
    Map<String, String> texts =
        template == null
            ? Map.of()
            : LabelTemplate.parse(template, table).texts(collapsed(tree, settings), warnings);
    List<Double> thresholds = settings.find(LookGroup.SUPPORT_DOTS);
    String youngest = settings.find(LookGroup.TIME_AXIS);
    TimeAxis axis = youngest == null ? null : TimeAxis.of(youngest, whole, tree, warnings);
    Look look =
        new Look(
            traits.palette(),
            trait == null ? Palette.BACKBONE : Palette.DARK_BACKBONE,
            Typeface.bundled()::width,
            new Look.Names(new TipLabels(texts, settings.get(LookGroup.LABEL_STYLE))),
            trait,
            thresholds == null ? null : new SupportDots(thresholds, tree),
            axis,
            List.copyOf(warnings));
    // Until the order is known, each label is measured with the widest number that it may get.
    return settings.get(PagingGroup.LEADERS) == Leaders.NONE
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
