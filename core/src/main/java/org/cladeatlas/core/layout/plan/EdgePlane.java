package org.cladeatlas.core.layout.plan;

import org.cladeatlas.core.layout.Side;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The map turned so that x runs along the tree's edge and y grows away from it. It only swaps and
 * negates, so a crossing decided here holds for the very doubles that are written.
 */
public record EdgePlane(Side side) {
  /** Whether the edge runs from west to east, so that labels stand upright on it. */
  public boolean horizontal() {
    return side == Side.TOP || side == Side.BOTTOM;
  }

  public Coordinate fromMap(Coordinate point) {
    return switch (side) {
      case TOP, BEST -> new Coordinate(point.x, -point.y);
      case BOTTOM -> new Coordinate(point.x, point.y);
      case LEFT -> new Coordinate(-point.y, point.x);
      case RIGHT -> new Coordinate(-point.y, -point.x);
    };
  }

  public Envelope fromMap(Envelope box) {
    return new Envelope(
        fromMap(new Coordinate(box.getMinX(), box.getMinY())),
        fromMap(new Coordinate(box.getMaxX(), box.getMaxY())));
  }

  public Coordinate toMap(double along, double depth) {
    return switch (side) {
      case TOP, BEST -> new Coordinate(along, -depth);
      case BOTTOM -> new Coordinate(along, depth);
      case LEFT -> new Coordinate(depth, -along);
      case RIGHT -> new Coordinate(-depth, -along);
    };
  }

  public Envelope toMap(Envelope box) {
    return new Envelope(toMap(box.getMinX(), box.getMinY()), toMap(box.getMaxX(), box.getMaxY()));
  }

  /** Degrees clockwise by which the labels are turned. */
  public double textAngle() {
    return horizontal() ? -90 : 0;
  }

  /** 0 if a tip's label starts at the map's edge, and 1 if it ends there. */
  public double textAnchor() {
    return side == Side.TOP || side == Side.RIGHT ? 0 : 1;
  }
}
