package org.cladeatlas.core.layout.placer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Finds things by place, while they come and go. */
public final class Grid<T> {
  /** In printed points. */
  private static final double CELL = 24;

  /** Whatever covers more cells is kept in one of its own, which every search looks into. */
  private static final int MOST_CELLS = 64;

  private static final long LARGE = Long.MIN_VALUE;

  private final Function<T, Envelope> extent;
  private final double side;
  private final Map<Long, List<T>> cells = new HashMap<>();

  /** For coordinates in which a printed point is {@code unit} long. */
  public Grid(Function<T, Envelope> extent, double unit) {
    this.extent = extent;
    side = CELL * unit;
  }

  public void add(T item) {
    for (long cell : homesOf(item)) {
      cells.computeIfAbsent(cell, unused -> new ArrayList<>()).add(item);
    }
  }

  void remove(T item) {
    for (long cell : homesOf(item)) {
      cells.getOrDefault(cell, new ArrayList<>()).remove(item);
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
  public int count(Envelope box, Predicate<T> test) {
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

  private long[] homesOf(T item) {
    Envelope box = extent.apply(item);
    if ((box.getWidth() / side + 1) * (box.getHeight() / side + 1) > MOST_CELLS) {
      return new long[] {LARGE};
    }
    long[] keys = cellsOf(box);
    return Arrays.copyOf(keys, keys.length - 1);
  }

  /** Those that a box touches, and last that of the large things. */
  private long[] cellsOf(Envelope box) {
    long left = (long) Math.floor(box.getMinX() / side);
    long bottom = (long) Math.floor(box.getMinY() / side);
    int columns = (int) (Math.floor(box.getMaxX() / side) - left + 1);
    long[] keys = new long[columns * (int) (Math.floor(box.getMaxY() / side) - bottom + 1) + 1];
    Arrays.setAll(keys, at -> (left + at % columns) * 1_000_003L + bottom + at / columns);
    keys[keys.length - 1] = LARGE;
    return keys;
  }
}
