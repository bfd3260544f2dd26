package org.cladeatlas.style.qgis;

import java.util.List;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.style.ColourMeaning;
import org.cladeatlas.style.LayerStyle;
import org.cladeatlas.style.Qml;
import org.cladeatlas.style.QmlLegend;
import org.cladeatlas.style.QmlPens;
import org.cladeatlas.style.Xml;

/** A table of atlas.gpkg as a layer that shows one drawing at a time. */
record FeatureLayer(Table table, AtlasLayout atlas, SheetLayers sheets) implements ProjectLayer {
  /** The weight of an obstacle that no label but the most important may touch. */
  private static final int HEAVIEST = 2;

  @Override
  public String name() {
    return table.name();
  }

  @Override
  public boolean isUnfolded() {
    return table.layer() == Layer.DRAWINGS || table.layer() == Layer.SITES;
  }

  /** Whether it holds what surrounds the drawings on paper. */
  boolean isFurniture() {
    return table.layer().has(Field.PART);
  }

  @Override
  public void write(Xml xml, Crs crs) {
    Layer layer = table.layer();
    QmlPens pens = QmlPens.of(layer, atlas.drawings());
    LayerStyle style = LayerStyle.of(layer, table.shape()).suiting(atlas, pens.shown());
    boolean margins = layer == Layer.MARGINS;
    xml.open(
        "maplayer",
        "type",
        "vector",
        "labelsEnabled",
        margins ? 1 : Qml.hasLabels(style),
        "simplifyDrawingHints",
        0);
    writeSource(xml, PACKAGE + "|layername=" + name(), "ogr", crs);
    CustomProperties properties = new CustomProperties(name());
    List<QmlLegend.Entry> legend = QmlLegend.of(style, table.rows(), meanings());
    if (layer == Layer.DRAWINGS) {
      PageButtons.write(xml, properties, sheets.overviewWithKey());
      legend = List.of(legend.get(0).named(PageButtons.HINT));
    }
    properties.writeInto(xml);
    boolean shared = Qml.hasShared(layer, table.rows());
    String filter = isFurniture() ? Shown.furniture(shared) : Shown.rows(shared);
    new Qml(style, filter, this::unit, pens, crs.metresPerUnit())
        .writeInto(xml, legend, table.rows());
    if (margins) {
      writeObstacle(xml);
    }
    xml.close();
  }

  private List<ColourMeaning> meanings() {
    if (table.layer() == Layer.CELLS) {
      return ColourMeaning.ofCells(table.rows());
    }
    return table.layer().has(Field.PAGE) || table.layer() == Layer.SHEET_AREAS
        ? ColourMeaning.ofTips(atlas)
        : List.of();
  }

  /** All furniture is drawn at the overview's scale. */
  private double unit(Table.Row row) {
    return !isFurniture() && table.layer().value(row, Field.DRAWING) instanceof Number drawing
        ? atlas.drawings().get(drawing.intValue()).unit()
        : atlas.overview().unit();
  }

  /** Labels are drawn over all layers, so those of the user's have to be kept off the margins. */
  private static void writeObstacle(Xml xml) {
    xml.open("labeling", "type", "simple").open("settings");
    xml.empty("text-style", "fieldName", Field.DRAWING.columnName()).empty("placement");
    xml.empty(
        "rendering", "drawLabels", 0, "obstacle", 1, "obstacleFactor", HEAVIEST, "obstacleType", 0);
    xml.close().close();
  }
}
