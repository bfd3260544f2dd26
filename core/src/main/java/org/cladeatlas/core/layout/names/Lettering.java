package org.cladeatlas.core.layout.names;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Layer.RowBuilder;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Font;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.placer.FreeSpace;
import org.cladeatlas.core.layout.placer.Placer;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.rows.Rows;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The texts on one drawing's map, and the room that is left. Sizes are in printed points. */
final class Lettering {
  private static final double HEIGHT = 1.2;

  /** A text's place by a point, to its left or right or centred as {@code across} is -1, 1 or 0. */
  record Beside(Coordinate point, Envelope box, int across, double cost) implements Placer.Place {}

  final Drawing drawing;
  final Placer space;
  final List<Row> rows = new ArrayList<>();
  private final Font font;

  Lettering(Drawing drawing, Font font) {
    this.drawing = drawing;
    this.font = font;
    space = FreeSpace.of(drawing, font);
  }

  /** A text's box round the origin, in map units. */
  Envelope box(String text, double size) {
    Envelope box = new Envelope(0, 0, 0, 0);
    double half = font.size(size) / 2 * drawing.unit();
    box.expandBy(font.applyAsDouble(text) * half, HEIGHT * half);
    return box;
  }

  /** Such a box beside a point, in a way given by -1, 0 or 1 across and up. */
  Beside beside(Envelope text, Coordinate point, int[] way, double off) {
    Envelope box = text.copy();
    double gap = off * drawing.unit();
    box.translate(
        point.x + way[0] * (gap + text.getMaxX()), point.y + way[1] * (gap + text.getMaxY()));
    return new Beside(point, box, way[0], 0);
  }

  /** Returns whether the text has a place. */
  boolean add(Kind kind, String text, double size, @Nullable Beside place) {
    return place != null && rows.add(text(Layer.BASEMAP_POINTS, kind, text, size, place).build());
  }

  RowBuilder text(Layer layer, Kind kind, String text, double size, Beside place) {
    Envelope box = place.box;
    double anchor = (1 - place.across) / 2.0;
    return layer
        .row(drawing.number(), Rows.SHAPES.createPoint(place.point))
        .with(Field.KIND, kind)
        .with(Field.TEXT, text)
        .with(Field.TEXT_X, box.getMinX() + anchor * box.getWidth())
        .with(Field.TEXT_Y, box.centre().y)
        .with(Field.SIZE, font.size(size) * drawing.unit())
        .with(Field.ANGLE, 0.0)
        .with(Field.ANCHOR, anchor)
        .with(Field.HALO, Legend.PAPER);
  }
}
