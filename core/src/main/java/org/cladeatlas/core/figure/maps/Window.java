package org.cladeatlas.core.figure.maps;

import java.util.List;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.plan.EdgePlane;
import org.cladeatlas.core.layout.plan.Placement;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * A map's frame, with its top left corner at a point of the sheet.
 *
 * @param unit map units per point
 */
public record Window(Envelope frame, double unit, double left, double top) {
  /** Where a figure's tree stands. */
  public static final EdgePlane PLANE = new EdgePlane(Side.LEFT);

  /** A rectangle of the sheet in the map's coordinates. */
  public Envelope onMap(Envelope onSheet) {
    return new Envelope(
        onMap(onSheet.getMinX(), onSheet.getMinY()), onMap(onSheet.getMaxX(), onSheet.getMaxY()));
  }

  public Coordinate onMap(double x, double y) {
    return new Coordinate(frame.getMinX() + (x - left) * unit, frame.getMaxY() - (y - top) * unit);
  }

  /** For the rows of the map itself, which has no ports. */
  public Placement placement(double textSize) {
    return new Placement(PLANE, PLANE.fromMap(frame), List.of(), unit, textSize);
  }

  /** Where the way from the centre to a place outside comes within so many points of the edge. */
  public Coordinate towards(Coordinate place, double inset) {
    Coordinate centre = frame.centre();
    double share =
        Math.min(
            (frame.getWidth() / 2 - inset * unit) / Math.abs(place.x - centre.x),
            (frame.getHeight() / 2 - inset * unit) / Math.abs(place.y - centre.y));
    return new LineSegment(centre, place).pointAlong(share);
  }

  /** Whether a marker at a place would be seen. */
  public boolean shows(Coordinate place) {
    return frame.contains(place);
  }
}
