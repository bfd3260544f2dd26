package org.cladeatlas.style;

import java.util.List;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.style.LayerStyle.Area;
import org.cladeatlas.style.LayerStyle.Condition;
import org.cladeatlas.style.LayerStyle.Dot;
import org.cladeatlas.style.LayerStyle.Lettering;
import org.cladeatlas.style.LayerStyle.Line;
import org.cladeatlas.style.LayerStyle.Rule;
import org.jspecify.annotations.Nullable;

/** A layer's style as SLD 1.1, for GeoServer and other programs that do not read QML. */
public final class Sld {
  /** A printed point in the standard's pixels of 0.28 mm. */
  public static final double PIXELS_PER_POINT = 1.26;

  private static final String METRES = "http://www.opengeospatial.org/se/units/metre";

  private final Xml xml = new Xml();
  private final int drawing;
  private final double metresPerUnit;

  private Sld(int drawing, double metresPerUnit) {
    this.drawing = drawing;
    this.metresPerUnit = metresPerUnit;
  }

  /** A style that shows one drawing's rows and no others. */
  public static String write(LayerStyle style, int drawing, double metresPerUnit) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + new Sld(drawing, metresPerUnit).document(style);
  }

  private String document(LayerStyle style) {
    xml.open(
        "StyledLayerDescriptor",
        "version",
        "1.1.0",
        "xmlns",
        "http://www.opengis.net/sld",
        "xmlns:se",
        "http://www.opengis.net/se",
        "xmlns:ogc",
        "http://www.opengis.net/ogc");
    String name = style.layer().tableName();
    xml.open("NamedLayer")
        .leaf("se:Name", name)
        .open("UserStyle")
        .leaf("se:Name", name)
        .open("se:FeatureTypeStyle");
    for (Rule rule : style.rules()) {
      openRule(rule.conditions(), rule.name(style.layer()));
      if (rule.symbol() instanceof Area area) {
        writeArea(area);
      } else if (rule.symbol() instanceof Line line) {
        xml.open("se:LineSymbolizer");
        writeStroke(line.color(), line.width() * PIXELS_PER_POINT, line.dashed());
        xml.close();
      } else if (rule.symbol() instanceof Dot dot) {
        writeDot(dot);
      } else {
        writeRing((LayerStyle.Slice) rule.symbol());
      }
      xml.close();
    }
    Lettering lettering = style.lettering();
    if (lettering != null) {
      for (SldText text : SldText.of(style.layer(), lettering)) {
        openRule(text.conditions(), text.name());
        writeText(lettering, text);
        xml.close();
      }
    }
    return xml.finish();
  }

  private void openRule(List<Condition> conditions, String name) {
    xml.open("se:Rule").leaf("se:Name", name).open("ogc:Filter");
    if (conditions.isEmpty()) {
      writeEquals(Field.DRAWING, drawing);
    } else {
      xml.open("ogc:And");
      writeEquals(Field.DRAWING, drawing);
      conditions.forEach(this::writeCondition);
      xml.close();
    }
    xml.close();
  }

  private void writeCondition(Condition condition) {
    if (condition.value() != null) {
      writeEquals(condition.field(), condition.value());
    } else if (condition.filled()) {
      xml.open("ogc:Not").open("ogc:PropertyIsNull");
      property(condition.field()).close().close();
    } else {
      xml.open("ogc:PropertyIsNull");
      property(condition.field()).close();
    }
  }

  private void writeEquals(Field field, Object value) {
    xml.open("ogc:PropertyIsEqualTo");
    property(field).leaf("ogc:Literal", value).close();
  }

  private void writeArea(Area area) {
    xml.open("se:PolygonSymbolizer");
    if (area.fill() != null) {
      xml.open("se:Fill");
      writeColour("fill", area.fixedFill());
      if (area.opacity() < 1) {
        xml.leaf("se:SvgParameter", area.opacity(), "name", "fill-opacity");
      }
      xml.close();
    }
    if (area.outline() != null) {
      writeStroke(area.fixedOutline(), area.width() * PIXELS_PER_POINT, false);
    }
    if (area.fill() == null && area.outline() == null) {
      xml.open("se:Fill").leaf("se:SvgParameter", 0, "name", "fill-opacity").close();
    }
    xml.close();
  }

  private void writeDot(Dot dot) {
    SldMark mark = SldMark.of(dot.shape());
    openMark(dot, mark.name());
    if (dot.sizedByRow()) {
      xml.open("se:Size");
      writeSize(mark.share()).close();
    } else {
      xml.leaf("se:Size", (float) (mark.share() * dot.diameter() * PIXELS_PER_POINT));
    }
    if (mark.turn() != 0) {
      xml.leaf("se:Rotation", mark.turn());
    }
    xml.close().close();
  }

  /** SLD has no slices, so a pie is rings of the same areas. */
  private void writeRing(LayerStyle.Slice slice) {
    openMark(slice.disk(), "circle");
    xml.open("se:Size").open("ogc:Mul");
    writeSize(1).open("ogc:Function", "name", "sqrt").open("ogc:Div");
    property(Field.PIE_TO).leaf("ogc:Literal", 360).close().close().close().close().close().close();
  }

  /** Opens a symbolizer and its graphic, and writes the mark in that. */
  private void openMark(Dot dot, String name) {
    xml.open("se:PointSymbolizer", dot.sizedByRow() ? new Object[] {"uom", METRES} : new Object[0]);
    if (dot.moved()) {
      writePlace(Field.MARKER_X, Field.MARKER_Y);
    }
    xml.open("se:Graphic").open("se:Mark").leaf("se:WellKnownName", name);
    writeFill(dot.color());
    if (dot.rim() != null && dot.sizedByRow()) {
      xml.open("se:Stroke");
      writeColour("stroke", dot.rim());
      xml.open("se:SvgParameter", "name", "stroke-width");
      writeSize(LayerStyle.RIM_SHARE).close().close();
    } else if (dot.rim() != null) {
      writeStroke(dot.rim(), LayerStyle.RIM * PIXELS_PER_POINT, false);
    }
    xml.close();
  }

  /**
   * GeoTools' renderer takes the system of a computed place from a geometry column in its
   * expression, and does not reproject a place that names none.
   */
  private void writePlace(Field x, Field y) {
    xml.open("se:Geometry").open("ogc:Function", "name", "if_then_else");
    xml.open("ogc:Function", "name", "isNull").leaf("ogc:PropertyName", Table.GEOMETRY).close();
    xml.leaf("ogc:PropertyName", Table.GEOMETRY).open("ogc:Function", "name", "geomFromWKT");
    xml.open("ogc:Function", "name", "Concatenate").leaf("ogc:Literal", "POINT(");
    // A blank by itself would be lost as white space.
    property(x)
        .open("ogc:Function", "name", "strSubstring")
        .leaf("ogc:Literal", "x y")
        .leaf("ogc:Literal", 1)
        .leaf("ogc:Literal", 2)
        .close();
    property(y).leaf("ogc:Literal", ")").close().close().close().close();
  }

  private void writeText(Lettering lettering, SldText text) {
    xml.open("se:TextSymbolizer", "uom", METRES);
    writePlace(Field.TEXT_X, Field.TEXT_Y);
    xml.open("se:Label");
    property(lettering.text()).close();
    xml.open("se:Font");
    lettering
        .families()
        .forEach(family -> xml.leaf("se:SvgParameter", family, "name", "font-family"));
    if (text.italic()) {
      xml.leaf("se:SvgParameter", "italic", "name", "font-style");
    }
    xml.open("se:SvgParameter", "name", "font-size");
    writeSize(1).close().close();
    xml.open("se:LabelPlacement").open("se:PointPlacement").open("se:AnchorPoint");
    xml.open("se:AnchorPointX");
    property(Field.ANCHOR).close().leaf("se:AnchorPointY", 0.5).close();
    xml.open("se:Rotation");
    property(Field.ANGLE).close().close().close();
    if (text.halo()) {
      xml.open("se:Halo").open("se:Radius");
      writeSize(LayerStyle.HALO).close().open("se:Fill").open("se:SvgParameter", "name", "fill");
      property(Field.HALO).close().close().close();
    }
    writeFill(lettering.color());
    xml.leaf("se:VendorOption", false, "name", "conflictResolution").close();
  }

  private Xml writeSize(double share) {
    if (share * metresPerUnit == 1) {
      return property(Field.SIZE);
    }
    xml.open("ogc:Mul");
    return property(Field.SIZE).leaf("ogc:Literal", share * metresPerUnit).close();
  }

  private void writeFill(@Nullable String color) {
    xml.open("se:Fill");
    writeColour("fill", color);
    xml.close();
  }

  private void writeStroke(@Nullable String color, double pixels, boolean dashed) {
    xml.open("se:Stroke");
    writeColour("stroke", color);
    xml.leaf("se:SvgParameter", (float) pixels, "name", "stroke-width");
    if (dashed) {
      float[] dashes = LayerStyle.dashes(PIXELS_PER_POINT);
      xml.leaf("se:SvgParameter", dashes[0] + " " + dashes[1], "name", "stroke-dasharray");
    }
    xml.close();
  }

  private void writeColour(String parameter, @Nullable String color) {
    if (color == null) {
      xml.open("se:SvgParameter", "name", parameter);
      property(Field.COLOR).close();
    } else {
      xml.leaf("se:SvgParameter", color, "name", parameter);
    }
  }

  private Xml property(Field field) {
    return xml.leaf("ogc:PropertyName", field.columnName());
  }
}
