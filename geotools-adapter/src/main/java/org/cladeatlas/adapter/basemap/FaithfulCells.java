package org.cladeatlas.adapter.basemap;

import static org.cladeatlas.adapter.geo.Cells.CELL;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.geo.Cells;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.geo.Shapes;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Finds the part of the globe that a projection shows faithfully within some area of its plane. It
 * does so by trial, cell by cell, so it works for any projection.
 */
final class FaithfulCells {
  private static final int ROWS = 180 / CELL;
  private static final int COLUMNS = 360 / CELL;

  private final Projector projector;
  private final Geodetic plane;
  private final Cells grid;

  private FaithfulCells(Projector projector) {
    this.projector = projector;
    plane = projector.plane;
    grid = new Cells(plane, place -> projector.point(place.x, place.y));
  }

  /** The cells as polygons, in degrees from the central meridian. */
  static Geometry under(Projector projector, Envelope cover) {
    BitSet shown = new FaithfulCells(projector).shownCells(cover);
    List<Geometry> strips = new ArrayList<>();
    for (int south = -90; south < 90; south += CELL) {
      int from = -180;
      for (int west = -180; west <= 180; west += CELL) {
        if (west == 180 || !shown.get(cellAt(west, south))) {
          if (west > from) {
            strips.add(Shapes.FACTORY.toGeometry(new Envelope(from, west, south, south + CELL)));
          }
          from = west + CELL;
        }
      }
    }
    return strips.isEmpty()
        ? Shapes.FACTORY.createPolygon()
        : DouglasPeuckerSimplifier.simplify(OverlayNGRobust.union(strips), 0);
  }

  private static int cellAt(double east, double latitude) {
    int row = Math.max(0, Math.min(ROWS - 1, (int) ((latitude + 90) / CELL)));
    return row * COLUMNS + Math.floorMod((int) Math.floor((east + 180) / CELL), COLUMNS);
  }

  /** Spreads from the centre, so the far side, where a projection is nonsense, is never tried. */
  private BitSet shownCells(Envelope cover) {
    Coordinate centre = plane.isOnGlobe(cover.centre()) ? plane.toDegrees(cover.centre()) : null;
    Coordinate[] reference =
        grid.ring(0, centre == null ? 0 : Math.max(-80, Math.min(75, centre.y)));
    double winding = reference == null ? 0 : Math.signum(Area.ofRingSigned(reference));
    Deque<Integer> pending = new ArrayDeque<>();
    if (centre == null) {
      IntStream.range(0, ROWS * COLUMNS).forEach(pending::add);
    } else {
      addWithNeighbours(pending, centre.x - projector.meridian, centre.y);
    }
    BitSet tried = new BitSet();
    BitSet shown = new BitSet();
    while (!pending.isEmpty()) {
      int cell = pending.pop();
      int west = cell % COLUMNS * CELL - 180;
      int south = cell / COLUMNS * CELL - 90;
      if (!tried.get(cell) && isShown(west, south, cover, winding)) {
        shown.set(cell);
        addWithNeighbours(pending, west, south);
      }
      tried.set(cell);
    }
    return shown;
  }

  private static void addWithNeighbours(Deque<Integer> cells, double east, double latitude) {
    for (int across = -CELL; across <= CELL; across += CELL) {
      for (int up = -CELL; up <= CELL; up += CELL) {
        cells.add(cellAt(east + across, latitude + up));
      }
    }
  }

  private boolean isShown(int west, int south, Envelope cover, double winding) {
    Coordinate[] ring = grid.ring(west, south);
    if (ring == null) {
      return false;
    }
    Envelope bounds = CoordinateArrays.envelope(ring);
    bounds.expandBy(bounds.maxExtent() / 8);
    return bounds.intersects(cover)
        && Area.ofRingSigned(ring) * winding >= 0
        && grid.isFaithful(west, south, ring);
  }
}
