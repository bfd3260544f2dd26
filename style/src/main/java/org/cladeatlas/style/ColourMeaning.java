package org.cladeatlas.style;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.trait.Categories;
import org.cladeatlas.core.trait.Gradient;
import org.cladeatlas.core.trait.MarkerShape;
import org.cladeatlas.core.trait.Swatch;
import org.cladeatlas.core.trait.Ticks;
import org.cladeatlas.core.trait.Trait;

/** A category, or a stretch of a ramp, and the colours that stand for it on every page. */
public record ColourMeaning(String text, Set<String> colours, MarkerShape shape) {
  private static final int MOST_TICKS = 6;
  private static final int MOST_VALUES = 24;

  private ColourMeaning(String text, Swatch swatch) {
    this(text, Set.of(swatch.colour()), swatch.shape());
  }

  /** Those of the tips' colours. Colours that only tell pages apart have none. */
  public static List<ColourMeaning> ofTips(AtlasLayout atlas) {
    Trait trait = atlas.look().trait();
    List<ColourMeaning> meanings = new ArrayList<>();
    if (trait == null && atlas.montage() != null) {
      return groups(atlas.overview().legend());
    }
    if (trait == null || trait.title() == null) {
      return meanings;
    }
    if (trait.scale() instanceof Categories categories) {
      categories
          .swatches()
          .forEach(
              (value, swatch) ->
                  meanings.add(
                      new ColourMeaning(atlas.look().names().labels().ofValue(value), swatch)));
    } else if (trait.scale() instanceof Gradient gradient) {
      meanings.addAll(stretches(gradient));
    }
    meanings.add(new ColourMeaning("no value", Swatch.MISSING));
    return meanings;
  }

  /**
   * Those of the strips and bars: a column's values if its colours tell them, or else the column.
   */
  public static List<ColourMeaning> ofCells(List<Row> cells) {
    Map<String, Map<String, Set<String>>> values = new LinkedHashMap<>();
    for (Row cell : cells) {
      values
          .computeIfAbsent(Layer.CELLS.text(cell, Field.COLUMN), unused -> new HashMap<>())
          .computeIfAbsent(Layer.CELLS.text(cell, Field.COLOR), unused -> new TreeSet<>())
          .add(Layer.CELLS.text(cell, Field.VALUE));
    }
    List<ColourMeaning> meanings = new ArrayList<>();
    values.forEach(
        (column, byColour) -> {
          if (byColour.size() == 1 || byColour.size() > MOST_VALUES) {
            meanings.add(new ColourMeaning(column, byColour.keySet(), MarkerShape.CIRCLE));
          } else {
            byColour.entrySet().stream()
                .map(
                    each ->
                        new ColourMeaning(
                            column + ": " + String.join(", ", each.getValue()),
                            Swatch.plain(each.getKey(), 0)))
                .sorted(Comparator.comparing(ColourMeaning::text))
                .forEach(meanings::add);
          }
        });
    return meanings;
  }

  private static List<ColourMeaning> groups(Legend key) {
    return key.sections().stream()
        .flatMap(section -> section.entries().stream())
        .filter(entry -> entry.subject() instanceof Legend.OfPage)
        .map(
            entry -> new ColourMeaning(entry.text(), Swatch.plain(entry.swatch().get(0).fill(), 0)))
        .toList();
  }

  private static List<ColourMeaning> stretches(Gradient gradient) {
    List<Ticks.Tick> ticks = gradient.ticks(series -> series.size() <= MOST_TICKS);
    List<ColourMeaning> stretches = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    int step = 0;
    for (int at = 0; at <= ticks.size(); at++) {
      boolean last = at == ticks.size();
      double end =
          last
              ? Gradient.STEPS + 1
              : Math.rint(gradient.position(ticks.get(at).value()) * Gradient.STEPS);
      Set<String> colours = new HashSet<>();
      for (; step < Math.min(end, Gradient.STEPS + 1); step++) {
        colours.add(gradient.colourAt((double) step / Gradient.STEPS));
      }
      colours.removeIf(colour -> !taken.add(colour));
      String text =
          at == 0
              ? "under " + ticks.get(0).text()
              : ticks.get(at - 1).text() + (last ? " and over" : " to " + ticks.get(at).text());
      stretches.add(new ColourMeaning(text, colours, MarkerShape.CIRCLE));
    }
    return stretches;
  }
}
