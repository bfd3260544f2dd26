package org.cladeatlas.style;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.style.LayerStyle.Area;
import org.cladeatlas.style.LayerStyle.Dot;
import org.cladeatlas.style.LayerStyle.Line;
import org.cladeatlas.style.LayerStyle.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Writes symbols as QGIS has them.
 *
 * @param filter an expression for the rows that they draw
 */
record QmlSymbols(
    Xml xml, String filter, QmlDefaults defaults, QmlPens pens, double metresPerUnit) {
  /** On screen, a marker stays between 1 mm and this however far the map is zoomed. */
  private static final int LARGEST_MM = 10;

  /** A dot without a rim is the hole in a marker, and has smaller limits so as not to cover it. */
  private static final double HOLE_SHARE = 0.5;

  /** A map unit of more metres than this is a degree. */
  private static final double LONGEST_UNIT = 10_000;

  private static final String IN_PRINT = "@layout_name IS NOT NULL";
  private static final String IS_SLICE = Qml.column(Field.PIE_TO) + " IS NOT NULL";

  private static final String MARKER =
      "make_point(%s, %s)".formatted(Qml.column(Field.MARKER_X), Qml.column(Field.MARKER_Y));

  /** Writes a symbol. A sliced one draws the rows that are part of a pie as slices. */
  void write(String name, Symbol symbol, boolean sliced) {
    String type = symbol instanceof Area ? "Fill" : symbol instanceof Line ? "Line" : "Marker";
    openSymbol(name, type);
    boolean moved = symbol instanceof Dot dot && dot.moved();
    if (moved) {
      openLayer("GeometryGenerator");
      options("SymbolType", type, "geometryModifier", MARKER);
      openSymbol("@" + name + "@0", type);
    }
    openLayer("Simple" + type);
    Map<String, String> byRow = new TreeMap<>();
    byRow.put("enabled", sliced ? filter + " AND NOT " + IS_SLICE : filter);
    if (symbol instanceof Area area) {
      writeArea(area, byRow);
    } else if (symbol instanceof Line line) {
      writeLine(line, byRow);
    } else if (symbol instanceof Dot dot) {
      writeDot(dot, byRow);
    }
    closeLayer(byRow);
    if (moved) {
      xml.close();
      closeLayer(Map.of("enabled", filter));
    }
    if (sliced && symbol instanceof Dot dot) {
      writeSlice("@" + name + "@1", dot);
    }
    xml.close();
  }

  /**
   * It has neither fill nor rim until a row switches them on, or it would cover the legend's icon.
   */
  private void writeSlice(String name, Dot whole) {
    openLayer("GeometryGenerator");
    options("SymbolType", "Fill", "geometryModifier", wedge(whole.moved() ? MARKER : "$geometry"));
    openSymbol(name, "Fill");
    openLayer("SimpleFill");
    options(
        "style",
        "no",
        "color",
        Qml.rgba(defaults.color()),
        "outline_style",
        "no",
        "outline_color",
        Qml.rgba(whole.rim()),
        "outline_width",
        LayerStyle.RIM,
        "outline_width_unit",
        "Point",
        "joinstyle",
        "round");
    String solid = "if(" + IS_SLICE + ", 'solid', 'no')";
    closeLayer(
        Map.of("fillColor", defaults.colorByRow(), "fillStyle", solid, "outlineStyle", solid));
    xml.close();
    closeLayer(Map.of("enabled", filter + " AND " + IS_SLICE));
  }

  private void openSymbol(String name, String type) {
    xml.open(
        "symbol",
        "name",
        name,
        "type",
        type.toLowerCase(Locale.ROOT),
        "alpha",
        1,
        "clip_to_extent",
        1);
  }

  private void openLayer(String type) {
    xml.open("layer", "class", type, "enabled", 1, "pass", 0);
  }

  private void closeLayer(Map<String, String> byRow) {
    Qml.expressions(xml, "data_defined_properties", byRow);
    xml.close();
  }

  /** The row's size in points at the map's scale, so that the dialog can have it in points too. */
  private String pointsByRow(Dot dot) {
    double share = dot.rim() == null ? HOLE_SHARE : 1;
    String millimetres =
        Qml.column(Field.SIZE) + " * " + Words.number(1000 * metresPerUnit) + " / @map_scale";
    if (metresPerUnit > LONGEST_UNIT) {
      // So QGIS shortens a degree when it works out the scale.
      millimetres += " * if(@map_units = 'degrees', 1 - abs(y(@map_extent_center)) / 90, 1)";
    }
    return "if(%s, %s, clamp(%s, %2$s, %s)) / %s"
        .formatted(
            IN_PRINT,
            millimetres,
            Words.number(share),
            Words.number(share * LARGEST_MM),
            Words.number(Measures.MM_PER_POINT));
  }

  private String rgba(@Nullable String color, long alpha) {
    return Qml.rgba(color == null ? defaults.color() : color, alpha);
  }

  private String wedge(String centre) {
    String size = Qml.column(Field.SIZE);
    String largest = "@map_scale * " + Words.number(LARGEST_MM / 1000.0 / metresPerUnit);
    return "wedge_buffer(%6$s, (%1$s + %2$s) / 2, %2$s - %1$s, if(%3$s, %4$s, min(%4$s, %5$s)) / 2)"
        .formatted(
            Qml.column(Field.PIE_FROM), Qml.column(Field.PIE_TO), IN_PRINT, size, largest, centre);
  }

  private void writeArea(Area area, Map<String, String> byRow) {
    long alpha = Math.round(255 * area.opacity());
    options(
        "style",
        area.fill() == null ? "no" : "solid",
        "color",
        rgba(area.fixedFill(), alpha),
        "outline_style",
        area.outline() == null ? "no" : "solid",
        "outline_color",
        rgba(area.fixedOutline(), 255),
        "outline_width",
        area.width(),
        "outline_width_unit",
        "Point",
        "joinstyle",
        "round");
    if (LayerStyle.BY_ROW.equals(area.fill())) {
      byRow.put("fillColor", defaults.colorByRow());
    }
    if (LayerStyle.BY_ROW.equals(area.outline())) {
      byRow.put("outlineColor", defaults.colorByRow());
    }
  }

  private void writeLine(Line line, Map<String, String> byRow) {
    options(
        "line_color",
        rgba(line.color(), 255),
        "line_width",
        line.width(),
        "line_width_unit",
        "Point",
        "capstyle",
        line.dashed() ? "flat" : "round",
        "joinstyle",
        "round",
        "use_custom_dash",
        line.dashed() ? 1 : 0,
        "customdash",
        LayerStyle.dashes(1)[0] + ";" + LayerStyle.dashes(1)[1],
        "customdash_unit",
        "Point");
    if (line.color() == null) {
      byRow.put("outlineColor", defaults.colorByRow());
    }
    if (!pens.finer().isEmpty()) {
      byRow.put("outlineWidth", pens.width(line.width()));
    }
  }

  private void writeDot(Dot dot, Map<String, String> byRow) {
    // QGIS's own square is larger than its circle, and ours is not.
    String name =
        switch (dot.shape()) {
          case CIRCLE -> "circle";
          case SQUARE, DIAMOND -> "diamond";
          case TRIANGLE, NABLA -> "equilateral_triangle";
          case STAR -> "star";
        };
    options(
        "name",
        name,
        "angle",
        dot.shape().turn(),
        "color",
        rgba(dot.color(), 255),
        "outline_style",
        dot.rim() == null ? "no" : "solid",
        "outline_color",
        Qml.rgba(dot.rim()),
        "outline_width",
        LayerStyle.RIM,
        "outline_width_unit",
        "Point",
        "joinstyle",
        "round",
        "size",
        dot.sizedByRow() ? defaults.points() : dot.diameter(),
        "size_unit",
        "Point",
        "scale_method",
        "diameter");
    if (dot.color() == null) {
      byRow.put("fillColor", defaults.colorByRow());
    }
    byRow.merge("enabled", pens.andHasPorts(), String::concat);
    if (dot.sizedByRow()) {
      byRow.merge("enabled", " AND " + Qml.column(Field.SIZE) + " > 0", String::concat);
      byRow.put("size", defaults.scaled(pointsByRow(dot)));
    }
  }

  private void options(Object... namesAndValues) {
    xml.open("Option", "type", "Map");
    for (int at = 0; at < namesAndValues.length; at += 2) {
      xml.empty(
          "Option", "name", namesAndValues[at], "type", "QString", "value", namesAndValues[at + 1]);
    }
    xml.close();
  }
}
