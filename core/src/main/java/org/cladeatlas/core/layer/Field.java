package org.cladeatlas.core.layer;

import java.util.Locale;
import org.cladeatlas.core.layer.Column.Type;

/** Every column that the product writes. docs/output.md says what each holds. */
public enum Field {
  DRAWING(Type.INTEGER),
  TITLE(Type.TEXT),
  TIPS(Type.INTEGER),
  CROSSINGS(Type.INTEGER),
  WIDTH_MM(Type.REAL),
  HEIGHT_MM(Type.REAL),
  BAR_MM(Type.REAL),
  BAR_TEXT(Type.TEXT),
  FRAME_WKT(Type.TEXT),
  KIND(Type.TEXT),
  NODE(Type.INTEGER),
  PARENT(Type.INTEGER),
  PAGE(Type.INTEGER),
  COLOR(Type.TEXT),
  LABEL(Type.TEXT),
  LENGTH(Type.REAL),
  TEXT(Type.TEXT),
  TEXT_X(Type.REAL),
  TEXT_Y(Type.REAL),
  TIP(Type.TEXT),
  RANK(Type.INTEGER),
  ANGLE(Type.REAL),
  SIZE(Type.REAL),
  SHARED(Type.INTEGER);

  private final Type type;

  Field(Type type) {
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
