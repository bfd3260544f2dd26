package org.cladeatlas.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.plan.Drawing;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The room in a drawing's frame that its leaders, markers and texts leave. */
final class FreeSpace {
  static final GeometryFactory SHAPES = new GeometryFactory();

  /** In printed points. */
  private static final double CLEARANCE = 1.5;

  private static final double LEAST_MARKER = 3;

  private final Envelope frame;
  private final double unit;
  private final List<Geometry> lines = new ArrayList<>();
  private final List<Envelope> boxes = new ArrayList<>();

  FreeSpace(Drawing drawing, ToDoubleFunction<String> textWidth) {
    frame = drawing.frame();
    unit = drawing.unit();
    drawing.rows(Layer.LEADERS).forEach(leader -> lines.add(leader.geometry()));
    for (Row site : drawing.rows(Layer.SITES)) {
      takeDisk(site.geometry(), Layer.SITES.number(site, Field.SIZE));
    }
    drawing.rows(Layer.LABELS).forEach(port -> takeDisk(port.geometry(), 0));
    for (Layer layer : List.of(Layer.POINTERS, Layer.NOTES)) {
      drawing.rows(layer).forEach(row -> takeText(layer, row, textWidth));
    }
  }

  private void takeDisk(Geometry centre, double diameter) {
    Envelope box = new Envelope(centre.getCoordinate());
    box.expandBy(Math.max(diameter, LEAST_MARKER * unit) / 2);
    take(box);
  }

  private void takeText(Layer layer, Row row, ToDoubleFunction<String> textWidth) {
    String text = layer.text(row, Field.TEXT);
    if (text.isEmpty()) {
      return;
    }
    double size = layer.number(row, Field.SIZE);
    double width = textWidth.applyAsDouble(text) * size;
    double start = -layer.number(row, Field.ANCHOR) * width;
    take(
        AffineTransformation.rotationInstance(-Math.toRadians(layer.number(row, Field.ANGLE)))
            .translate(layer.number(row, Field.TEXT_X), layer.number(row, Field.TEXT_Y))
            .transform(SHAPES.toGeometry(new Envelope(start, start + width, -size / 2, size / 2)))
            .getEnvelopeInternal());
  }

  void take(Envelope box) {
    if (frame.intersects(box)) {
      boxes.add(box);
    }
  }

  /** Whether a box is within the frame and clear of all else. */
  boolean has(Envelope box) {
    Envelope clear = new Envelope(box);
    clear.expandBy(CLEARANCE * unit);
    return frame.covers(clear)
        && boxes.stream().noneMatch(clear::intersects)
        && lines.stream().noneMatch(line -> meets(line, clear));
  }

  static boolean meets(Geometry line, Envelope box) {
    if (!box.intersects(line.getEnvelopeInternal())) {
      return false;
    }
    RectangleLineIntersector test = new RectangleLineIntersector(box);
    Coordinate[] points = line.getCoordinates();
    for (int at = 1; at < points.length; at++) {
      if (test.intersects(points[at - 1], points[at])) {
        return true;
      }
    }
    return false;
  }
}
