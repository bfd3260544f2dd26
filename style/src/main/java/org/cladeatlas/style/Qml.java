package org.cladeatlas.style;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.style.LayerStyle.Area;
import org.jspecify.annotations.Nullable;

/**
 * A layer's style in the XML of QGIS 3.22, which later versions read too.
 *
 * @param filter an expression that picks the rows to show
 * @param unit the map units to a printed point in each row's drawing
 */
public record Qml(
    LayerStyle style,
    String filter,
    ToDoubleFunction<Row> unit,
    QmlPens pens,
    double metresPerUnit) {
  public static final String QGIS_VERSION = "3.22.0-Białowieża";

  private static final int FIELD = 2;
  private static final int EXPRESSION = 3;
  private static final Pattern ONE_COLUMN = Pattern.compile("\"\\w+\"");

  /** A style file that shows one drawing's rows and no others. */
  public static String write(LayerStyle style, Drawing drawing, double metresPerUnit) {
    Xml xml = new Xml();
    xml.open(
        "qgis",
        "version",
        QGIS_VERSION,
        "styleCategories",
        "Symbology|Labeling",
        "labelsEnabled",
        hasLabels(style));
    List<Row> rows = drawing.rows(style.layer());
    new Qml(
            style,
            column(Field.DRAWING) + " = " + drawing.number(),
            row -> drawing.unit(),
            QmlPens.ONE,
            metresPerUnit)
        .writeInto(xml, QmlLegend.ofRules(style, rows), rows);
    return "<!DOCTYPE qgis>\n" + xml.finish();
  }

  public static int hasLabels(LayerStyle style) {
    return style.lettering() == null ? 0 : 1;
  }

  /** Whether some of the rows belong to all pages. */
  public static boolean hasShared(Layer layer, List<Row> rows) {
    return rows.stream().anyMatch(row -> layer.value(row, Field.DRAWING) == null);
  }

  public static String column(Field field) {
    return '"' + field.columnName() + '"';
  }

  /** A text as an expression. */
  public static String literal(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "''") + "'";
  }

  /**
   * Writes the renderer and the labelling. The filter is on the root rule, which QGIS hands to the
   * provider and applies to rules that the user adds. Each symbol and label repeats it, since those
   * are what survives a change to another kind of renderer.
   */
  public void writeInto(Xml xml, List<QmlLegend.Entry> legend, List<Row> rows) {
    Layer layer = style.layer();
    boolean largestFirst = layer == Layer.SITES;
    // SQLite hands over a page's own rows before the shared ones, which would then cover them.
    boolean ordered = largestFirst || hasShared(layer, rows);
    xml.open(
        "renderer-v2", "type", "RuleRenderer", "symbollevels", 0, "enableorderby", ordered ? 1 : 0);
    xml.open("rules", "key", "root", "filter", filter);
    for (int at = 0; at < legend.size(); at++) {
      QmlLegend.Entry entry = legend.get(at);
      xml.empty(
          "rule",
          "key",
          "rule" + at,
          "symbol",
          at,
          "label",
          entry.label(),
          "filter",
          String.join(" AND ", entry.tests()));
    }
    xml.close().open("symbols");
    double sitePoints = QmlDefaults.of(layer, rows, unit).points();
    for (int at = 0; at < legend.size(); at++) {
      QmlLegend.Entry entry = legend.get(at);
      QmlDefaults own = QmlDefaults.of(layer, entry.rows(), unit);
      // Categories of sites differ in colour, not in size.
      double points = layer == Layer.SITES ? sitePoints : own.points();
      new QmlSymbols(xml, filter, new QmlDefaults(own.color(), points), pens, metresPerUnit)
          .write(Integer.toString(at), entry.symbol(), entry.sliced());
    }
    xml.close();
    if (ordered) {
      String by = largestFirst ? column(Field.SIZE) : "$id";
      xml.open("orderby")
          .leaf("orderByClause", by, "asc", largestFirst ? 0 : 1, "nullsFirst", 0)
          .close();
    }
    xml.close();
    LayerStyle.Lettering lettering = style.lettering();
    if (lettering != null) {
      List<Row> lettered =
          rows.stream().filter(row -> !layer.text(row, lettering.text()).isEmpty()).toList();
      new QmlLabels(xml, this, lettering, lettered, QmlDefaults.of(layer, lettered, unit)).write();
    }
  }

  /**
   * A row's size. In a project that is in degrees, metres taken as map units would cover the
   * screen.
   */
  static String size(double metresPerUnit) {
    return "coalesce("
        + column(Field.SIZE)
        + ", 0) * if(@map_crs_acronym = 'longlat', "
        + Words.number(metresPerUnit)
        + " / 111320, 1)";
  }

  /** Writes a plain fill, as the items of a print layout have. */
  public static void writeFill(Xml xml, String color) {
    new QmlSymbols(xml, "TRUE", new QmlDefaults(color, 1), QmlPens.ONE, 1)
        .write("", new Area(color, null, 0), false);
  }

  /** Writes properties that QGIS works out for each feature. */
  public static void expressions(Xml xml, String element, Map<String, String> byProperty) {
    xml.open(element).open("Option", "type", "Map");
    xml.empty("Option", "name", "name", "type", "QString", "value", "");
    xml.open("Option", "name", "properties", "type", "Map");
    new TreeMap<>(byProperty)
        .forEach((property, expression) -> writeProperty(xml, property, expression));
    xml.close().empty("Option", "name", "type", "type", "QString", "value", "collection");
    xml.close().close();
  }

  /** A bare column is bound as a field, to which the tools that move and turn labels can write. */
  private static void writeProperty(Xml xml, String property, String expression) {
    boolean field = ONE_COLUMN.matcher(expression).matches();
    xml.open("Option", "name", property, "type", "Map")
        .empty("Option", "name", "active", "type", "bool", "value", true)
        .empty(
            "Option",
            "name",
            field ? "field" : "expression",
            "type",
            "QString",
            "value",
            field ? expression.replace("\"", "") : expression)
        .empty("Option", "name", "type", "type", "int", "value", field ? FIELD : EXPRESSION)
        .close();
  }

  public static String rgba(@Nullable String color) {
    return rgba(color, 255);
  }

  static String rgba(@Nullable String color, long alpha) {
    int rgb = Integer.parseInt((color == null ? Palette.BACKBONE : color).substring(1), 16);
    return (rgb >> 16) + "," + ((rgb >> 8) & 0xFF) + "," + (rgb & 0xFF) + "," + alpha;
  }
}
