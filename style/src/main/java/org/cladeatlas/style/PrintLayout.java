package org.cladeatlas.style;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.Drawing;

/** The project's print layout. Its sheet takes each drawing's size, so text prints as laid out. */
final class PrintLayout {
  private static final int PAGE = 65638;
  private static final int MAP = 65639;
  private static final int LABEL = 65641;
  private static final int SHAPE = 65643;
  private static final int RECTANGLE = 1;
  private static final int FIT_FEATURE = 2;
  private static final int ALIGN_MIDDLE = 128;

  // All in millimetres.
  private static final double MARGIN = 6;
  private static final double HEADER = 17;
  private static final double FOOTER = 12;
  private static final double INSET = 8.1;
  private static final double BAR_HEIGHT = 0.8;

  /** A length both as the overview has it, and as an expression for any drawing. */
  private record Length(double value, String expression) {
    static Length of(double fixed) {
      return new Length(fixed, Double.toString(fixed));
    }

    Length plus(double more) {
      return new Length(value + more, expression + " + " + more);
    }
  }

  private final Xml xml;
  private final Drawing overview;
  private int items;

  private PrintLayout(Xml xml, Drawing overview) {
    this.xml = xml;
    this.overview = overview;
  }

  /** An expression for a column of the drawing that the atlas is on. */
  static String current(Field field) {
    String value = "attribute(@atlas_feature, '" + field.columnName() + "')";
    // Until the atlas is started, the layout shows the overview.
    return field == Field.DRAWING ? "coalesce(" + value + ", 0)" : value;
  }

  static void write(
      Xml xml, Drawing overview, QgisProject.Crs crs, List<String> layers, String coverage) {
    new PrintLayout(xml, overview).write(crs, layers, coverage);
  }

  private Length length(Field field) {
    double value = Layer.DRAWINGS.number(overview.rows(Layer.DRAWINGS).get(0), field);
    return new Length(value, "coalesce(" + current(field) + ", " + value + ")");
  }

  private void write(QgisProject.Crs crs, List<String> layers, String coverage) {
    Length width = length(Field.WIDTH_MM);
    Length height = length(Field.HEIGHT_MM);
    xml.open("Layout", "name", "Atlas", "units", "mm", "printResolution", 300)
        .open("PageCollection");
    Qml.writeFill(xml, Palette.PAPER);
    openItem(
        PAGE,
        "sheet",
        Length.of(0),
        Length.of(0),
        width.plus(2 * MARGIN),
        height.plus(HEADER + FOOTER));
    Qml.writeFill(xml, Palette.PAPER);
    xml.close().close();

    openItem(
        MAP,
        "map",
        Length.of(MARGIN),
        Length.of(HEADER),
        width,
        height,
        "keepLayerSet",
        true,
        "drawCanvasItems",
        false,
        "mapFlags",
        1);
    QgisProject.openExtent(xml, "Extent", overview.bounds()).close();
    QgisProject.writeCrs(xml.open("crs"), crs).close().open("LayerSet");
    layers.forEach(id -> xml.leaf("Layer", id));
    xml.close()
        .empty("AtlasMap", "atlasDriven", 1, "scalingMode", FIT_FEATURE, "margin", 0)
        .close();

    writeLabel(
        "title",
        Field.TITLE,
        11,
        Length.of(INSET),
        Length.of(4),
        width.plus(-4),
        Length.of(HEADER - 5));
    Length bar = length(Field.BAR_MM);
    Length belowMap = height.plus(HEADER + 3);
    openItem(
        SHAPE,
        "scale bar",
        Length.of(INSET),
        belowMap,
        bar,
        Length.of(BAR_HEIGHT),
        "shapeType",
        RECTANGLE);
    Qml.writeFill(xml, Palette.INK);
    xml.close();
    writeLabel(
        "scale text",
        Field.BAR_TEXT,
        8,
        bar.plus(INSET + 2),
        belowMap.plus(BAR_HEIGHT / 2 - 3),
        Length.of(50),
        Length.of(6));

    xml.empty(
        "Atlas",
        "enabled",
        1,
        "coverageLayer",
        coverage,
        "hideCoverage",
        1,
        "sortFeatures",
        1,
        "sortKey",
        Field.DRAWING.columnName(),
        "sortAscending",
        1,
        "pageNameExpression",
        Qml.column(Field.TITLE),
        "filenamePattern",
        "'drawing-' || " + Qml.column(Field.DRAWING));
    xml.close();
  }

  private void writeLabel(
      String id, Field text, int size, Length x, Length y, Length width, Length height) {
    openItem(
        LABEL,
        id,
        x,
        y,
        width,
        height,
        "labelText",
        "[%" + current(text) + "%]",
        "htmlState",
        0,
        "halign",
        1,
        "valign",
        ALIGN_MIDDLE,
        "marginX",
        0,
        "marginY",
        0);
    xml.empty(
        "LabelFont",
        "description",
        LayerStyle.FONT + "," + size + ",-1,5,50,0,0,0,0,0",
        "style",
        "");
    xml.empty("FontColor", "red", 26, "green", 26, "blue", 26, "alpha", 255).close();
  }

  private void openItem(
      int type, String id, Length x, Length y, Length width, Length height, Object... more) {
    List<Object> attributes =
        new ArrayList<>(
            List.of(
                "type",
                type,
                "id",
                id,
                "uuid",
                "{00000000-0000-4000-8000-00000000000" + ++items + "}",
                "zValue",
                items - 1,
                "position",
                x.value + "," + y.value + ",mm",
                "size",
                width.value + "," + height.value + ",mm",
                "referencePoint",
                0,
                "visibility",
                1,
                "frame",
                false,
                "background",
                false));
    attributes.addAll(List.of(more));
    xml.open("LayoutItem", attributes.toArray()).open("LayoutObject");
    Map<String, String> placed =
        new HashMap<>(
            Map.of("dataDefinedWidth", width.expression, "dataDefinedHeight", height.expression));
    if (type != PAGE) {
      placed.putAll(
          Map.of("dataDefinedPositionX", x.expression, "dataDefinedPositionY", y.expression));
    }
    Qml.expressions(xml, "dataDefinedProperties", placed);
    xml.close();
  }
}
