package org.cladeatlas.core.layout.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.TipLabels;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.Markers;
import org.cladeatlas.core.layout.plan.Tip;
import org.cladeatlas.core.trait.Categories;
import org.cladeatlas.core.trait.Gradient;
import org.cladeatlas.core.trait.MarkerShape;
import org.cladeatlas.core.trait.Swatch;
import org.cladeatlas.core.trait.Ticks;
import org.cladeatlas.core.trait.Trait;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** The sections of a legend that explain the sites. */
final class Legends {
  private static final double SWATCH = 6.5;

  /** Filled, since a hollow marker means a named place, and darker than the grey of no value. */
  private static final String SIZES = "#555555";

  private static final int RAMP_STEPS = 32;

  /** About how many digits fit along a ramp, gaps included. */
  private static final int RAMP_DIGITS = 24;

  private Legends() {}

  private static Legend.Entry entry(String text, Swatch swatch) {
    return Legend.Entry.marker(
        text, swatch.shape(), SWATCH * swatch.shape().enlargement(), swatch.colour(), null);
  }

  /** What the colours of a drawing mean, if that can be said. */
  static Optional<Legend.Section> colours(DrawingPlan plan, Cartography shared) {
    Trait trait = shared.look().trait();
    if (trait == null) {
      return pages(plan, shared);
    }
    if (trait.title() == null) {
      return Optional.empty();
    }
    Set<@Nullable Swatch> shown = new HashSet<>();
    for (Tip tip : plan.tips()) {
      shown.add(trait.of(tip.name()));
      tip.sites().forEach(site -> shown.add(shared.swatchOf(tip, site)));
    }
    plan.pointers()
        .forEach(pointer -> shown.add(shared.swatchOf(pointer.rank(), pointer.tips(), 0)));
    TipLabels words = shared.look().names().labels();
    List<Legend.Entry> entries = new ArrayList<>();
    if (trait.scale() instanceof Categories categories) {
      categories
          .swatches()
          .forEach(
              (value, swatch) -> {
                if (shown.contains(swatch)) {
                  entries.add(
                      entry(words.ofValue(value), swatch).about(new Legend.OfCategory(swatch)));
                }
              });
    }
    if (shown.contains(Swatch.MISSING)) {
      entries.add(entry("no value", Swatch.MISSING).about(new Legend.OfCategory(Swatch.MISSING)));
    }
    return Optional.of(
        new Legend.Section(
            trait.title(),
            trait.scale() instanceof Gradient gradient ? ramp(gradient) : null,
            entries));
  }

  private static Optional<Legend.Section> pages(DrawingPlan plan, Cartography shared) {
    List<String> palette = shared.look().palette();
    int pages = plan.tips().stream().mapToInt(Tip::page).max().orElse(0);
    if (plan.number() > 0 || plan.markers() != Markers.PIES || pages < 2 || palette.size() < 2) {
      return Optional.empty();
    }
    if (pages > palette.size()) {
      return Optional.of(
          new Legend.Section(
              "",
              null,
              List.of(
                  new Legend.Entry(
                      "Colours tell pages apart",
                      List.of(beside(-1, palette.get(0)), beside(1, palette.get(1)))))));
    }
    return Optional.of(
        new Legend.Section(
            "Pages",
            null,
            IntStream.rangeClosed(1, pages)
                .mapToObj(
                    page ->
                        entry(
                                Integer.toString(page),
                                Swatch.plain(shared.colourOfPage().apply(page), page))
                            .about(new Legend.OfPage(page)))
                .toList()));
  }

  private static Legend.Patch beside(int side, String colour) {
    Coordinate[] corners = MarkerShape.CIRCLE.corners(SWATCH);
    Arrays.stream(corners).forEach(corner -> corner.x += side * SWATCH / 3);
    return new Legend.Patch((Polygon) Rows.polygon(corners), colour, null);
  }

  static Legend.Ramp ramp(Gradient gradient) {
    List<Ticks.Tick> ticks =
        gradient.ticks(
            series -> {
              int longest =
                  series.stream().mapToInt(tick -> tick.text().length()).max().orElseThrow();
              return (gradient.position(series.get(1).value())
                              - gradient.position(series.get(0).value()))
                          * RAMP_DIGITS
                      >= longest + 2
                  || (series.size() == 2 && longest > RAMP_DIGITS - 2);
            });
    return new Legend.Ramp(
        IntStream.range(0, RAMP_STEPS)
            .mapToObj(step -> gradient.colourAt(step / (RAMP_STEPS - 1.0)))
            .toList(),
        ticks.stream()
            .map(tick -> new Legend.Tick(gradient.position(tick.value()), tick.text()))
            .toList());
  }

  /** One tip, the most that share a site, and a round number between. */
  static Legend.Section sizes(Piles piles, String title) {
    int most = piles.mostTips();
    int between = (int) Measures.roundDown(Math.max(1, most / 2.0));
    return new Legend.Section(
        title,
        null,
        IntStream.of(1, between, most)
            .distinct()
            .mapToObj(
                tips ->
                    Legend.Entry.marker(
                        Integer.toString(tips),
                        MarkerShape.CIRCLE,
                        piles.diameter(tips),
                        SIZES,
                        null))
            .toList());
  }
}
