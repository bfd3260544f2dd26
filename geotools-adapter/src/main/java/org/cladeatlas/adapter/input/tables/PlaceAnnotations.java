package org.cladeatlas.adapter.input.tables;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.adapter.input.coordinates.CoordinateFinder;
import org.cladeatlas.adapter.input.coordinates.HeadingWords;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.tree.Tree;

/** Annotations that name each tip's place, as BEAST's location and state do. */
final class PlaceAnnotations {
  private record Cell(int column, String place) {}

  private PlaceAnnotations() {}

  /** How many tips find their place on one row of a layer. A list of samples repeats its places. */
  static int tipsListedIn(SourceLayer layer, Tree tree, Monitor monitor) {
    Map<String, BitSet> tipsAt = new HashMap<>();
    for (String name : tree.tipAnnotationNames()) {
      for (int tip = HeadingWords.namesPlaces(name) ? tree.tipCount() - 1 : -1; tip >= 0; tip--) {
        String place = ColumnLink.key(tree.annotations(tree.tipNode(tip)).get(name));
        if (!place.isEmpty() && Double.isNaN(Cells.number(place))) {
          tipsAt.computeIfAbsent(place, unseen -> new BitSet()).set(tip);
        }
      }
    }
    Map<Cell, Integer> rows = new HashMap<>();
    if (!tipsAt.isEmpty()) {
      layer.scan(
          monitor,
          row -> {
            for (int column = 0; column < row.values().size(); column++) {
              String place = ColumnLink.sought(row.values().get(column));
              if (tipsAt.containsKey(place)) {
                rows.merge(new Cell(column, place), 1, Integer::sum);
              }
            }
          });
    }
    List<Cell> once =
        rows.keySet().stream().filter(cell -> rows.getOrDefault(cell, 0) == 1).toList();
    BitSet listed = new BitSet();
    once.forEach(cell -> listed.or(tipsAt.getOrDefault(cell.place, new BitSet())));
    return 2 * once.size() > rows.size() ? listed.cardinality() : 0;
  }

  /**
   * Whether a table is the list that SPREAD takes with a BEAST tree, and only that format can tell
   * its order: no header, then a place, its latitude and its longitude.
   */
  static boolean isSpreadList(Link link) {
    SourceLayer layer = link.layer();
    return link instanceof ColumnLink columns
        && HeadingWords.namesPlaces(columns.known().get(columns.left()))
        && columns.right() == 0
        && !layer.hasHeader()
        && layer.columns().size() == 3
        && CoordinateFinder.fitsLatitude(layer, 1)
        && CoordinateFinder.fitsLatitude(layer, 2);
  }
}
