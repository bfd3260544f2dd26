package org.cladeatlas.core.layer;

import static org.cladeatlas.core.layer.Field.ANCHOR;
import static org.cladeatlas.core.layer.Field.ANGLE;
import static org.cladeatlas.core.layer.Field.BAR_MM;
import static org.cladeatlas.core.layer.Field.BAR_TEXT;
import static org.cladeatlas.core.layer.Field.COLOR;
import static org.cladeatlas.core.layer.Field.COLUMN;
import static org.cladeatlas.core.layer.Field.CROSSINGS;
import static org.cladeatlas.core.layer.Field.DRAWING;
import static org.cladeatlas.core.layer.Field.FOLIO;
import static org.cladeatlas.core.layer.Field.FRAME_WKT;
import static org.cladeatlas.core.layer.Field.HALO;
import static org.cladeatlas.core.layer.Field.HEIGHT_MM;
import static org.cladeatlas.core.layer.Field.ITALICS;
import static org.cladeatlas.core.layer.Field.KIND;
import static org.cladeatlas.core.layer.Field.LABEL;
import static org.cladeatlas.core.layer.Field.LENGTH;
import static org.cladeatlas.core.layer.Field.MARK_SHAPE;
import static org.cladeatlas.core.layer.Field.NODE;
import static org.cladeatlas.core.layer.Field.PAGE;
import static org.cladeatlas.core.layer.Field.PARENT;
import static org.cladeatlas.core.layer.Field.PART;
import static org.cladeatlas.core.layer.Field.PICTURE;
import static org.cladeatlas.core.layer.Field.PIE_FROM;
import static org.cladeatlas.core.layer.Field.PIE_TO;
import static org.cladeatlas.core.layer.Field.PLACES;
import static org.cladeatlas.core.layer.Field.RANK;
import static org.cladeatlas.core.layer.Field.SHARED;
import static org.cladeatlas.core.layer.Field.SHEET;
import static org.cladeatlas.core.layer.Field.SIDE;
import static org.cladeatlas.core.layer.Field.SIZE;
import static org.cladeatlas.core.layer.Field.TARGET;
import static org.cladeatlas.core.layer.Field.TEXT;
import static org.cladeatlas.core.layer.Field.TEXT_X;
import static org.cladeatlas.core.layer.Field.TEXT_Y;
import static org.cladeatlas.core.layer.Field.TIP;
import static org.cladeatlas.core.layer.Field.TIPS;
import static org.cladeatlas.core.layer.Field.TITLE;
import static org.cladeatlas.core.layer.Field.VALUE;
import static org.cladeatlas.core.layer.Field.WIDTH_MM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layer.Table.Shape;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The output layers, from the bottom of the picture to its top. */
@SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
public enum Layer {
  DRAWINGS(
      Shape.POLYGON,
      DRAWING,
      TITLE,
      TIPS,
      CROSSINGS,
      WIDTH_MM,
      HEIGHT_MM,
      BAR_MM,
      BAR_TEXT,
      FRAME_WKT,
      SIDE),
  BASEMAP(Shape.POLYGON, DRAWING, KIND),
  BASEMAP_TILES(Shape.POLYGON, DRAWING, PICTURE),
  BASEMAP_LINES(Shape.LINE, DRAWING, KIND),
  MARGINS(Shape.POLYGON, DRAWING),
  BASEMAP_POINTS(Shape.POINT, DRAWING, KIND, TEXT, TEXT_X, TEXT_Y, SIZE, ANGLE, ANCHOR, HALO),
  RANGES(Shape.POLYGON, DRAWING, TIP, PAGE, COLOR),
  FRAMES(Shape.POLYGON, DRAWING, KIND, COLOR),
  TREE(
      Shape.LINE,
      DRAWING,
      KIND,
      NODE,
      PARENT,
      PAGE,
      COLOR,
      LABEL,
      LENGTH,
      TEXT,
      TEXT_X,
      TEXT_Y,
      SIZE,
      ANGLE,
      ANCHOR),
  LEADERS(Shape.LINE, DRAWING, TIP, PAGE, COLOR),
  SITES(Shape.POINT, DRAWING, TIP, PAGE, COLOR, SHARED, SIZE, MARK_SHAPE, PIE_FROM, PIE_TO),
  LABELS(
      Shape.POINT,
      DRAWING,
      TIP,
      PAGE,
      COLOR,
      RANK,
      ANGLE,
      SIZE,
      TEXT_X,
      TEXT_Y,
      ANCHOR,
      TEXT,
      ITALICS,
      MARK_SHAPE),
  SHAPES(Shape.POLYGON, DRAWING, KIND, PAGE, COLOR),
  POINTERS(Shape.POINT, DRAWING, TARGET, TIPS, COLOR, TEXT, TEXT_X, TEXT_Y, SIZE, ANGLE, ANCHOR),
  NOTES(
      Shape.POINT,
      DRAWING,
      KIND,
      PAGE,
      COLOR,
      TEXT,
      TEXT_X,
      TEXT_Y,
      SIZE,
      ANGLE,
      ANCHOR,
      HALO,
      NODE,
      LABEL,
      ITALICS),
  SHEETS(Shape.POLYGON, DRAWING, SHEET, TITLE, FOLIO, WIDTH_MM, HEIGHT_MM, PLACES),
  SHEET_AREAS(Shape.POLYGON, DRAWING, SHEET, PART, COLOR),
  SHEET_LINES(Shape.LINE, DRAWING, SHEET, PART, KIND, COLOR),
  SHEET_TEXT(Shape.POINT, DRAWING, SHEET, PART, COLOR, TEXT, TEXT_X, TEXT_Y, SIZE, ANGLE, ANCHOR),
  CELLS(Shape.POLYGON, DRAWING, TIP, COLUMN, VALUE, COLOR);

