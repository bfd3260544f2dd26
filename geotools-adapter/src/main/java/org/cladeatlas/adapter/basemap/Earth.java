package org.cladeatlas.adapter.basemap;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The levels of the built-in base map, from the finest, each opened when it is first needed. */
final class Earth {
  /** How far each level's lines may stray. tools/convert_basemap.py has the same list. */
  private static final int[] TOLERANCE_METRES = {80, 220, 500, 1100, 2400, 5200, 11_500, 25_000};

  static final int COARSEST = TOLERANCE_METRES.length - 1;

  private final Map<String, EarthLevel> opened = new ConcurrentHashMap<>();

  /** The coarsest level that strays no more than this, or else the finest. */
  static int levelFor(double metres) {
    int level = 0;
    while (level < COARSEST && TOLERANCE_METRES[level + 1] <= metres) {
      level++;
    }
    return level;
  }

  static int toleranceMetres(int level) {
    return TOLERANCE_METRES[level];
  }

  EarthLevel level(int level) {
    return opened.computeIfAbsent(TOLERANCE_METRES[level] + "m", EarthLevel::new);
  }
}
