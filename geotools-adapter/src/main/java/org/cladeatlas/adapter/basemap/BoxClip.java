package org.cladeatlas.adapter.basemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.geo.Shapes;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Cuts shapes to a rectangle in one pass, by Weiler and Atherton's method. A polygon that is valid
 * within the rectangle gives valid pieces, however its rings run outside, which a general overlay
 * would not accept.
 */
record BoxClip(Envelope box) {
  private static final double JUST_INSIDE = 1e-9;

  /** The pieces of a single point, line or polygon. */
  List<Geometry> pieces(Geometry shape) {
    if (!box.intersects(shape.getEnvelopeInternal())) {
      return List.of();
    }
    if (box.covers(shape.getEnvelopeInternal())) {
      return List.of(shape);
    }
    if (shape instanceof Polygon polygon) {
      return polygons(rings(polygon));
    }
    return stretches(shape.getCoordinates(), 0).stream()
        .<Geometry>map(Shapes.FACTORY::createLineString)
        .toList();
  }

  /** The outline of a polygon that has been cut, but for where the cut runs. */
  List<Geometry> outline(Geometry polygon) {
    Envelope inner = new Envelope(box);
    inner.expandBy(-box.minExtent() * 1e-6);
    return lines(polygon).stream()
        .flatMap(ring -> new BoxClip(inner).pieces(ring).stream())
        .toList();
  }

