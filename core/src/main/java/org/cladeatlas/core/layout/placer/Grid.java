package org.cladeatlas.core.layout.placer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Finds small things by place, while they come and go. */
public final class Grid<T> {
  private static final double CELL = 24;

  private final Function<T, Envelope> extent;
  private final Map<Long, List<T>> cells = new HashMap<>();

  /** For things that cover a few points. */
  public Grid(Function<T, Envelope> extent) {
    this.extent = extent;
  }

  public void add(T item) {
    for (long cell : cellsOf(extent.apply(item))) {
      cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(item);
    }
  }

  void remove(T item) {
    for (long cell : cellsOf(extent.apply(item))) {
      Objects.requireNonNull(cells.get(cell)).remove(item);
    }
  }

  /** The first thing that passes a test, which only things that reach into the box may pass. */
  public @Nullable T find(Envelope box, Predicate<T> test) {
    for (long cell : cellsOf(box)) {
      for (T item : cells.getOrDefault(cell, List.of())) {
        if (test.test(item)) {
          return item;
        }
      }
    }
    return null;
  }

  /** How many things pass such a test. */
  int count(Envelope box, Predicate<T> test) {
    Set<T> found = new HashSet<>();
    for (long cell : cellsOf(box)) {
      for (T item : cells.getOrDefault(cell, List.of())) {
        if (test.test(item)) {
          found.add(item);
        }
      }
    }
    return found.size();
  }

  private static long[] cellsOf(Envelope box) {
    int left = (int) Math.floor(box.getMinX() / CELL);
    int bottom = (int) Math.floor(box.getMinY() / CELL);
    int columns = (int) Math.floor(box.getMaxX() / CELL) - left + 1;
    long[] keys = new long[columns * ((int) Math.floor(box.getMaxY() / CELL) - bottom + 1)];
    Arrays.setAll(keys, at -> (left + at % columns) * 1_000_003L + bottom + at / columns);
    return keys;
  }
}
