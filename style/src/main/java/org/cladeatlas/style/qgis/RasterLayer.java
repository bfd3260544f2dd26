package org.cladeatlas.style.qgis;

import java.util.List;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.Xml;

/**
 * A picture under the drawings.
 *
 * @param table its name in atlas.gpkg
 * @param drawings those that show it, if it is a page's own, and else those that do not
 */
public record RasterLayer(String table, boolean ofPage, List<Integer> drawings)
    implements ProjectLayer {
  public static final String NAME = Layer.BASEMAP.tableName() + "_raster";

  /** The picture of all drawings but some pages. */
  public static RasterLayer shared(String table, List<Drawing> others) {
    return new RasterLayer(table, false, others.stream().map(Drawing::number).toList());
  }

  /** One that only a page shows. */
  public static RasterLayer of(Drawing page) {
    return new RasterLayer(NAME + "_" + page.number(), true, List.of(page.number()));
  }

  @Override
  public String name() {
    return ofPage ? table : NAME;
  }

  @Override
  public void write(Xml xml, Crs crs) {
    String source = drawings.isEmpty() ? PACKAGE : "GPKG:" + PACKAGE + ":" + table;
    xml.open("maplayer", "type", "raster");
    new CustomProperties(name()).writeInto(writeSource(xml, source, "gdal", crs));
    if (!drawings.isEmpty()) {
      xml.open("pipe-data-defined-properties").open("Option", "type", "Map");
      xml.empty("Option", "name", "type", "type", "QString", "value", "collection");
      xml.open("Option", "name", "properties", "type", "Map");
      xml.open("Option", "name", "RendererOpacity", "type", "Map");
      xml.empty("Option", "name", "active", "type", "bool", "value", true);
      String opacity = "if(" + Shown.among(drawings) + (ofPage ? ", 100, 0)" : ", 0, 100)");
      xml.empty("Option", "name", "expression", "type", "QString", "value", opacity);
      xml.empty("Option", "name", "type", "type", "int", "value", 3);
      xml.close().close().close().close();
    }
    xml.open("pipe");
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
}
