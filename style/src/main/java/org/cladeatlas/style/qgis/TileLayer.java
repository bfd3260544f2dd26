package org.cladeatlas.style.qgis;

import java.util.Map;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.style.Qml;
import org.cladeatlas.style.Xml;

/**
 * The pages' own pictures. A raster layer cannot change with the page, so they are squares that
 * each draw the picture in their row.
 */
record TileLayer() implements ProjectLayer {
  /** QGIS enlarges a tile whole, which takes too much memory when zoomed far in. */
  private static final String FITS = "bounds_width($geometry) < 3 * @map_extent_width";

  @Override
  public String name() {
    return Layer.BASEMAP_TILES.tableName();
  }

  @Override
  public void write(Xml xml, Crs crs) {
    xml.open("maplayer", "type", "vector", "simplifyDrawingHints", 0);
    new CustomProperties(name())
        .writeInto(writeSource(xml, PACKAGE + "|layername=" + name(), "ogr", crs));
    xml.open("renderer-v2", "type", "RuleRenderer");
    xml.open("rules", "key", "root", "filter", Shown.rows(false));
    xml.empty("rule", "key", "rule0", "symbol", 0, "label", "relief").close();
    xml.open("symbols").open("symbol", "name", 0, "type", "fill", "clip_to_extent", 0);
    xml.open("layer", "class", "CentroidFill", "enabled", 1);
    Qml.expressions(xml, "data_defined_properties", Map.of("enabled", FITS));
    xml.open("symbol", "name", "@0@0", "type", "marker");
    xml.open("layer", "class", "RasterMarker", "enabled", 1);
    xml.open("Option", "type", "Map");
    xml.empty("Option", "name", "size_unit", "type", "QString", "value", "MapUnit").close();
    Qml.expressions(
        xml,
        "data_defined_properties",
        Map.of(
            "name",
            "'base64:' || " + Qml.column(Field.PICTURE),
            "width",
            "bounds_width($geometry)"));
    xml.close().close().close().close().close().close().close();
  }
}
