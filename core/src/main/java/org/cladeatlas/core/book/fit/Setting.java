package org.cladeatlas.core.book.fit;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cladeatlas.core.CrossingCount;
import org.cladeatlas.core.layout.plan.Placement;
import org.locationtech.jts.geom.Coordinate;

/**
 * A piece as it is set on its sheet.
 *
 * @param order its leaves along the edge
 * @param placement with a port for each of those, pointers too
 * @param markerOf for each site with a leader, the centre of its marker, in the map's coordinates
 */
public record Setting(
    Piece piece,
    List<Integer> order,
    Placement placement,
    Map<Coordinate, Coordinate> markerOf,
    Strain strain) {

  /** Where a leaf's leaders start, in the edge plane. */
  public List<Coordinate> starts(int leaf, Press press) {
    return piece.isPointer(leaf)
        ? List.of()
        : press.anchors(piece.tip(leaf)).stream()
            .map(site -> placement.plane().fromMap(Objects.requireNonNull(markerOf.get(site))))
            .distinct()
            .toList();
  }

  /** Counted by the exact rule, on the very numbers that are written. */
  public long crossings(Press press) {
    List<List<Coordinate>> starts = order.stream().map(leaf -> starts(leaf, press)).toList();
    return CrossingCount.of(press.leaders, starts, placement.ports(), placement.frame().getMinY());
  }
}
