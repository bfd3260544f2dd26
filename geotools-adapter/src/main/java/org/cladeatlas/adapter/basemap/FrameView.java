package org.cladeatlas.adapter.basemap;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What one frame sees of the globe, and at what scale. */
final class FrameView {
  static final double METRES_PER_DEGREE = 111_320;

  private static final double EARTH_RADIUS = 6_371_000;

  final Projector projector;
  final Envelope frame;
  final GlobeWindow window;

  /** The true length of a map unit where the frame shows the ground largest. */
  final double metresPerUnit;

  FrameView(Projector projector, Envelope frame) {
    this.projector = projector;
    this.frame = frame;
    window = GlobeWindow.round(projector, frame);
    metresPerUnit =
        metresPerUnit(projector, frame, window.bounds().maxExtent() < FrameBox.SMALL ? 0 : 1);
  }

  /** That length alone, which is quicker to find. */
  static double metresPerUnit(Projector projector, Envelope frame) {
    return metresPerUnit(projector, frame, 1);
  }

  private static double metresPerUnit(Projector projector, Envelope frame, int reach) {
    double least = Double.POSITIVE_INFINITY;
    for (int across = -reach; across <= reach; across++) {
      for (int up = -reach; up <= reach; up++) {
        Coordinate probe = frame.centre();
        probe.x += across * frame.getWidth() / 4;
        probe.y += up * frame.getHeight() / 4;
        least = Math.min(least, metresPerUnitAt(projector, probe, frame.minExtent() / 100));
      }
    }
    return Double.isFinite(least) ? least : projector.plane.metresPerUnit();
  }

  /** Infinite off the globe. */
  private static double metresPerUnitAt(Projector projector, Coordinate point, double step) {
    Coordinate here = projector.degrees(point, step);
    double product =
        metres(here, projector.degrees(new Coordinate(point.x + step, point.y), step))
            * metres(here, projector.degrees(new Coordinate(point.x, point.y + step), step));
    return product > 0 ? Math.sqrt(product) / step : Double.POSITIVE_INFINITY;
  }

  /** The chord between two places in degrees, which unlike their difference is true at a pole. */
  private static double metres(@Nullable Coordinate one, @Nullable Coordinate other) {
    return one == null || other == null
        ? 0
        : EARTH_RADIUS * onSphere(one).distance3D(onSphere(other));
  }

  private static Coordinate onSphere(Coordinate degrees) {
    double east = Math.toRadians(degrees.x);
    double north = Math.toRadians(degrees.y);
    return new Coordinate(
        Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north));
  }

  /** The longest side, in degrees, whose bend on the map is well within a tolerance. */
  static double stepFor(double toleranceMetres) {
    return Math.toDegrees(Math.sqrt(2 * toleranceMetres / EARTH_RADIUS));
  }

  /** The pieces of projected shapes that are within the frame. */
  List<Geometry> framed(List<Geometry> shapes) {
    BoxClip clip = new BoxClip(frame);
    List<Geometry> pieces = new ArrayList<>();
    for (Geometry shape : shapes) {
      pieces.addAll(clip.pieces(shape));
    }
    return pieces;
  }
}
