package org.cladeatlas.style.qgis;

import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.style.Xml;

/** A layer of the project. */
interface ProjectLayer {
  /**
   * It stands for nothing else, so replacing it throughout gives a copy of a result its own ids.
   */
  String ID_PREFIX = "cladeatlas_id_";

  String PACKAGE = "./atlas.gpkg";

  /**
   * No id may be the start of another, as basemap is of basemap_lines. QGIS's lists of layers would
   * forget the wrong one when it is removed, and crash later.
   */
  String ID_SUFFIX = "_layer";

  static String id(Layer layer) {
    return ID_PREFIX + layer.tableName() + ID_SUFFIX;
  }

  default String id() {
    return ID_PREFIX + name() + ID_SUFFIX;
  }

  /** Also its role, by which the plugin knows it after it is renamed. */
  String name();

  /** Whether the layer panel starts with its legend open. */
  default boolean isUnfolded() {
    return false;
  }

  void write(Xml xml, Crs crs);

  default Xml writeSource(Xml xml, String source, String provider, Crs crs) {
    xml.leaf("id", id()).leaf("datasource", source).leaf("layername", name());
    return crs.writeInto(xml.open("srs")).close().leaf("provider", provider);
  }
}
