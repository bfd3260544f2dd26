package org.cladeatlas.core.layout.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Layer.RowBuilder;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Tip;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Collects the rows of one drawing. */
public final class Rows {
  public static final GeometryFactory SHAPES = new GeometryFactory();

  private final int drawing;
  private final Map<Layer, List<Row>> layers = new EnumMap<>(Layer.class);

  private final List<Legend.Section> sections = new ArrayList<>();

  public Rows(int drawing) {
    this.drawing = drawing;
  }

  /** Starts a row, which counts once it is {@linkplain #add added}. */
  public RowBuilder of(Layer layer, Geometry geometry) {
    return layer.row(drawing, geometry);
  }

  /** Starts a row that belongs to a tip. */
  RowBuilder of(Layer layer, Geometry geometry, Tip tip, Cartography shared) {
    return of(layer, geometry)
        .with(Field.TIP, tip.name())
        .with(Field.PAGE, tip.page())
        .with(Field.COLOR, shared.colourOf(tip));
  }

  /** Starts a row of text at a point, with its size in map units. */
  public RowBuilder text(
      Layer layer, String text, Coordinate at, double size, double angle, double anchor) {
    return of(layer, SHAPES.createPoint(at))
        .with(Field.TEXT, text)
        .with(Field.TEXT_X, at.x)
        .with(Field.TEXT_Y, at.y)
        .with(Field.SIZE, size)
        .with(Field.ANGLE, angle)
        .with(Field.ANCHOR, anchor);
  }

  public void add(RowBuilder row) {
    layers.computeIfAbsent(row.layer(), unused -> new ArrayList<>()).add(row.build());
  }

  /** Adds to the drawing's legend. */
  public void explain(Legend.Section section) {
    sections.add(section);
  }

  /** A finished drawing with these rows after its own. */
  public Drawing addedTo(Drawing finished) {
    Drawing all = finished;
    for (Map.Entry<Layer, List<Row>> layer : layers.entrySet()) {
      all =
          all.with(
              layer.getKey(),
              Stream.concat(all.rows(layer.getKey()).stream(), layer.getValue().stream()).toList());
    }
    return all;
  }

  Legend legend() {
    return new Legend(List.copyOf(sections));
  }

  /** The rows of a layer so far. */
  public List<Row> in(Layer layer) {
    return layers.getOrDefault(layer, List.of());
  }

  Map<Layer, List<Row>> layers() {
    return layers;
  }

  public static Geometry line(Coordinate... points) {
    return SHAPES.createLineString(points);
  }

  /** A polygon whose corners are given once each. */
  public static Geometry polygon(Coordinate... corners) {
    Coordinate[] ring = Arrays.copyOf(corners, corners.length + 1);
    ring[corners.length] = corners[0];
    return SHAPES.createPolygon(ring);
  }
}
