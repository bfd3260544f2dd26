package org.cladeatlas.core.trait;

import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** The outline of a marker. Each just fits the circle of the marker's diameter. */
public enum MarkerShape {
  CIRCLE(48, 0),
  SQUARE(4, 45),
  TRIANGLE(3, 0),
  DIAMOND(4, 0),
  /** A triangle on its point. */
  NABLA(3, 180),
  STAR(10, 0);

  private static final double STAR_WAIST = 0.382;

  private static final double ENLARGEMENT = 1.3;

  private final int corners;
  private final int turn;

  MarkerShape(int corners, int turn) {
    this.corners = corners;
    this.turn = turn;
  }

  /** The value as it is written. */
  public String value() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Degrees clockwise from straight up to its first corner. */
  public int turn() {
    return turn;
  }

  /** Angular shapes fill less of their circle, and are drawn so much larger to weigh the same. */
  public double enlargement() {
    return this == CIRCLE ? 1 : ENLARGEMENT;
  }

  /** Its corners round (0, 0), with y upwards. */
  public Coordinate[] corners(double diameter) {
    Coordinate[] points = new Coordinate[corners];
    for (int at = 0; at < corners; at++) {
      double radius = diameter / 2 * (this == STAR && at % 2 == 1 ? STAR_WAIST : 1);
      double angle = Math.toRadians(turn + 360.0 * at / corners);
      points[at] = new Coordinate(radius * StrictMath.sin(angle), radius * StrictMath.cos(angle));
    }
    return points;
  }

  /** The same as a polygon. */
  public Polygon outline(double diameter) {
    CoordinateList ring = new CoordinateList(corners(diameter));
    ring.closeRing();
    return new GeometryFactory().createPolygon(ring.toCoordinateArray());
  }
}
