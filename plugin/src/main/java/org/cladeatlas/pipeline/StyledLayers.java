package org.cladeatlas.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.output.GeoPackageWriter.StyledTable;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.MovedSites;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Pen;
import org.cladeatlas.style.LayerStyle;
import org.cladeatlas.style.Qml;
import org.cladeatlas.style.Sld;
import org.geotools.api.style.Style;

/** An atlas's drawings and base map as tables with styles. */
public final class StyledLayers {
  /** The others are there only if they have rows. */
  private static final Set<Layer> ALWAYS =
      Set.of(Layer.DRAWINGS, Layer.FRAMES, Layer.TREE, Layer.LEADERS, Layer.SITES, Layer.LABELS);

  private final List<Layer> vectorLayers;
  private final Map<Map.Entry<Layer, Pen>, LayerStyle> styles = new ConcurrentHashMap<>();
  private final AtlasLayout layout;
  private final Geodetic system;
  private final BasemapLayers basemap;
  private final List<Column> usersColumns;

  StyledLayers(
      AtlasLayout layout, Geodetic system, BasemapLayers basemap, List<Column> usersColumns) {
    this.layout = layout;
    this.system = system;
    this.basemap = basemap;
    this.usersColumns = usersColumns;
    vectorLayers = Arrays.stream(Layer.values()).filter(this::has).toList();
  }

  private boolean has(Layer layer) {
    return layer.isBasemap()
        ? basemap.has(layer)
        : ALWAYS.contains(layer)
            || layout.drawings().stream().anyMatch(drawing -> !drawing.rows(layer).isEmpty());
  }

  public AtlasLayout layout() {
    return layout;
  }

  public Geodetic system() {
    return system;
  }

  BasemapLayers basemap() {
    return basemap;
  }

  /** The layers that this atlas has as features, from the bottom of the picture to its top. */
  public List<Layer> vectorLayers() {
    return vectorLayers;
  }

  /** Some rows of a layer, with its columns. */
  public Table table(Layer layer, List<Row> rows) {
    if (layer == Layer.SITES) {
      Table sites = layer.table(usersColumns, rows);
      return layout.montage() == null ? sites : MovedSites.restored(sites);
    }
    return layer == Layer.BASEMAP
        ? new Table(layer, basemap.shape().orElseThrow(), layer.columns(), rows)
        : layer.table(List.of(), rows);
  }

  /** One drawing's rows. */
  public List<Row> rows(Layer layer, Drawing drawing) {
    return layer.isBasemap() ? basemap.rows(layer, drawing) : drawing.rows(layer);
  }

  /** All drawings' rows. */
  public List<Row> allRows(Layer layer) {
    return layer.isBasemap()
        ? basemap.allRows(layer, layout)
        : layout.drawings().stream().flatMap(drawing -> drawing.rows(layer).stream()).toList();
  }

  /** The GeoTools style that draws a layer's rows of one drawing. */
  public Style geoToolsStyle(Layer layer, Drawing shown) {
    return GeoToolsStyles.of(style(layer, shown), shown.number(), system.metresPerUnit());
  }

  private LayerStyle style(Layer layer, Drawing shown) {
    return styles.computeIfAbsent(
        Map.entry(layer, shown.pen()),
        unused ->
            LayerStyle.of(layer, table(layer, List.of()).shape()).suiting(layout, shown.pen()));
  }

  /** Rows with styles that show only one drawing of them. */
  StyledTable styled(Layer layer, List<Row> rows, Drawing shown) {
    return new StyledTable(
        table(layer, rows),
        Qml.write(style(layer, shown), shown, system.metresPerUnit()),
        Sld.write(style(layer, shown), shown.number(), system.metresPerUnit()));
  }
}
