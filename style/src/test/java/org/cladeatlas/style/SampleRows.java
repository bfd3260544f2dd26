package org.cladeatlas.style;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Layer.RowBuilder;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.EdgePlane;
import org.cladeatlas.core.layout.rows.Rows;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A drawing of 100 by 100 points with one mark of each sort. */
public final class SampleRows {
  public static final Envelope BOUNDS = new Envelope(0, 100, 0, 100);
  public static final String MARKUP = "Rana <b>&";

  private SampleRows() {}

  public static Drawing drawing() {
    Rows rows = new Rows(1);
    List<RowBuilder> all =
        List.of(
            rows.of(Layer.RANGES, Rows.SHAPES.toGeometry(new Envelope(0, 40, 60, 100)))
                .with(Field.COLOR, "#000000"),
            site(rows, 20, "#ff0000", "circle").with(Field.PIE_FROM, 0.0).with(Field.PIE_TO, 90.0),
            site(rows, 20, "#0000ff", "square")
                .with(Field.PIE_FROM, 90.0)
                .with(Field.PIE_TO, 360.0),
            site(rows, 60, "#00ff00", "triangle"),
            rows.text(Layer.LABELS, MARKUP, new Coordinate(10, 50), 8, 0, 0)
                .with(Field.COLOR, "#000000")
                .with(Field.ITALICS, "iu")
                .with(Field.MARK_SHAPE, "circle"),
            rows.text(Layer.NOTES, "12", new Coordinate(20, 80), 20, 0, 0.5)
                .with(Field.COLOR, "#000000")
                .with(Field.HALO, "#ffff00")
                .with(Field.KIND, Kind.COUNT));
    Map<Layer, List<Table.Row>> layers =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    RowBuilder::layer, Collectors.mapping(RowBuilder::build, Collectors.toList())));
    return new Drawing(
        1,
        "",
        new EdgePlane(Side.TOP),
        List.of(),
        1,
        BOUNDS,
        BOUNDS,
        new Drawing.ScaleBar(10, ""),
        0,
        layers,
        List.of(BOUNDS),
        Legend.EMPTY);
  }

  private static RowBuilder site(Rows rows, double x, String colour, String shape) {
    return rows.of(Layer.SITES, Rows.SHAPES.createPoint(new Coordinate(x, 20)))
        .with(Field.COLOR, colour)
        .with(Field.SIZE, 30.0)
        .with(Field.MARK_SHAPE, shape);
  }
}
