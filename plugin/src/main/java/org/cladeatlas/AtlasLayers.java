package org.cladeatlas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cladeatlas.adapter.basemap.Basemap;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.output.GeoPackageWriter.StyledTable;
import org.cladeatlas.core.layer.Backdrop;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.AtlasLayout;
import org.cladeatlas.core.layout.Drawing;
import org.cladeatlas.style.LayerStyle;
import org.cladeatlas.style.Qml;
import org.cladeatlas.style.Sld;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** An atlas's drawings and base map as tables with styles. */
record AtlasLayers(
    AtlasLayout layout, Geodetic system, Basemap basemap, List<Column> usersColumns) {
  /** The base map's finest detail, in printed points. */
  private static final double DETAIL = 0.2;

  /** The same for a single page's file, as a share of its frame, which bounds the file's size. */
  private static final double DETAIL_OF_PAGE_FILE = 1.0 / 1200;

  /** The layers that this atlas has as features, from the bottom of the picture to its top. */
  List<Layer> vectorLayers() {
    return Arrays.stream(Layer.values())
        .filter(layer -> layer != Layer.BASEMAP || basemap.shape().isPresent())
        .toList();
  }

  Backdrop backdrop(Envelope frame, double unit) {
    return basemap.under(List.of(frame), DETAIL * unit);
  }

  Backdrop backdropForFile(Drawing page) {
    return basemap
        .under(List.of(page.frame()), DETAIL_OF_PAGE_FILE * page.frame().maxExtent())
        .repaired();
  }

  Table table(Layer layer, List<Row> rows) {
    return layer == Layer.BASEMAP
        ? new Table(layer, basemap.shape().orElseThrow(), layer.columns(), rows)
        : layer.table(layer == Layer.SITES ? usersColumns : List.of(), rows);
  }

  /** One drawing's rows. */
  List<Row> rows(Layer layer, Drawing drawing) {
    return layer == Layer.BASEMAP
        ? backdrop(drawing.frame(), drawing.unit()).repaired().rows(drawing.number())
        : drawing.rows(layer);
  }

  /** All drawings' rows. Of the base map, the overview has its own, and the pages share one set. */
  List<Row> allRows(Layer layer) {
    List<Row> rows = new ArrayList<>(rows(layer, layout.overview()));
    List<Drawing> pages = layout.pages();
    if (layer == Layer.BASEMAP) {
      rows.addAll(under(pages).repaired().rows(null));
    } else {
      pages.forEach(page -> rows.addAll(page.rows(layer)));
    }
    return rows;
  }

  /** The one raster that serves all drawings, if the base map is a raster. */
  Backdrop.@Nullable Raster raster() {
    return basemap.shape().isPresent() ? null : under(layout.drawings()).raster();
  }

  private Backdrop under(List<Drawing> drawings) {
    double finest = drawings.stream().mapToDouble(Drawing::unit).min().orElseThrow();
    return basemap.under(
        drawings.stream().map(Drawing::frame).distinct().toList(), DETAIL * finest);
  }

  LayerStyle style(Layer layer) {
    return LayerStyle.of(layer, basemap.shape().orElse(Table.Shape.POLYGON), layout.plane());
  }

  /** Rows with styles that show only one drawing of them. */
  StyledTable styled(Layer layer, List<Row> rows, int shown) {
    return new StyledTable(
        table(layer, rows),
        Qml.write(style(layer), shown, system.metresPerUnit()),
        Sld.write(style(layer), shown, system.metresPerUnit()));
  }
}
