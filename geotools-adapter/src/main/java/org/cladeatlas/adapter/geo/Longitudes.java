package org.cladeatlas.adapter.geo;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Brings a shape into longitudes that run on past 180 degrees, so that it has no jump in it. */
public final class Longitudes {
  private Longitudes() {}

  /**
   * A single point, line or polygon in degrees. A ring round a pole is closed through the pole.
   *
   * @param toDegrees gives null for a point that is off the globe, which is then left out
   */
  public static Geometry unwrapped(
      Geometry part, Function<Coordinate, @Nullable Coordinate> toDegrees) {
    GeometryFactory shapes = part.getFactory();
    if (part instanceof Polygon polygon) {
      LinearRing shell = ring(polygon.getExteriorRing(), toDegrees, Double.NaN);
      if (shell.isEmpty()) {
        return shapes.createPolygon();
      }
      double middle = shell.getEnvelopeInternal().centre().x;
      return shapes.createPolygon(
          shell,
          IntStream.range(0, polygon.getNumInteriorRing())
              .mapToObj(hole -> ring(polygon.getInteriorRingN(hole), toDegrees, middle))
              .filter(hole -> !hole.isEmpty())
              .toArray(LinearRing[]::new));
    }
    CoordinateList points = path(part, toDegrees, Double.NaN);
    if (part instanceof LineString) {
      return points.size() < 2
          ? shapes.createLineString()
          : shapes.createLineString(points.toCoordinateArray());
    }
    return points.isEmpty() ? shapes.createPoint() : shapes.createPoint(points.get(0));
  }

  private static LinearRing ring(
      Geometry ring, Function<Coordinate, @Nullable Coordinate> toDegrees, double near) {
    CoordinateList points = path(ring, toDegrees, near);
    if (points.size() < 4) {
      return ring.getFactory().createLinearRing();
    }
    Coordinate first = points.get(0);
    Coordinate last = points.get(points.size() - 1);
    if (Math.abs(last.x - first.x) > 180) {
      double pole = Math.copySign(90, points.stream().mapToDouble(point -> point.y).sum());
      points.add(new Coordinate(last.x, pole));
      points.add(new Coordinate(first.x, pole));
    }
    points.closeRing();
    return ring.getFactory().createLinearRing(points.toCoordinateArray());
  }

  private static CoordinateList path(
      Geometry line, Function<Coordinate, @Nullable Coordinate> toDegrees, double near) {
    CoordinateList points = new CoordinateList();
    double previous = Double.NaN;
    double turns = 0;
    for (Coordinate original : line.getCoordinates()) {
      Coordinate point = toDegrees.apply(original);
      if (point == null) {
        continue;
      }
      // A side from -180 to 180 is how flat data spans the whole globe, and no jump.
      boolean spansGlobe =
          Math.abs(Math.abs(point.x - previous) - 360) < 1e-6 && Math.abs(original.x) <= 360;
      if (points.isEmpty()) {
        turns = Double.isNaN(near) ? 0 : Math.rint((near - point.x) / 360);
      } else if (!spansGlobe) {
        turns += Math.rint((previous - point.x) / 360);
      }
      previous = point.x;
      points.add(new Coordinate(point.x + 360 * turns, point.y));
    }
    return points;
  }
}
