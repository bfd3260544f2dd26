package org.cladeatlas.core.trait;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** Numbers or dates on a ramp of colours. */
public final class Gradient implements Scale {
  /** Values that differ only by rounding fall on one step, and so agree. */
  public static final int STEPS = 255;

  private final Quantities quantities;
  private final List<String> stops;
  private final double low;
  private final double high;

  Gradient(Quantities quantities, List<String> stops) {
    this.quantities = quantities;
    this.stops = stops;
    low = Collections.min(quantities.byCell().values());
    high = Collections.max(quantities.byCell().values());
  }

  @Override
  public Swatch of(String cell) {
    Double value = quantities.byCell().get(cell);
    if (value == null) {
      return Swatch.MISSING;
    }
    double step = Math.rint(position(value) * STEPS);
    return Swatch.plain(colourAt(step / STEPS), step);
  }

  /** The colour at a position from 0 to 1. */
  public String colourAt(double position) {
    return Colours.along(stops, position);
  }

  /** Where a value lies, from 0 to 1. */
  public double position(double value) {
    return high > low ? (value / 2 - low / 2) / (high / 2 - low / 2) : 0.5;
  }

  /** The finest round values that fit. */
  public List<Ticks.Tick> ticks(Predicate<List<Ticks.Tick>> fits) {
    return high > low
        ? Ticks.between(low, high, quantities.dates(), fits)
        : List.of(new Ticks.Tick(low, Collections.min(quantities.byCell().keySet())));
  }
}
