package org.cladeatlas.core.layer;

import java.util.Locale;

/** Every column that the product writes. docs/output.md says what each holds. */
public enum Field {
  DRAWING(Column.Type.INTEGER),
  TITLE(Column.Type.TEXT),
  TIPS(Column.Type.INTEGER),
  CROSSINGS(Column.Type.INTEGER),
  WIDTH_MM(Column.Type.REAL),
  HEIGHT_MM(Column.Type.REAL),
  BAR_MM(Column.Type.REAL),
  BAR_TEXT(Column.Type.TEXT),
  FRAME_WKT(Column.Type.TEXT),
  KIND(Column.Type.TEXT),
  NODE(Column.Type.INTEGER),
  PARENT(Column.Type.INTEGER),
  PAGE(Column.Type.INTEGER),
  COLOR(Column.Type.TEXT),
  LABEL(Column.Type.TEXT),
  LENGTH(Column.Type.REAL),
  TEXT(Column.Type.TEXT),
  TEXT_X(Column.Type.REAL),
  TEXT_Y(Column.Type.REAL),
  TIP(Column.Type.TEXT),
  RANK(Column.Type.INTEGER),
  ANGLE(Column.Type.REAL),
  SIZE(Column.Type.REAL),
  SHARED(Column.Type.INTEGER),
  ANCHOR(Column.Type.REAL),
  SIDE(Column.Type.TEXT),
  TARGET(Column.Type.INTEGER),
  MARK_SHAPE(Column.Type.TEXT),
  PIE_FROM(Column.Type.REAL),
  PIE_TO(Column.Type.REAL),
  ITALICS(Column.Type.TEXT),
  HALO(Column.Type.TEXT),
  SHEET(Column.Type.INTEGER),
  FOLIO(Column.Type.TEXT),
  PICTURE(Column.Type.TEXT),
  PLACES(Column.Type.TEXT),
  PART(Column.Type.TEXT),
  COLUMN(Column.Type.TEXT),
  VALUE(Column.Type.TEXT),
  MARKER_X(Column.Type.REAL),
  MARKER_Y(Column.Type.REAL);

  private final Column.Type type;

  Field(Column.Type type) {
    this.type = type;
  }

  /** The column's name. */
  public String columnName() {
    return name().toLowerCase(Locale.ROOT);
  }

  Column column() {
    return new Column(columnName(), type);
  }
}
