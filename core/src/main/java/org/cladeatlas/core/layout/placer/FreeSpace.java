package org.cladeatlas.core.layout.placer;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.placer.Obstacle.Box;
import org.cladeatlas.core.layout.placer.Obstacle.Line;
import org.cladeatlas.core.layout.plan.Drawing;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The room in a drawing's frame that its leaders, markers and texts leave. */
public final class FreeSpace {
  /** In printed points. */
  private static final double CLEARANCE = 1.5;

  private static final double LEAST_MARKER = 3;

  private FreeSpace() {}

  /** A placer in the map's coordinates. */
  public static Placer of(Drawing drawing, ToDoubleFunction<String> textWidth) {
    return of(drawing.frame(), drawing.unit(), drawing::rows, textWidth);
  }

  /** The same while the rows are being made. */
  public static Placer of(
      Envelope frame,
      double unit,
      Function<Layer, List<Row>> rows,
      ToDoubleFunction<String> textWidth) {
    Placer placer = new Placer(frame, unit, CLEARANCE);
    double least = LEAST_MARKER * unit;
    rows.apply(Layer.LEADERS)
        .forEach(leader -> Line.along(leader.geometry()).forEach(placer::avoid));
    for (Row site : rows.apply(Layer.SITES)) {
      placer.avoid(square(site, Math.max(least, Layer.SITES.number(site, Field.SIZE))));
    }
    rows.apply(Layer.LABELS).forEach(port -> placer.avoid(square(port, least)));
    rows.apply(Layer.SHAPES).stream()
        .filter(shape -> !Kind.TIE.value().equals(Layer.SHAPES.value(shape, Field.KIND)))
        .forEach(shape -> placer.avoid(new Box(shape.geometry().getEnvelopeInternal())));
    rows.apply(Layer.FRAMES).stream()
        .filter(outline -> Kind.CLOSE_UP.value().equals(Layer.FRAMES.value(outline, Field.KIND)))
        .forEach(outline -> Line.along(outline.geometry()).forEach(placer::avoid));
    for (Layer layer : List.of(Layer.POINTERS, Layer.NOTES)) {
      rows.apply(layer).stream()
          .filter(row -> !layer.text(row, Field.TEXT).isEmpty())
          .forEach(row -> placer.avoid(text(layer, row, textWidth)));
    }
    return placer;
  }

  private static Box square(Row marker, double side) {
    return new Box(new Disc(marker.geometry().getCoordinate(), side / 2).box());
  }

  private static Box text(Layer layer, Row row, ToDoubleFunction<String> textWidth) {
    double size = layer.number(row, Field.SIZE);
    double width = textWidth.applyAsDouble(layer.text(row, Field.TEXT)) * size;
    double start = -layer.number(row, Field.ANCHOR) * width;
    return new Box(
        AffineTransformation.rotationInstance(-Math.toRadians(layer.number(row, Field.ANGLE)))
            .translate(layer.number(row, Field.TEXT_X), layer.number(row, Field.TEXT_Y))
            .transform(
                row.geometry()
                    .getFactory()
                    .toGeometry(new Envelope(start, start + width, -size / 2, size / 2)))
            .getEnvelopeInternal());
  }
}
