package org.cladeatlas.style.qgis;

import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.style.Xml;

/** The picture that all drawings share as their base map. */
record RasterLayer() implements ProjectLayer {
  @Override
  public String name() {
    return Layer.BASEMAP.tableName() + "_raster";
  }

  @Override
  public void write(Xml xml, Crs crs) {
    xml.open("maplayer", "type", "raster");
    new CustomProperties(name()).writeInto(writeSource(xml, PACKAGE, "gdal", crs));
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
