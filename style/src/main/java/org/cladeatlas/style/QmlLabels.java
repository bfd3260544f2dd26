package org.cladeatlas.style;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.style.LayerStyle.Lettering;

/**
 * Writes a layer's labelling. Every label is pinned where the layout put it, so QGIS neither moves
 * nor drops one.
 */
record QmlLabels(
    Xml xml, Qml qml, Lettering lettering, List<Table.Row> rows, QmlDefaults defaults) {
  /** Qt 5 counts weights to 99 and Qt 6 to 1000. Both take a negative one as normal. */
  private static final int NORMAL_WEIGHT = -1;

  /** From this version on, a label's HTML can slant some words. */
  private static final String READS_ITALICS = "@qgis_version_no >= 32800";

  private static final String HIDDEN = "'<span style=\"color:transparent\">' || @word || '</span>'";
  private static final String SHOWN = "@word";
  private static final String ITALICS = Qml.column(Field.ITALICS);

  private static final String MIXED = ITALICS + " LIKE '%i%' AND " + ITALICS + " LIKE '%u%'";

  /**
   * One set of settings serves all rows, so that a font is chosen once. But an older QGIS has one
   * font to a label. So there a mixed label is set twice, upright and slanted, each time with the
   * other's words transparent. The two faces have the same widths.
   */
  void write() {
    if (!lettering.mixed() || rows.stream().noneMatch(this::isMixed)) {
      xml.open("labeling", "type", "simple");
      writeSettings(lettering.text().columnName(), false, false);
      xml.close();
      return;
    }
    String older = MIXED + " AND NOT " + READS_ITALICS;
    String slanted = "if(" + older + ", " + HIDDEN + ", '<i>' || @word || '</i>')";
    xml.open("labeling", "type", "rule-based").open("rules", "key", "labels");
    writeRule("labels (set the next rule's font alike)", "", html(slanted, SHOWN), false);
    writeRule(
        "italic words among upright ones, before QGIS 3.28", older, html(SHOWN, HIDDEN), true);
    xml.close().close();
  }

  private boolean isMixed(Table.Row row) {
    String words = layer().text(row, Field.ITALICS);
    return words.contains("i") && words.contains("u");
  }

  private Layer layer() {
    return qml.style().layer();
  }

  /** An expression for the row's text as HTML, given one for each kind of word. */
  private String html(String italicWord, String uprightWord) {
    String escaped =
        "replace(replace(replace("
            + Qml.column(lettering.text())
            + ", '&', '&amp;'), '<', '&lt;'), '>', '&gt;')";
    return "with_variable('words', string_to_array("
        + escaped
        + ", ' '), array_to_string(array_foreach("
        + "generate_series(1, array_length(@words)), with_variable('word', coalesce(@words[@element - 1], ''), "
        + "if(substr("
        + ITALICS
        + ", @element, 1) = 'i', "
        + italicWord
        + ", "
        + uprightWord
        + "))), '&nbsp;'))";
  }

  private void writeRule(String name, String filter, String text, boolean italic) {
    xml.open("rule", "key", name, "description", name, "filter", filter);
    writeSettings(text, true, italic);
    xml.close();
  }

  private void writeSettings(String text, boolean html, boolean italic) {
    xml.open("settings", "calloutType", "simple");
    xml.open(
        "text-style",
        "fieldName",
        text,
        "isExpression",
        html ? 1 : 0,
        "allowHtml",
        html ? 1 : 0,
        "fontFamily",
        lettering.families().get(0),
        "fontWeight",
        NORMAL_WEIGHT,
        "fontItalic",
        italic ? 1 : 0,
        "fontKerning",
        0,
        "fontSize",
        defaults.points(),
        "fontSizeUnit",
        "Point",
        "textColor",
        Qml.rgba(lettering.color() == null ? defaults.color() : lettering.color()),
        "textOpacity",
        1);
    xml.open("families");
    lettering.families().forEach(family -> xml.empty("family", "name", family));
    xml.close();
    if (layer().has(Field.HALO)) {
      xml.empty(
          "text-buffer",
          "bufferDraw",
          0,
          "bufferSize",
          1,
          "bufferSizeUnits",
          "MapUnit",
          "bufferColor",
          Qml.rgba(Palette.PAPER),
          "bufferOpacity",
          1,
          "bufferNoFill",
          0,
          "bufferJoinStyle",
          128);
    }
    xml.close().empty("text-format", "wrapChar", "", "formatNumbers", 0);
    xml.empty(
        "placement",
        "placement",
        layer().shape() == Table.Shape.POINT ? 1 : 4,
        "preserveRotation",
        1,
        "rotationUnit",
        "AngleDegrees",
        "priority",
        10,
        "overlapHandling",
        "AllowOverlapAtNoCost");
    xml.empty(
        "rendering",
        "drawLabels",
        1,
        "displayAll",
        1,
        "upsidedownLabels",
        2,
        "obstacle",
        0,
        "zIndex",
        1,
        "fontLimitPixelSize",
        0);
    Qml.expressions(xml, "dd_properties", byRow());
    xml.close();
  }

  private Map<String, String> byRow() {
    String anchor = Qml.column(Field.ANCHOR);
    String size = Qml.size(qml.metresPerUnit());
    Map<String, String> byRow = new TreeMap<>();
    byRow.put("PositionX", Qml.column(Field.TEXT_X));
    byRow.put("PositionY", Qml.column(Field.TEXT_Y));
    byRow.put("Show", qml.filter());
    // The dialog has printed points, and the map scales them with the drawing.
    byRow.put(
        "Size",
        layer() == Layer.LABELS
            ? defaults.replaced(size, layer(), rows, qml.unit())
            : defaults.scaled(size));
    byRow.put("FontSizeUnit", "'MapUnit'");
    if (lettering.mixed()) {
      byRow.put(
          "Italic",
          "if(" + ITALICS + " LIKE '%i%' AND " + ITALICS + " NOT LIKE '%u%', TRUE, NULL)");
    }
    byRow.put("Hali", "if(" + anchor + " = 0, 'Left', if(" + anchor + " = 1, 'Right', 'Center'))");
    byRow.put("Vali", "'Half'");
    byRow.put("LabelRotation", Qml.column(Field.ANGLE));
    if (lettering.color() == null) {
      byRow.put("Color", defaults.colorByRow());
    }
    if (layer().has(Field.HALO)) {
      byRow.put("BufferDraw", Qml.column(Field.HALO) + " IS NOT NULL");
      byRow.put("BufferColor", Qml.column(Field.HALO));
      // QGIS takes this as the width of a pen along the outline, so half lies inside.
      byRow.put("BufferSize", 2 * LayerStyle.HALO + " * " + size);
    }
    return byRow;
  }
}
