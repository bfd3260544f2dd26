package org.cladeatlas.style.qgis;

import java.util.List;
import java.util.Map;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.style.Qml;
import org.cladeatlas.style.Xml;

/**
 * The picture that the drawings share as their base map.
 *
 * @param drawings those that have a sharper one of their own, and do not show it
 */
public record RasterLayer(List<Integer> drawings) implements ProjectLayer {
  @Override
  public String name() {
    return Layer.BASEMAP.tableName() + "_raster";
  }

  @Override
  public void write(Xml xml, Crs crs) {
    xml.open("maplayer", "type", "raster");
    new CustomProperties(name()).writeInto(writeSource(xml, PACKAGE, "gdal", crs));
    if (!drawings.isEmpty()) {
      Qml.expressions(
          xml,
          "pipe-data-defined-properties",
          Map.of("RendererOpacity", "if(" + Shown.among(drawings) + ", 0, 100)"));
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
