package org.cladeatlas.style.qgis;

import java.util.List;
import java.util.stream.Collectors;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.style.Qml;

/**
 * Expressions for the rows that a map shows. On the canvas a variable picks the drawing, and in
 * print the atlas's feature does.
 */
final class Shown {
  /** Of the project, or of each layer where a project holds several results. */
  static final String VARIABLE = "cladeatlas_drawing";

  /** Of our layout: whose it is. Other results draw nothing there. */
  static final String LAYOUT_VARIABLE = "cladeatlas_layout";

  /** Of a map in the layout that shows another drawing than its sheet's. */
  static final String ITEM_VARIABLE = "cladeatlas_map";

  private static final String DRAWING = Qml.column(Field.DRAWING);
  private static final String OWNER = Qml.literal(ProjectLayer.ID_PREFIX);
  private static final String OF_SHEET = PrintLayout.current(Field.DRAWING, 0);

  private Shown() {}

  /** If the layer has rows that all pages share, each page shows those too. */
  static String rows(boolean shared) {
    return withShared(DRAWING + " = " + ofMap(), ofMap(), shared);
  }

  /** Whether a map shows one of some drawings. */
  static String among(List<Integer> drawings) {
    return ofMap()
        + drawings.stream().map(String::valueOf).collect(Collectors.joining(", ", " IN (", ")"));
  }

  private static String ofMap() {
    return drawing("coalesce(@" + ITEM_VARIABLE + ", " + OF_SHEET + ")");
  }

  /** Each item of the layout shows its own part. Elsewhere only the overview's lie beside it. */
  static String furniture(boolean shared) {
    String drawing = drawing(OF_SHEET);
    String printed = "@" + LAYOUT_VARIABLE + " = " + OWNER;
    String sheet = "if(" + printed + ", " + PrintLayout.current(Field.SHEET, 1) + ", 1)";
    String own =
        "%s = %s AND %s = %s".formatted(DRAWING, drawing, Qml.column(Field.SHEET), number(sheet));
    return "%s AND (%s = %s OR (%s = 0 AND %s = 0))"
        .formatted(
            withShared(own, drawing, shared),
            Qml.column(Field.PART),
            constant("@map_id"),
            number("if(" + printed + ", 1, 0)"),
            DRAWING);
  }

  private static String withShared(String own, String drawing, boolean shared) {
    return shared ? "(%s OR (%s IS NULL AND %s > 0))".formatted(own, DRAWING, drawing) : own;
  }

  /** The canvas keeps the feature of an atlas that was previewed, so that alone decides nothing. */
  private static String drawing(String inPrint) {
    String ownAtlas =
        "@layout_name IS NOT NULL AND @atlas_layerid = "
            + Qml.literal(ProjectLayer.id(Layer.DRAWINGS));
    return number(
        "CASE WHEN @%1$s = %2$s OR (%3$s) THEN %4$s WHEN @%1$s <> '' THEN -1 ELSE coalesce(@%5$s, 0) END"
            .formatted(LAYOUT_VARIABLE, OWNER, ownAtlas, inPrint, VARIABLE));
  }

  private static String number(String expression) {
    return "to_int(" + constant(expression) + ")";
  }

  /**
   * QGIS works out a template once for a whole map, whatever variables it reads. Only such a
   * constant lets a filter become SQL and use the index, instead of being tried on every row.
   */
  private static String constant(String expression) {
    return "eval_template(" + Qml.literal("[%" + expression + "%]") + ")";
  }
}
