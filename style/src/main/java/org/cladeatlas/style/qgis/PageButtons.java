package org.cladeatlas.style.qgis;

import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.style.Qml;
import org.cladeatlas.style.Xml;
import org.locationtech.jts.geom.Envelope;

/**
 * Turns pages without the plugin: the attribute table of {@code drawings} lists them, each with a
 * button that shows and frames it. A bookmark can only frame, and a map theme cannot set a
 * variable.
 */
final class PageButtons {
  static final String HINT = "F6 here lists the pages";

  private static final int PYTHON = 1;
  private static final String FIRST_VIEW = "first_view";
  private static final List<String> LISTED =
      List.of(Field.TITLE.columnName(), Field.TIPS.columnName());

  /** Only a number is taken from the row, so no text in the data can become code. */
  private static final String SCRIPT =
      String.join(
          "; ",
          "from qgis.core import QgsExpressionContextUtils as scopes, QgsProject, QgsRectangle, QgsReferencedRectangle",
          "from qgis.utils import iface",
          "page, variable = [% to_int("
              + Qml.column(Field.DRAWING)
              + ") %], '"
              + Shown.VARIABLE
              + "'",
          "project = QgsProject.instance()",
          "drawings = project.mapLayer('" + ProjectLayer.id(Layer.DRAWINGS) + "')",
          "ours = [each for each in project.mapLayers().values() if each.id().startswith('"
              + ProjectLayer.ID_PREFIX
              + "')]",
          "[scopes.setLayerVariable(each, variable, page) for each in ours]"
              + " if scopes.layerScope(drawings).hasVariable(variable)"
              + " else scopes.setProjectVariable(project, variable, page)",
          "view = drawings.getFeature([% $id %]).geometry().boundingBox() if page"
              + " else QgsRectangle(*map(float, drawings.customProperty('cladeatlas/"
              + FIRST_VIEW
              + "').split(',')))",
          "iface.mapCanvas().setReferencedExtent(QgsReferencedRectangle(view.scaled(1.03), drawings.crs()))",
          "iface.mapCanvas().redrawAllLayers()");

  private PageButtons() {}

  static void write(Xml xml, CustomProperties properties, Envelope first) {
    properties.with(
        FIRST_VIEW,
        DoubleStream.of(first.getMinX(), first.getMinY(), first.getMaxX(), first.getMaxY())
            .mapToObj(Words::number)
            .collect(Collectors.joining(",")));
    xml.open("attributeactions");
    xml.open(
        "actionsetting",
        "id",
        "{" + new UUID(0x4000, Long.MIN_VALUE) + "}",
        "type",
        PYTHON,
        "name",
        "Show this page",
        "shortTitle",
        "Show",
        "action",
        SCRIPT);
    xml.empty("actionScope", "id", "Feature").close().close();
    xml.open("attributetableconfig", "actionWidgetStyle", "buttonList").open("columns");
    xml.empty("column", "type", "actions", "hidden", 0, "width", 70);
    for (Column column : Layer.DRAWINGS.columns()) {
      int width = column.name().equals(Field.TITLE.columnName()) ? 420 : -1;
      xml.empty(
          "column",
          "type",
          "field",
          "name",
          column.name(),
          "hidden",
          LISTED.contains(column.name()) ? 0 : 1,
          "width",
          width);
    }
    xml.empty("column", "type", "field", "name", "fid", "hidden", 1, "width", -1);
    xml.close().close().leaf("previewExpression", Qml.column(Field.TITLE));
  }
}
