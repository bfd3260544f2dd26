package org.cladeatlas.adapter.basemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cladeatlas.adapter.geo.Shapes;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Finds where the values of a lattice exceed a level, by marching squares. Lengths are in steps.
 */
final class Contours {
  private static final double TOLERANCE = 0.15;
  private static final double SMALLEST_AREA = 2.5;

  /** Positive areas are shells, and the others holes. */
  private record Ring(LineString line, double area) {}

  private final Lattice lattice;
  private final float[] values;
  private final double level;

  /** The points that a ring has passed on their upper side. */
  private final boolean[] passed;

  private Contours(Lattice lattice, float[] values, double level) {
    this.lattice = lattice;
    this.values = values;
    this.level = level;
    passed = new boolean[values.length];
  }

  /** The polygons in the map's coordinates, without specks. */
  static List<Polygon> above(Lattice lattice, float[] values, double level) {
    return new Contours(lattice, values, level).polygons();
  }

  private List<Polygon> polygons() {
    List<Ring> rings = rings();
    List<Ring> shells = rings.stream().filter(ring -> ring.area > 0).toList();
    List<List<Coordinate[]>> found = new ArrayList<>();
    shells.forEach(shell -> found.add(new ArrayList<>(List.<Coordinate[]>of(onMap(shell)))));
    for (Ring hole : rings) {
      for (int at = 0; hole.area < 0 && at < shells.size(); at++) {
        if (shells.get(at).line.getEnvelopeInternal().covers(hole.line.getEnvelopeInternal())
            && PointLocation.isInRing(
                hole.line.getCoordinate(), shells.get(at).line.getCoordinates())) {
          found.get(at).add(onMap(hole));
          break;
        }
      }
    }
    found.forEach(polygon -> polygon.subList(1, polygon.size()).removeIf(hole -> hole.length < 4));
    return found.stream().filter(each -> each.get(0).length >= 4).map(BoxClip::polygon).toList();
  }

  /** The smallest shells first, so that the first one round a hole is its own. */
  private List<Ring> rings() {
    List<Ring> rings = new ArrayList<>();
    int columns = lattice.columns();
    for (int at = 0; at < values.length; at++) {
      if (values[at] > level && !passed[at] && !(at >= columns && values[at - columns] > level)) {
        Coordinate[] points = ring(at % columns, at / columns);
        double area = -Area.ofRingSigned(points);
        if (Math.abs(area) >= SMALLEST_AREA) {
          rings.add(new Ring(Shapes.FACTORY.createLineString(points), area));
        }
      }
    }
    rings.sort(Comparator.comparingDouble(Ring::area));
    return rings;
  }

  /** Walks along the edge from one pair of neighbours, a high and a low one, to the next. */
  private Coordinate[] ring(int startX, int startY) {
    CoordinateList ring = new CoordinateList();
    int x = startX;
    int y = startY;
    int outX = 0;
    int outY = -1;
    do {
      passed[y * lattice.columns() + x] |= outY == -1;
      double own = value(x, y);
      double share = (own - level) / (own - value(x + outX, y + outY));
      ring.add(new Coordinate(x + share * outX, y + share * outY), false);
      int onX = -outY;
      int onY = outX;
      if (value(x + onX, y + onY) <= level) {
        outX = onX;
        outY = onY;
      } else if (value(x + onX + outX, y + onY + outY) <= level) {
        x += onX;
        y += onY;
      } else {
        x += onX + outX;
        y += onY + outY;
        outX = -onX;
        outY = -onY;
      }
    } while (x != startX || y != startY || outY != -1);
    ring.closeRing();
    return ring.toCoordinateArray();
  }

  /** Beyond the frame the ground falls sheer, so that rings close along its edge. */
  private double value(int x, int y) {
    return x < 0 || y < 0 || x >= lattice.columns() || y >= lattice.rows()
        ? Double.NEGATIVE_INFINITY
        : values[y * lattice.columns() + x];
  }

  private Coordinate[] onMap(Ring ring) {
    Coordinate[] few = DouglasPeuckerSimplifier.simplify(ring.line, TOLERANCE).getCoordinates();
    return Arrays.stream(few).map(lattice::toMap).toArray(Coordinate[]::new);
  }
}