  /** A polygon's shell and then its holes. */
  static List<Coordinate[]> rings(Polygon polygon) {
    List<Coordinate[]> rings = new ArrayList<>();
    rings.add(polygon.getExteriorRing().getCoordinates());
    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
      rings.add(polygon.getInteriorRingN(hole).getCoordinates());
    }
    return rings;
  }

  /** A polygon's rings as lines. Any other shape stays as it is. */
  static List<Geometry> lines(Geometry shape) {
    return shape instanceof Polygon polygon
        ? rings(polygon).stream().<Geometry>map(Shapes.FACTORY::createLineString).toList()
        : List.of(shape);
  }

  /** The polygon of a shell and then its holes. */
  static Polygon polygon(List<Coordinate[]> rings) {
    LinearRing[] holes = new LinearRing[rings.size() - 1];
    Arrays.setAll(holes, hole -> Shapes.FACTORY.createLinearRing(rings.get(hole + 1)));
    return Shapes.FACTORY.createPolygon(Shapes.FACTORY.createLinearRing(rings.get(0)), holes);
  }

  private List<Geometry> polygons(List<Coordinate[]> rings) {
    List<Coordinate[]> stretches = new ArrayList<>();
    List<Coordinate[]> cut = new ArrayList<>();
    List<Coordinate[]> holes = new ArrayList<>();
    for (Coordinate[] ring : rings) {
      int start = 0;
      while (start < ring.length && isInside(ring[start])) {
        start++;
      }
      (start == ring.length ? holes : cut).add(ring);
      if (start < ring.length) {
        stretches.addAll(stretches(ring, start));
      }
    }
    List<List<Coordinate[]>> found = new ArrayList<>();
    for (Coordinate[] shell : shells(stretches, cut)) {
      if (shell.length >= 4) {
        found.add(new ArrayList<>(List.<Coordinate[]>of(shell)));
      }
    }
    for (Coordinate[] hole : holes) {
      found.stream()
          .filter(each -> found.size() == 1 || holds(each.get(0), hole))
          .findFirst()
          .ifPresent(each -> each.add(hole));
    }
    return found.stream().<Geometry>map(BoxClip::polygon).toList();
  }

  /** A hole may touch its shell, or another piece's, but only in one point. */
  private static boolean holds(Coordinate[] shell, Coordinate[] hole) {
    return PointLocation.isInRing(hole[0], shell) && PointLocation.isInRing(hole[1], shell);
  }

  private boolean isInside(Coordinate point) {
    return point.x > box.getMinX()
        && point.x < box.getMaxX()
        && point.y > box.getMinY()
        && point.y < box.getMaxY();
  }

  /** The parts of a path within the rectangle. A ring is walked from a given point. */
  private List<Coordinate[]> stretches(Coordinate[] path, int start) {
    List<Coordinate[]> stretches = new ArrayList<>();
    CoordinateList open = new CoordinateList();
    int sides = path.length - 1;
    for (int step = 0; step < sides; step++) {
      Coordinate from = path[(start + step) % sides];
      Coordinate to = path[(start + step) % sides + 1];
      boolean endsInside = isInside(to);
      if (endsInside && !open.isEmpty()) {
        open.add(to, false);
      } else if (box.intersects(from, to)) {
        addSide(open, from, to);
      }
      if (!open.isEmpty() && (!endsInside || step == sides - 1)) {
        if (open.size() > 1) {
          stretches.add(open.toCoordinateArray());
        }
        open.clear();
      }
    }
    return stretches;
  }

  private void addSide(CoordinateList open, Coordinate from, Coordinate to) {
    Coordinate first = movedIn(from, to);
    Coordinate last = movedIn(to, from);
    Coordinate middle = new Coordinate((first.x + last.x) / 2, (first.y + last.y) / 2);
    if (isInside(from)
        || isInside(to)
        || (box.covers(first) && box.covers(last) && isInside(middle))) {
      open.add(clamped(first), false);
      open.add(clamped(last), false);
    }
  }

  /** An end of a side, moved along it until it is between the edges in x and then in y. */
  private Coordinate movedIn(Coordinate end, Coordinate other) {
    Coordinate moved = end;
    double x = clamped(moved).x;
    if (x != moved.x) {
      moved = new Coordinate(x, end.y + (other.y - end.y) * (x - end.x) / (other.x - end.x));
    }
    double y = clamped(moved).y;
    return y == moved.y
        ? moved
        : new Coordinate(end.x + (other.x - end.x) * (y - end.y) / (other.y - end.y), y);
  }

  private Coordinate clamped(Coordinate point) {
    return new Coordinate(
        Math.max(box.getMinX(), Math.min(box.getMaxX(), point.x)),
        Math.max(box.getMinY(), Math.min(box.getMaxY(), point.y)));
  }

  /**
   * Joins stretches along the edge. Between their ends the edge is in and out of the polygon by
   * turns, so one test tells which ends belong together.
   */
  private List<Coordinate[]> shells(List<Coordinate[]> stretches, List<Coordinate[]> rings) {
    int count = 2 * stretches.size();
    if (count == 0) {
      return covers(rings, box.centre())
          ? List.<Coordinate[]>of(Shapes.FACTORY.toGeometry(box).getCoordinates())
          : List.of();
    }
    double[] places = new double[count];
    Arrays.setAll(places, end -> placeOf(point(stretches, end, 0)));
    List<Integer> ends =
        IntStream.range(0, count)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(end -> places[end])
                    .thenComparingDouble(end -> -turn(stretches, end)))
            .toList();
    double[] gaps = new double[count];
    Arrays.setAll(
        gaps,
        at -> places[ends.get((at + 1) % count)] - places[ends.get(at)] + 4 * ((at + 1) / count));
    int widest =
        IntStream.range(0, count).boxed().max(Comparator.comparing(at -> gaps[at])).orElseThrow();
    Coordinate probe = onEdge(places[ends.get(widest)] + gaps[widest] / 2);
    probe.x += JUST_INSIDE * (box.centre().x - probe.x);
    probe.y += JUST_INSIDE * (box.centre().y - probe.y);

    int[] partner = new int[count];
    Coordinate[][] corners = new Coordinate[count][];
    for (int at = (widest + (covers(rings, probe) ? 0 : 1)) % 2; at < count; at += 2) {
      int from = ends.get(at);
      int to = ends.get((at + 1) % count);
      partner[from] = to;
      partner[to] = from;
      corners[from] =
          IntStream.range((int) places[from] + 1, (int) Math.ceil(places[from] + gaps[at]))
              .mapToObj(this::onEdge)
              .toArray(Coordinate[]::new);
      corners[to] = corners[from].clone();
      CoordinateArrays.reverse(corners[to]);
    }
    List<Coordinate[]> shells = new ArrayList<>();
    boolean[] used = new boolean[stretches.size()];
    for (int start = 0; start < count; start += 2) {
      CoordinateList shell = new CoordinateList();
      for (int end = start; !used[end / 2]; end = partner[end ^ 1]) {
        used[end / 2] = true;
        shell.add(stretches.get(end / 2), false, end % 2 == 0);
        shell.add(corners[end ^ 1], false);
      }
      shell.closeRing();
      shells.add(shell.toCoordinateArray());
    }
    return shells;
  }

  private static Coordinate point(List<Coordinate[]> stretches, int end, int inwards) {
    Coordinate[] stretch = stretches.get(end / 2);
    return stretch[end % 2 == 0 ? inwards : stretch.length - 1 - inwards];
  }

  /** How far anticlockwise a stretch leaves the edge. This orders the ends that share a point. */
  private double turn(List<Coordinate[]> stretches, int end) {
    return Angle.angleBetweenOriented(
        box.centre(), point(stretches, end, 0), point(stretches, end, 1));
  }

  private static boolean covers(List<Coordinate[]> rings, Coordinate point) {
    return rings.stream().filter(ring -> PointLocation.isInRing(point, ring)).count() % 2 == 1;
  }

  /** How many edges from the south-west corner a point on the edge is, anticlockwise. */
  private double placeOf(Coordinate point) {
    double across = (point.x - box.getMinX()) / box.getWidth();
    double up = (point.y - box.getMinY()) / box.getHeight();
    return across >= up ? across + up : 4 - across - up;
  }

  private Coordinate onEdge(double place) {
    double share = place % 1;
    return switch ((int) place % 4) {
      case 0 -> new Coordinate(box.getMinX() + share * box.getWidth(), box.getMinY());
      case 1 -> new Coordinate(box.getMaxX(), box.getMinY() + share * box.getHeight());
      case 2 -> new Coordinate(box.getMaxX() - share * box.getWidth(), box.getMaxY());
      default -> new Coordinate(box.getMinX(), box.getMaxY() - share * box.getHeight());
    };
  }
}
