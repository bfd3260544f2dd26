package org.cladeatlas.core.figure.maps;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Layer.RowBuilder;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.placer.FreeSpace;
import org.cladeatlas.core.layout.placer.Placer;
import org.cladeatlas.core.layout.placer.Placer.Spot;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.rows.Rows;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The rows that are being added to one of a figure's maps, and the room that is left there. */
final class Overlay {
  /** From the frame, or from a neighbour, in points. */
  static final double INSET = 3;

  final Drawing map;
  final Window window;
  final Look look;
  final double size;
  final double unit;
  final Rows rows;
  final Placer placer;

  Overlay(Drawing map, Window window, Look look, double size) {
    this.map = map;
    this.window = window;
    this.look = look;
    this.size = size;
    unit = window.unit();
    rows = new Rows(map.number());
    placer = FreeSpace.of(map, look.textWidth());
  }

  boolean isFar(Row site) {
    return !window.shows(site.geometry().getCoordinate());
  }

  /**
   * Boxes within a rectangle, along its top and bottom: the corners first, and the left before the
   * right.
   */
  List<Spot> alongEdges(Envelope within, double width, double height, boolean topFirst) {
    List<Spot> spots = new ArrayList<>();
    double slack = Math.max(0, within.getWidth() - width);
    for (double shift = 0; shift <= slack / 2; shift += INSET * unit) {
      for (boolean top : List.of(topFirst, !topFirst)) {
        double y = top ? within.getMaxY() - height : within.getMinY();
        spots.add(new Spot(box(within.getMinX() + shift, y, width, height), shift));
        spots.add(new Spot(box(within.getMinX() + slack - shift, y, width, height), shift));
      }
    }
    return spots;
  }

  void addBadge(Envelope box, Badge badge, double letterSize) {
    rows.add(
        rows.of(Layer.SHAPES, Rows.SHAPES.toGeometry(box))
            .with(Field.KIND, Kind.GROUP)
            .with(Field.PAGE, badge.page())
            .with(Field.COLOR, badge.colour()));
    if (!badge.letter().isEmpty()) {
      rows.add(
          text(Kind.GROUP, badge.letter(), box.centre(), letterSize, 0.5, badge.ink())
              .with(Field.PAGE, badge.page()));
    }
  }

  RowBuilder text(
      Kind kind, String text, Coordinate at, double points, double anchor, String colour) {
    return rows.text(Layer.NOTES, text, at, points * unit, 0, anchor)
        .with(Field.KIND, kind)
        .with(Field.COLOR, colour);
  }

  double width(String text) {
    return look.textWidth().applyAsDouble(text) * size * unit;
  }

  static Envelope box(double left, double bottom, double width, double height) {
    return new Envelope(left, left + width, bottom, bottom + height);
  }
}
