package org.cladeatlas.adapter.basemap;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** How far inland each point of a lattice is, in its steps. At sea that is negative. */
final class ShoreDistances {
  /** Points further from the shore are said to be this far. */
  static final float REACH = 1.3f;

  private static final double HAIR = 1e-6;

  private final int columns;
  private final int rows;
  private final float[] distances;

  /** Whether the shore runs between a point and the one to its left. */
  private final boolean[] crossed;

  private ShoreDistances(Lattice lattice) {
    columns = lattice.columns();
    rows = lattice.rows();
    distances = new float[columns * rows];
    crossed = new boolean[distances.length];
    Arrays.fill(distances, REACH);
  }

  /** Row by row, for land that has been cut to the lattice's frame. */
  static float[] of(Lattice lattice, List<Polygon> land) {
    ShoreDistances shores = new ShoreDistances(lattice);
    for (Polygon polygon : land) {
      for (Coordinate[] ring : BoxClip.rings(polygon)) {
        Coordinate from = lattice.fromMap(ring[0]);
        for (int at = 1; at < ring.length; at++) {
          Coordinate to = lattice.fromMap(ring[at]);
          shores.cross(from, to);
          if (!shores.isAlongFrame(from, to)) {
            shores.approach(from, to);
          }
          from = to;
        }
      }
    }
    return shores.signed();
  }

  private boolean isAlongFrame(Coordinate from, Coordinate to) {
    return Math.max(from.x, to.x) < HAIR
        || Math.max(from.y, to.y) < HAIR
        || Math.min(from.x, to.x) > columns - 1 - HAIR
        || Math.min(from.y, to.y) > rows - 1 - HAIR;
  }

  /** Points on the frame count as just inside it. */
  private void cross(Coordinate from, Coordinate to) {
    int last = Math.min(rows - 1, (int) Math.ceil(Math.max(from.y, to.y)));
    for (int row = Math.max(0, (int) Math.min(from.y, to.y)); row <= last; row++) {
      double y = Math.max(HAIR, Math.min(rows - 1 - HAIR, row));
      if ((from.y < y) != (to.y < y)) {
        double x = from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
        if (x < columns - 1 - HAIR) {
          crossed[row * columns + Math.max(0, (int) Math.ceil(x - HAIR))] ^= true;
        }
      }
    }
  }

  private void approach(Coordinate from, Coordinate to) {
    int left = Math.max(0, (int) Math.ceil(Math.min(from.x, to.x) - REACH));
    int right = Math.min(columns - 1, (int) (Math.max(from.x, to.x) + REACH));
    int top = Math.max(0, (int) Math.ceil(Math.min(from.y, to.y) - REACH));
    int bottom = Math.min(rows - 1, (int) (Math.max(from.y, to.y) + REACH));
    Coordinate point = new Coordinate();
    for (int row = top; row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        point.x = column;
        point.y = row;
        int at = row * columns + column;
        distances[at] = Math.min(distances[at], (float) Distance.pointToSegment(point, from, to));
      }
    }
  }

  private float[] signed() {
    boolean inland = false;
    for (int at = 0; at < distances.length; at++) {
      inland = (inland && at % columns > 0) ^ crossed[at];
      distances[at] = inland ? distances[at] : -distances[at];
    }
    return distances;
  }
}
