package org.cladeatlas.style.figure;

import java.awt.Shape;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cladeatlas.core.layer.Backdrop;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.LayerStyle;
import org.cladeatlas.style.LayerStyle.Area;
import org.cladeatlas.style.LayerStyle.Dot;
import org.cladeatlas.style.LayerStyle.Lettering;
import org.cladeatlas.style.LayerStyle.Line;
import org.cladeatlas.style.LayerStyle.Rule;
import org.jspecify.annotations.Nullable;

/** The one routine that draws layers, by the same styles as QGIS does. */
public record MapPainter(Canvas canvas, View view) {

  public void paint(Drawing drawing) throws IOException {
    for (Layer layer : Layer.values()) {
      paintRows(
          LayerStyle.of(layer, layer.shape()).suiting(List.of(drawing)),
          layer == Layer.SITES && !canvas.tellsRowsApart()
              ? distinctMarkers(drawing)
              : drawing.rows(layer),
          1);
    }
  }

  /**
   * Each site of a pie has a row, and hundreds of copies would only burden whoever edits the file.
   */
  private static List<Row> distinctMarkers(Drawing drawing) {
    Set<List<Object>> seen = new HashSet<>();
    return drawing.rows(Layer.SITES).stream()
        .filter(
            site ->
                seen.add(
                    List.of(
                        site.geometry().getCoordinate(),
                        Stream.of(
                                Field.SIZE,
                                Field.COLOR,
                                Field.MARK_SHAPE,
                                Field.PIE_FROM,
                                Field.PIE_TO)
                            .map(field -> Layer.SITES.value(site, field))
                            .toList())))
        .toList();
  }

  /** Draws a base map, with its lines thinned by a factor. */
  public void paintBackdrop(Backdrop backdrop, double weight) throws IOException {
    List<Row> rows = backdrop.rows(null);
    paintRows(LayerStyle.of(Layer.BASEMAP, Table.Shape.POLYGON), rows, weight);
    if (backdrop.raster() != null) {
      canvas.image(backdrop.raster().image(), view.rectangle(backdrop.raster().bounds()));
    }
    paintRows(LayerStyle.of(Layer.BASEMAP, Table.Shape.LINE), rows, weight);
    paintRows(LayerStyle.of(Layer.BASEMAP, Table.Shape.POINT), rows, weight);
  }

  private void paintRows(LayerStyle style, List<Row> rows, double weight) throws IOException {
    Layer layer = style.layer();
    for (Row row : rows) {
      for (Rule rule : style.rules()) {
        if (rule.matches(layer, row)
            && !(rule.symbol() instanceof Dot dot && dot.diameter() == LayerStyle.UNSEEN)) {
          canvas.beginRow(layer, row);
          paintSymbol(rule.symbol(), layer, row, weight);
          canvas.endRow(layer, row);
        }
      }
    }
    Lettering lettering = style.lettering();
    for (Row row : rows) {
      if (lettering != null && !layer.text(row, lettering.text()).isEmpty()) {
        canvas.beginRow(layer, row);
        canvas.text(text(lettering, layer, row));
        canvas.endRow(layer, row);
      }
    }
  }

  private Canvas.Text text(Lettering lettering, Layer layer, Row row) {
    return new Canvas.Text(
        layer.text(row, lettering.text()),
        view.x(layer.number(row, Field.TEXT_X)),
        view.y(layer.number(row, Field.TEXT_Y)),
        view.points(layer.number(row, Field.SIZE)),
        colour(lettering.color(), layer, row),
        layer.number(row, Field.ANCHOR),
        layer.number(row, Field.ANGLE),
        lettering.mixed() ? layer.text(row, Field.ITALICS) : "",
        layer.has(Field.HALO) ? (String) layer.value(row, Field.HALO) : null);
  }

  private void paintSymbol(LayerStyle.Symbol symbol, Layer layer, Row row, double weight)
      throws IOException {
    if (symbol instanceof Area area) {
      Shape shape = view.path(row.geometry());
      if (area.fill() != null && area.opacity() < 1) {
        canvas.tint(shape, colour(area.fixedFill(), layer, row), area.opacity());
      } else if (area.fill() != null) {
        canvas.fill(shape, colour(area.fixedFill(), layer, row));
      }
      if (area.outline() != null) {
        canvas.stroke(shape, colour(area.fixedOutline(), layer, row), area.width() * weight, false);
      }
    } else if (symbol instanceof Line line) {
      canvas.stroke(
          view.path(row.geometry()),
          colour(line.color(), layer, row),
          line.width() * weight,
          line.dashed());
    } else if (symbol instanceof Dot dot) {
      double diameter =
          dot.sizedByRow() ? view.points(layer.number(row, Field.SIZE)) : dot.diameter() * weight;
      paintMarker(
          view.marker(row.geometry().getCoordinate(), diameter, dot.shape()),
          colour(dot.color(), layer, row),
          dot.rim());
    } else {
      paintMarker(
          view.slice(
              row.geometry().getCoordinate(),
              view.points(layer.number(row, Field.SIZE)),
              layer.number(row, Field.PIE_FROM),
              layer.number(row, Field.PIE_TO)),
          colour(null, layer, row),
          ((LayerStyle.Slice) symbol).rim());
    }
  }

  private void paintMarker(Shape shape, String fill, @Nullable String rim) throws IOException {
    // A site beyond a figure's map has no size.
    if (shape.getBounds2D().isEmpty()) {
      return;
    }
    canvas.fill(shape, fill);
    if (rim != null) {
      canvas.stroke(shape, rim, LayerStyle.RIM, false);
    }
  }

  private static String colour(@Nullable String fixed, Layer layer, Row row) {
    return fixed == null ? layer.text(row, Field.COLOR) : fixed;
  }
}
