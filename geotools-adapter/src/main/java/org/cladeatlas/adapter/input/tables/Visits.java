package org.cladeatlas.adapter.input.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.input.coordinates.SiteLocator;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.paging.Pager;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Collects each distinct pair of a node and a place, up to the limit on leaders. */
final class Visits {
  private record Visit(int node, Coordinate place) {}

  final List<Entry> entries = new ArrayList<>();

  private final InputOptions.Leaders counted;
  private final Set<Visit> seen = new HashSet<>();
  private final BitSet placedNodes = new BitSet();
  private final Map<Integer, List<@Nullable Object>> rowsWithoutPlace = new HashMap<>();
  private long repeats;
  private long unplacedRows;
  private int leaders;

  Visits(InputOptions.Leaders counted) {
    this.counted = counted;
  }

  void add(List<Integer> nodes, List<@Nullable Object> values, SiteLocator.Places places) {
    unplacedRows += places.points().isEmpty() ? 1 : 0;
    for (int node : nodes) {
      if (places.points().isEmpty()) {
        addUnplaced(node, values);
      }
      places.points().forEach(place -> add(new Visit(node, place), values, places.range()));
    }
  }

  private void add(Visit visit, List<@Nullable Object> values, @Nullable Geometry range) {
    if (!seen.add(visit)) {
      repeats++;
      return;
    }
    boolean counts =
        counted == InputOptions.Leaders.PER_SITE
            || (counted == InputOptions.Leaders.PER_TIP && !placedNodes.get(visit.node));
    if (counts && ++leaders > Pager.MOST_LEADERS) {
      throw new InputException(
          "The tips and their sites come to more than the limit of 10,000 leaders. Use a smaller"
              + " tree, or --multi-site central for one leader per tip.");
    }
    placedNodes.set(visit.node);
    entries.add(new Entry(visit.node, values, visit.place, range));
  }

  void addUnplaced(int node, List<@Nullable Object> values) {
    rowsWithoutPlace.putIfAbsent(node, values);
  }

  /** An entry for each tip that has no place, with its first row if it has one. */
  List<Entry> unplaced(Tree tree, int columns) {
    return IntStream.range(0, tree.tipCount())
        .map(tree::tipNode)
        .filter(node -> !placedNodes.get(node))
        .mapToObj(
            node ->
                new Entry(
                    node,
                    rowsWithoutPlace.getOrDefault(node, Collections.nCopies(columns, null)),
                    null,
                    null))
        .toList();
  }

  List<String> warnings(boolean rowsWithoutPlace) {
    List<String> warnings = new ArrayList<>();
    if (repeats > 0) {
      warnings.add(
          "Merged "
              + Words.count(repeats, "repeated row")
              + "; each site keeps its first row's columns.");
    }
    if (unplacedRows > 0 && rowsWithoutPlace) {
      warnings.add("Left out " + Words.count(unplacedRows, "row") + " with no coordinates.");
    }
    return warnings;
  }
}
