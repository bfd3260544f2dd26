package org.cladeatlas.style.qgis;

import java.util.List;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.LayerStyle;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.Qml;
import org.cladeatlas.style.Xml;
import org.jspecify.annotations.Nullable;

/**
 * A layer of the project.
 *
 * @param drawing the one that it shows; without one, it follows the print atlas
 */
record ProjectLayer(Layer layer, Role role, @Nullable Drawing drawing) {
  private static final String PACKAGE = "./atlas.gpkg";
  private static final String DRAWING = Qml.column(Field.DRAWING);

  enum Role {
    FEATURES,
    RASTER,
    /** Covers the raster outside the drawing's frame. */
    MASK,
    /** The same outside the overview's frame, for the locator. */
    LOCATOR_MASK
  }

  String name() {
    return switch (role) {
      case FEATURES -> layer.tableName();
      case RASTER -> layer.tableName() + "_raster";
      case MASK -> "margin";
      case LOCATOR_MASK -> "locator_margin";
    };
  }

  String id() {
    // QGIS ignores an id of ten characters or fewer.
    return "cladeatlas_" + name() + "_" + (drawing == null ? "atlas" : drawing.number());
  }

  void writeRaster(Xml xml, Crs crs) {
    xml.open("maplayer", "type", "raster");
    writeSource(xml, PACKAGE, "gdal", crs).open("pipe");
    xml.empty(
        "rasterrenderer",
        "type",
        "multibandcolor",
        "redBand",
        1,
        "greenBand",
        2,
        "blueBand",
        3,
        "alphaBand",
        4,
        "opacity",
        1);
    xml.empty(
        "rasterresampler",
        "zoomedInResampler",
        "bilinear",
        "zoomedOutResampler",
        "bilinear",
        "maxOversampling",
        2);
    xml.close().close();
  }

  /** If the layer has rows that all pages share, each page shows those too. */
  void writeFeatures(Xml xml, Crs crs, LayerStyle style, boolean hasSharedRows) {
    String filter = filter(hasSharedRows);
    xml.open(
        "maplayer",
        "type",
        "vector",
        "labelsEnabled",
        Qml.hasLabels(style),
        "simplifyDrawingHints",
        0);
    String table = PACKAGE + "|layername=" + layer.tableName();
    writeSource(xml, drawing == null ? table : table + "|subset=" + filter, "ogr", crs);
    if (role == Role.FEATURES) {
      String clip = hasSharedRows && layer == Layer.BASEMAP ? frame() : null;
      Qml.writeInto(xml, style, filter, clip, crs.metresPerUnit());
    } else {
      xml.open("renderer-v2", "type", "invertedPolygonRenderer", "preprocessing", 0);
      var white = new LayerStyle.Rule(Kind.MAP, new LayerStyle.Area(Palette.PAPER, null, 0));
      Qml.writeInto(
          xml, new LayerStyle(layer, List.of(white), null), filter, null, crs.metresPerUnit());
      xml.close();
    }
    xml.close();
  }

  /** Whether it holds what surrounds the drawings on paper. */
  boolean isFurniture() {
    return layer == Layer.SHEET_AREAS || layer == Layer.SHEET_LINES || layer == Layer.SHEET_TEXT;
  }

  private String filter(boolean hasSharedRows) {
    if (role == Role.LOCATOR_MASK) {
      return DRAWING + " = 0";
    }
    if (drawing != null) {
      String own = DRAWING + " = " + drawing.number();
      return hasSharedRows && drawing.number() > 0
          ? "(%s OR %s IS NULL)".formatted(own, DRAWING)
          : own;
    }
    String current = PrintLayout.current(Field.DRAWING, 0);
    String own =
        isFurniture()
            ? Qml.column(Field.SHEET) + " = " + PrintLayout.current(Field.SHEET, 1)
            : DRAWING + " = " + current;
    String rows =
        hasSharedRows ? "(%s OR (%s IS NULL AND %s > 0))".formatted(own, DRAWING, current) : own;
    return isFurniture() ? rows + " AND " + Qml.column(Field.PART) + " = @map_id" : rows;
  }

  /** An expression for the WKT of the drawing's frame. */
  private String frame() {
    if (drawing != null) {
      return "'" + Layer.DRAWINGS.text(drawing.rows(Layer.DRAWINGS).get(0), Field.FRAME_WKT) + "'";
    }
    return "attribute(get_feature('%s', '%s', %s), '%s')"
        .formatted(
            new ProjectLayer(Layer.DRAWINGS, Role.FEATURES, null).id(),
            Field.DRAWING.columnName(),
            PrintLayout.current(Field.DRAWING, 0),
            Field.FRAME_WKT.columnName());
  }

  private Xml writeSource(Xml xml, String source, String provider, Crs crs) {
    xml.leaf("id", id()).leaf("datasource", source).leaf("layername", name());
    return crs.writeInto(xml.open("srs")).close().leaf("provider", provider);
  }
}