  private final Shape shape;
  private final List<Field> fields;

  Layer(Shape shape, Field... fields) {
    this.shape = shape;
    this.fields = List.of(fields);
  }

  /** The layer's name in files and in the API. */
  public String tableName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The kind of its geometry; that of {@link #BASEMAP} follows a user's own file. */
  public Shape shape() {
    return shape;
  }

  /** Whether the base map gives its rows, and not the layout. */
  public boolean isBasemap() {
    return this == BASEMAP || this == BASEMAP_LINES || this == BASEMAP_POINTS;
  }

  /** Whether it has a column. */
  public boolean has(Field field) {
    return fields.contains(field);
  }

  /** The product's own columns. */
  public List<Column> columns() {
    return fields.stream().map(Field::column).toList();
  }

  /** A table of this layer with its usual shape and these columns after its own. */
  public Table table(List<Column> furtherColumns, List<Row> rows) {
    List<Column> all = new ArrayList<>(columns());
    all.addAll(furtherColumns);
    return new Table(this, shape, List.copyOf(all), rows);
  }

  /** Starts a row of a drawing. Fields that are not set are null. */
  public RowBuilder row(@Nullable Integer drawing, Geometry geometry) {
    return new RowBuilder(this, geometry).with(DRAWING, drawing);
  }

  /** A row's value. */
  public @Nullable Object value(Row row, Field field) {
    return row.values().get(fields.indexOf(field));
  }

  /** A row with another value in one field. */
  public Row changed(Row row, Field field, Object value) {
    List<@Nullable Object> values = new ArrayList<>(row.values());
    values.set(fields.indexOf(field), value);
    return new Row(row.geometry(), Collections.unmodifiableList(values), row.truePlace());
  }

  /** A row's value that is known to be a number. */
  public double number(Row row, Field field) {
    return ((Number) Objects.requireNonNull(value(row, field))).doubleValue();
  }

  /** A row's value as text; empty for null. */
  public String text(Row row, Field field) {
    return Objects.toString(value(row, field), "");
  }

  /** Collects a row's values by field. */
  public static final class RowBuilder {
    private final Layer layer;
    private final Geometry geometry;
    private final List<@Nullable Object> values;
    private @Nullable Coordinate truePlace;

    private RowBuilder(Layer layer, Geometry geometry) {
      this.layer = layer;
      this.geometry = geometry;
      values = new ArrayList<>(Collections.nCopies(layer.fields.size(), null));
    }

    /** The layer that the row is for. */
    public Layer layer() {
      return layer;
    }

    /** Sets a field. */
    public RowBuilder with(Field field, @Nullable Object value) {
      values.set(layer.fields.indexOf(field), value instanceof Kind kind ? kind.value() : value);
      return this;
    }

    /** Appends the values of the user's own columns. */
    public RowBuilder followedBy(List<@Nullable Object> further) {
      values.addAll(further);
      return this;
    }

    /** See {@link MovedSites}. */
    public RowBuilder standingFor(@Nullable Coordinate place) {
      truePlace = place;
      return this;
    }

    /** The row. */
    public Row build() {
      return new Row(geometry, Collections.unmodifiableList(values), truePlace);
    }
  }
}
