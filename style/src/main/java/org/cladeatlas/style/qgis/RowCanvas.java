package org.cladeatlas.style.qgis;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Layer.RowBuilder;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.rows.Rows;
import org.cladeatlas.style.figure.Canvas;
import org.cladeatlas.style.sheet.Part;
import org.cladeatlas.style.sheet.Piece;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/**
 * Turns what a piece of furniture paints into rows of the sheet layers.
 *
 * @param origin where the piece's top left corner lies on the map
 * @param unit map units per point
 * @param sheet null for what all pages share, as is {@code drawing}
 */
record RowCanvas(
    Store store,
    Part part,
    Coordinate origin,
    double unit,
    @Nullable Integer drawing,
    @Nullable Integer sheet)
    implements Canvas {

  /** How far a curve's corners may stray from it, in points. */
  private static final double FLATNESS = 0.04;

  /** The rows so far, and the names of the shared paintings among them. */
  record Store(Map<Layer, List<Row>> rows, Set<String> shared) {}

  @Override
  public void fill(Shape shape, String color) {
    List<LinearRing> rings =
        lines(shape).stream()
            .filter(line -> line.size() >= 3)
            .map(RowCanvas::ring)
            .filter(ring -> !ring.isEmpty())
            .toList();
    for (int first = 0, end = 1; first < rings.size(); first = end++) {
      Envelope shell = rings.get(first).getEnvelopeInternal();
      while (end < rings.size() && shell.covers(rings.get(end).getEnvelopeInternal())) {
        end++;
      }
      Geometry area =
          Rows.SHAPES.createPolygon(
              rings.get(first), rings.subList(first + 1, end).toArray(LinearRing[]::new));
      Geometry valid = area.isValid() ? area : area.buffer(0);
      for (int each = 0; each < valid.getNumGeometries() && !valid.isEmpty(); each++) {
        add(row(Layer.SHEET_AREAS, valid.getGeometryN(each), color));
      }
    }
  }

  private static LinearRing ring(CoordinateList line) {
    line.closeRing();
    return Rows.SHAPES.createLinearRing(
        line.size() < 4 ? new Coordinate[0] : line.toCoordinateArray());
  }

  @Override
  public void stroke(Shape shape, String color, double width, boolean dashed) {
    Kind weight =
        width < (Piece.HAIRLINE + Piece.THIN) / 2
            ? Kind.HAIRLINE
            : width < (Piece.THIN + Piece.BOLD) / 2 ? Kind.THIN : Kind.BOLD;
    for (CoordinateList line : lines(shape)) {
      if (line.size() > 1) {
        add(
            row(Layer.SHEET_LINES, Rows.line(line.toCoordinateArray()), color)
                .with(Field.KIND, weight));
      }
    }
  }

  @Override
  public void text(Text text) {
    Coordinate at = onMap(text.x(), text.y());
    add(
        row(Layer.SHEET_TEXT, Rows.SHAPES.createPoint(at), text.color())
            .with(Field.TEXT, text.content())
            .with(Field.TEXT_X, at.x)
            .with(Field.TEXT_Y, at.y)
            .with(Field.SIZE, text.size() * unit)
            .with(Field.ANGLE, text.angle())
            .with(Field.ANCHOR, text.anchor()));
  }

  /** The only picture is the locator's base map, which the layout takes from the raster layer. */
  @Override
  public void image(BufferedImage image, Rectangle2D box) {}

  /** Furniture keeps within its box. */
  @Override
  public void clipped(Rectangle2D box, Painting painting) throws IOException {
    painting.paint(this);
  }

  @Override
  public void repeated(String name, double x, double y, Painting painting) throws IOException {
    if (store.shared.add(name)) {
      painting.paint(new RowCanvas(store, part, onMap(x, y), unit, null, null));
    }
  }

  private List<CoordinateList> lines(Shape shape) {
    List<CoordinateList> lines = new ArrayList<>();
    double[] point = new double[6];
    for (PathIterator path = shape.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
      int type = path.currentSegment(point);
      if (type == PathIterator.SEG_MOVETO) {
        lines.add(new CoordinateList());
      }
      if (type == PathIterator.SEG_CLOSE) {
        lines.get(lines.size() - 1).closeRing();
      } else {
        lines.get(lines.size() - 1).add(onMap(point[0], point[1]), false);
      }
    }
    return lines;
  }

  private Coordinate onMap(double x, double y) {
    return new Coordinate(origin.x + x * unit, origin.y - y * unit);
  }

  private RowBuilder row(Layer layer, Geometry geometry, String color) {
    return layer
        .row(drawing, geometry)
        .with(Field.SHEET, sheet)
        .with(Field.PART, part.id())
        .with(Field.COLOR, color);
  }

  private void add(RowBuilder row) {
    store.rows.computeIfAbsent(row.layer(), unused -> new ArrayList<>()).add(row.build());
  }
}
