package org.cladeatlas.core.figure.maps;

import java.util.List;
import java.util.Map;
import org.cladeatlas.core.label.Label;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Ground;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** What is drawn on one of a figure's maps besides its markers. Lengths are in points. */
public final class MapNotes {
  private final Overlay on;

  /** Takes a drawing that has its markers, and the size of the smallest text. */
  public MapNotes(Drawing map, Window window, Look look, double size) {
    on = new Overlay(map, window, look, size);
  }

  /** The drawing with all that was added. Sites outside its frame keep their rows, with no size. */
  public Drawing drawing() {
    return on.rows
        .addedTo(on.map)
        .with(
            Layer.SITES,
            on.map.rows(Layer.SITES).stream()
                .map(site -> on.isFar(site) ? Layer.SITES.changed(site, Field.SIZE, 0.0) : site)
                .toList());
  }

  /** What every map has: its scale, north if that is not up, and arrows to the sites outside. */
  public void addBearings(Ground ground) {
    new Arrows(on).add();
    new ScaleAndNorth(on).add(ground);
  }

  public void addOutlines(Map<Badge, Window> closeUps) {
    new Outlines(on).add(closeUps);
  }

  /** The room that {@link #addHeading} takes above the frame. */
  public static double headingRoom(double size) {
    return size + 4.5;
  }

  /** A group's badge above the frame, and the first of some texts that fits beside it. */
  public void addHeading(Badge badge, List<String> texts) {
    Envelope frame = on.window.frame();
    double side = (headingRoom(on.size) - 1.5) * on.unit;
    Envelope box = Overlay.box(frame.getMinX(), frame.getMaxY() + on.unit, side, side);
    on.addBadge(box, badge, on.size + 1);
    Coordinate at = new Coordinate(box.getMaxX() + Overlay.INSET * on.unit, box.centre().y);
    double room = frame.getMaxX() - at.x;
    String text =
        texts.stream()
            .filter(each -> on.width(each) <= room)
            .findFirst()
            .orElseGet(
                () -> new Label(texts.get(texts.size() - 1), "").atMost(room, on::width).text());
    on.rows.add(
        on.text(Kind.GROUP, text, at, on.size, 0, Legend.INK).with(Field.PAGE, badge.page()));
  }

  /** A line of text that starts at a point of the sheet. */
  public void addTitle(String title, double x, double y, double titleSize) {
    on.rows.add(on.text(Kind.TITLE, title, on.window.onMap(x, y), titleSize, 0, Legend.INK));
  }
}
