package org.cladeatlas.core.layer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The features of one layer, in drawing order. */
public record Table(Layer layer, Shape shape, List<Column> columns, List<Row> rows) {
  /** The name of the geometry's column. */
  public static final String GEOMETRY = "geom";

  /** The kind of geometry, always 2D and of a single part. */
  public enum Shape {
    POINT,
    LINE,
    POLYGON
  }

  /**
   * A feature, with a value for each of the table's columns.
   *
   * @param truePlace of a figure's site, whose geometry is its marker; see {@link MovedSites}
   */
  public record Row(
      Geometry geometry, List<@Nullable Object> values, @Nullable Coordinate truePlace) {
    public Row(Geometry geometry, List<@Nullable Object> values) {
      this(geometry, values, null);
    }
  }

  /** The layer's name. */
  public String name() {
    return layer.tableName();
  }
}
