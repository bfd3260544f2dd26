package org.cladeatlas.core.trait;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Deals out colours so that, while they last, no two strips use the same. */
final class StripColours {
  /** From Paul Tol's muted, light and vibrant schemes, with neighbours far apart. None is grey. */
  private static final List<String> POOL =
      List.of(
          "#882255", "#ddcc77", "#44aa99", "#ffaabb", "#004488", "#bbcc33", "#aa4499", "#99ddff",
          "#cc3311", "#117733", "#ee8866", "#77aadd", "#997700", "#ee3377", "#225555", "#eedd88",
          "#cc6677", "#33bbee", "#663333", "#ccddaa");

  private static final List<List<String>> RAMPS =
      List.of(
          List.of("#fde0c0", "#f0803c", "#7a2604"),
          List.of("#d6e6f5", "#5a9fd4", "#0b2f6b"),
          List.of("#f8d9e8", "#d9609f", "#650a45"),
          List.of("#dcefd0", "#62b168", "#08431e"),
          List.of("#e4e0f2", "#9183c4", "#3a1078"));

  private static final double GOLDEN_TURN = 0.381966;

  private int dealt;
  private int ramps;

  /** So many different colours, none of them among those that are taken. */
  List<String> next(int count, Collection<String> taken) {
    Set<String> colours = new LinkedHashSet<>();
    for (int tried = 0; colours.size() < count; tried++) {
      String colour = tried < POOL.size() ? POOL.get(dealt++ % POOL.size()) : further(tried);
      if (!taken.contains(colour)) {
        colours.add(colour);
      }
    }
    return List.copyOf(colours);
  }

  private static String further(int number) {
    List<String> wheel =
        List.of("#f04040", "#d0d020", "#30c040", "#20c8d0", "#5050f0", "#d040e0", "#f04040");
    String hue = Colours.along(wheel, number * GOLDEN_TURN % 1);
    return Colours.along(List.of("#000000", hue, "#ffffff"), 0.3 + 0.2 * (number % 3));
  }

  List<String> nextRamp() {
    return RAMPS.get(ramps++ % RAMPS.size());
  }
}
