package org.cladeatlas.core.layout.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.look.TipLabels;
import org.cladeatlas.core.layout.plan.Tip;
import org.cladeatlas.core.trait.Categories;
import org.cladeatlas.core.trait.Gradient;
import org.cladeatlas.core.trait.MarkerShape;
import org.cladeatlas.core.trait.Scale;
import org.cladeatlas.core.trait.Shares;
import org.cladeatlas.core.trait.Strip;
import org.cladeatlas.core.trait.Swatch;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** The sections of a legend that explain the strips and bars. */
final class StripLegends {
  private static final double SWATCH = 6.5;
  private static final Legend.Entry BLANK = square("no value", Legend.PAPER, "#8c8c8c");

  private StripLegends() {}

  /** Of what some tips show. A strip in the markers' own colours has their section. */
  static List<Legend.Section> of(List<Tip> tips, Look look) {
    List<Legend.Section> sections = new ArrayList<>();
    Shares bars = look.strips().bars();
    if (bars != null) {
      sections.add(bars(bars, tips, look));
    }
    for (List<Strip> alike : look.strips().byLegend()) {
      if (look.trait() == null || !look.trait().scale().equals(alike.get(0).scale())) {
        sections.add(section(alike, tips, look));
      }
    }
    return sections;
  }

  private static Legend.Section bars(Shares bars, List<Tip> tips, Look look) {
    List<Legend.Entry> entries = new ArrayList<>();
    for (String name : bars.names()) {
      entries.add(
          square(look.names().labels().printed(name), bars.colours().get(entries.size()), null));
    }
    boolean pies = look.strips().pies();
    if (pies
        && tips.stream()
            .anyMatch(tip -> !tip.sites().isEmpty() && bars.ofTip(tip.name()).isEmpty())) {
      entries.add(
          Legend.Entry.marker(
              "no value", MarkerShape.CIRCLE, SWATCH, Swatch.MISSING.colour(), null));
    }
    return new Legend.Section(pies ? "Bars and pies" : "Bars", null, entries);
  }

  /** For strips that share their colours. */
  private static Legend.Section section(List<Strip> strips, List<Tip> tips, Look look) {
    Set<String> shown = new HashSet<>();
    boolean blank = false;
    for (Strip strip : strips) {
      for (Tip tip : tips) {
        strip.of(tip.name()).forEach(part -> shown.add(part.colour()));
        blank |= strip.of(tip.name()).isEmpty();
      }
    }
    TipLabels words = look.names().labels();
    Scale scale = strips.get(0).scale();
    List<Legend.Entry> entries = new ArrayList<>();
    if (scale instanceof Categories categories) {
      categories
          .swatches()
          .forEach(
              (value, swatch) -> {
                if (shown.contains(swatch.colour())) {
                  entries.add(square(words.ofValue(value), swatch.colour(), null));
                }
              });
    }
    if (blank) {
      entries.add(BLANK);
    }
    List<String> names = strips.stream().map(Strip::name).toList();
    boolean together =
        Collections.indexOfSubList(look.strips().traits().stream().map(Strip::name).toList(), names)
            >= 0;
    return new Legend.Section(
        words.printed(together ? CellRows.span(names) : String.join(", ", names)),
        scale instanceof Gradient gradient ? Legends.ramp(gradient) : null,
        entries);
  }

  private static Legend.Entry square(String text, String fill, @Nullable String outline) {
    Polygon square =
        (Polygon)
            Rows.SHAPES.toGeometry(new Envelope(-SWATCH / 2, SWATCH / 2, -SWATCH / 2, SWATCH / 2));
    return new Legend.Entry(text, List.of(new Legend.Patch(square, fill, outline)));
  }
}
