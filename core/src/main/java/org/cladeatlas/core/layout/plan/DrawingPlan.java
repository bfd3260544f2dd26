package org.cladeatlas.core.layout.plan;

import java.util.List;
import java.util.OptionalInt;

/**
 * All that is settled about one drawing before its rows are made.
 *
 * @param tips along the edge, each at the placement's port of the same index
 * @param pointers along the edge, to the clades that go on elsewhere
 * @param origin the drawing that its root comes from; empty in a map, where all come from one
 */
public record DrawingPlan(
    int number,
    String title,
    long crossings,
    Placement placement,
    List<Tip> tips,
    List<Pointer> pointers,
    Markers markers,
    OptionalInt origin) {

  /** A drawing of a map. */
  public static DrawingPlan ofMap(
      int number, String title, long crossings, Placement placement, List<Tip> tips) {
    return new DrawingPlan(
        number, title, crossings, placement, tips, List.of(), Markers.PIES, OptionalInt.empty());
  }
}
