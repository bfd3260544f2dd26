package org.cladeatlas.core.layout.rows;

import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.EdgePlane;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.plan.Pointer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What ties a page of a book to the others: its pointers, and where its root comes from. */
public final class PointerRows {
  private static final double ORIGIN_ROOM = 10;

  private static final double WEDGE_LENGTH = 1.5;
  private static final double WEDGE_WIDTH = 1.05;
  private static final double ORIGIN_TEXT = 7;

  private PointerRows() {}

  /** The points beyond the root that say where it comes from. */
  public static double originRoom(Look look) {
    return ORIGIN_ROOM * look.size(ORIGIN_TEXT) / ORIGIN_TEXT;
  }

  static void add(Pointer pointer, Panel panel) {
    Placement placement = panel.plan().placement();
    Cartography shared = panel.shared();
    Rows rows = panel.rows();
    EdgePlane plane = placement.plane();
    double size = placement.labelSize() * placement.unit();
    double start = panel.away(Measures.TEXT_GAP);
    String colour = shared.colourOfPage().apply(pointer.target());
    rows.add(
        rows.text(
                Layer.POINTERS,
                Pointer.text(pointer.target(), pointer.tips()),
                plane.toMap(pointer.port(), start),
                size,
                plane.textAngle(),
                plane.textAnchor())
            .with(Field.TARGET, pointer.target())
            .with(Field.TIPS, pointer.tips())
            .with(Field.COLOR, colour));
    double apex = start - Pointer.length(pointer.target(), pointer.tips(), shared.look()) * size;
    addWedge(plane, new Coordinate(pointer.port(), apex), size, pointer.target(), colour, rows);
  }

  /** A wedge that opens towards the map from a point in the edge plane, for text of a size. */
  public static void addWedge(
      EdgePlane plane, Coordinate apex, double size, int target, String colour, Rows rows) {
    double base = apex.y + WEDGE_LENGTH * size;
    double half = WEDGE_WIDTH * size / 2;
    Geometry wedge =
        Rows.polygon(
            plane.toMap(apex.x, apex.y),
            plane.toMap(apex.x - half, base),
            plane.toMap(apex.x + half, base));
    rows.add(
        rows.of(Layer.SHAPES, wedge)
            .with(Field.KIND, Kind.WEDGE)
            .with(Field.PAGE, target)
            .with(Field.COLOR, colour));
  }

  static void addOrigin(Coordinate root, Panel panel) {
    if (panel.plan().origin().isEmpty()) {
      return;
    }
    int origin = panel.plan().origin().getAsInt();
    Placement placement = panel.plan().placement();
    Rows rows = panel.rows();
    Coordinate end = placement.plane().fromMap(root);
    String text = origin == 0 ? "from the index" : "from page " + origin;
    double size = panel.shared().look().size(ORIGIN_TEXT) * placement.unit();
    double half = panel.length(text, size) / 2;
    Envelope frame = placement.frame();
    double along = Math.max(frame.getMinX() + half, Math.min(frame.getMaxX() - half, end.x));
    Coordinate at =
        placement
            .plane()
            .toMap(along, end.y - originRoom(panel.shared().look()) * 0.6 * placement.unit());
    rows.add(
        rows.text(Layer.NOTES, text, at, size, placement.plane().horizontal() ? 0 : -90, 0.5)
            .with(Field.KIND, Kind.ORIGIN)
            .with(Field.PAGE, origin)
            .with(Field.COLOR, "#555555"));
  }
}
