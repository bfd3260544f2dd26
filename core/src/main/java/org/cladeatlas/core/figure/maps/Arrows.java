package org.cladeatlas.core.figure.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.core.label.Label;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.placer.Obstacle;
import org.cladeatlas.core.layout.placer.Placer.Spot;
import org.cladeatlas.core.layout.rows.Rows;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Points from a map's edge to the sites beyond it. Lengths are in points. */
public final class Arrows {
  /** From the frame's edge to an arrow's tail, where a leader ends. */
  public static final double TAIL = 11;

  private static final double POINT = 1.5;
  private static final double WIDTH = 4.6;
  private static final double APART = 22;
  private static final double LONGEST_NAME = 16;

  private final Overlay on;
  private final double size;
  private final double unit;

  Arrows(Overlay on) {
    this.on = on;
    size = on.size;
    unit = on.unit;
  }

  /** One for each direction, with its tips beside it. */
  void add() {
    // A leader ends at its own arrow.
    double apart = on.map.rows(Layer.LEADERS).isEmpty() ? APART : WIDTH;
    Map<Coordinate, List<Row>> byTail = new LinkedHashMap<>();
    for (Row site : on.map.rows(Layer.SITES)) {
      if (on.isFar(site)) {
        Coordinate own = on.window.towards(site.geometry().getCoordinate(), TAIL);
        Coordinate tail =
            byTail.keySet().stream()
                .filter(other -> other.distance(own) < apart * unit)
                .findFirst()
                .orElse(own);
        byTail.computeIfAbsent(tail, unused -> new ArrayList<>()).add(site);
      }
    }
    byTail.forEach(this::addArrow);
    byTail.forEach(this::nameArrow);
  }

  private void addArrow(Coordinate tail, List<Row> sites) {
    LineSegment way =
        new LineSegment(tail, on.window.towards(sites.get(0).geometry().getCoordinate(), POINT));
    way.p1 = way.pointAlong((TAIL - POINT) * unit / way.getLength());
    Polygon arrow = shape(way, unit);
    List<String> colours = distinct(sites, Field.COLOR);
    on.rows.add(
        on.rows
            .of(Layer.SHAPES, arrow)
            .with(Field.KIND, Kind.ARROW)
            .with(Field.COLOR, colours.size() == 1 ? colours.get(0) : Legend.INK));
    on.placer.avoid(new Obstacle.Box(arrow.getEnvelopeInternal()));
  }

  /** Along a segment, where a point is so long. */
  public static Polygon shape(LineSegment way, double unit) {
    double half = WIDTH * unit / 2;
    return (Polygon)
        Rows.polygon(
            way.p1,
            way.pointAlongOffset(0.5, half),
            way.pointAlongOffset(0.5, half / 3),
            way.pointAlongOffset(0, half / 3),
            way.pointAlongOffset(0, -half / 3),
            way.pointAlongOffset(0.5, -half / 3),
            way.pointAlongOffset(0.5, -half));
  }

  private void nameArrow(Coordinate tail, List<Row> sites) {
    List<String> tips = distinct(sites, Field.TIP);
    String count = Words.count(tips.size(), "tip");
    double room = Math.min(LONGEST_NAME * size * unit, on.window.frame().getWidth() / 2);
    // An older QGIS cannot set a halo round words of two styles, so a species stands alone.
    Label name = on.look.names().labels().ofTip(tips.get(0));
    Label.Run words =
        name.runs().stream().filter(Label.Run::italic).findFirst().orElse(name.runs().get(0));
    String text = words.text().strip();
    boolean fits = tips.size() == 1 && on.width(text) <= room;
    if (!fits
        || !addName(tail, text, words.italic() ? "i".repeat(text.split(" ", -1).length) : null)) {
      addName(tail, count, null);
    }
  }

  /** Says whether there was room. */
  private boolean addName(Coordinate tail, String text, @Nullable String italics) {
    double width = on.width(text);
    double height = size * unit;
    List<Spot> spots = new ArrayList<>();
    for (int across = -6; across <= 6; across++) {
      for (int up = -3; up <= 3; up++) {
        Envelope box =
            Overlay.box(
                tail.x - width / 2 + across * (width / 2 + Overlay.INSET * unit) / 4,
                tail.y - height / 2 + up * height / 2,
                width,
                height);
        spots.add(
            new Spot(box, box.distance(new Envelope(tail)) + box.centre().distance(tail) / 10));
      }
    }
    Spot spot = on.placer.place(spots.stream().sorted(Comparator.comparingDouble(Spot::cost)));
    if (spot != null) {
      on.rows.add(
          on.text(Kind.ARROW, text, spot.box().centre(), size, 0.5, Legend.INK)
              .with(Field.ITALICS, italics)
              .with(Field.HALO, Legend.PAPER));
    }
    return spot != null;
  }

  private static List<String> distinct(List<Row> sites, Field field) {
    return sites.stream().map(site -> Layer.SITES.text(site, field)).distinct().toList();
  }
}
