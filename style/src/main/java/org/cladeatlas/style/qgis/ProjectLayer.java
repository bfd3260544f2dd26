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

  static String id(Layer layer) {
    return ID_PREFIX + layer.tableName();
  }

  default String id() {
    return ID_PREFIX + name();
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
