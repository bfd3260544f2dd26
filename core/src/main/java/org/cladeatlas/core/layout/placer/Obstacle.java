package org.cladeatlas.core.layout.placer;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** Something that a text should not cover. */
public interface Obstacle {
  Envelope box();

  default boolean meets(Envelope text) {
    return box().intersects(text);
  }

  /** A rectangle, such as another text. */
  record Box(Envelope box) implements Obstacle {}

  /** A straight piece of a line. */
  record Line(LineSegment segment) implements Obstacle {
    public static List<Line> along(Geometry line) {
      Coordinate[] points = line.getCoordinates();
      return IntStream.range(1, points.length)
          .mapToObj(at -> new Line(new LineSegment(points[at - 1], points[at])))
          .toList();
    }

    @Override
    public Envelope box() {
      return new Envelope(segment.p0, segment.p1);
    }

    @Override
    public boolean meets(Envelope text) {
      return text.intersects(segment.p0, segment.p1)
          && new RectangleLineIntersector(text).intersects(segment.p0, segment.p1);
    }
  }
}
