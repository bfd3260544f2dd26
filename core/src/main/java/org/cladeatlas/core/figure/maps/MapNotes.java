package org.cladeatlas.core.figure.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cladeatlas.core.label.Label;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Layer.RowBuilder;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.placer.Disc;
import org.cladeatlas.core.layout.placer.FreeSpace;
import org.cladeatlas.core.layout.placer.Obstacle;
import org.cladeatlas.core.layout.placer.Placer;
import org.cladeatlas.core.layout.placer.Placer.Spot;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.layout.rows.Rows;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.Colours;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** What is drawn on one of a figure's maps besides its markers. Lengths are in points. */
public final class MapNotes {
  /** From the frame's edge to an arrow's tail, where a leader ends. */
  public static final double ARROW_TAIL = 11;

  private static final double ARROW_POINT = 1.5;
  private static final double ARROW_WIDTH = 4.6;
  private static final double BAR_LINE = 0.6;
  private static final double BAR_TICK = 2.4;
  private static final double INSET = 3;

  /** In degrees. */
  private static final double TILT_WORTH_AN_ARROW = 15;

  private static final double LONGEST_NAME = 16;

  /** Larger close-ups are known by their coasts, and their outlines would be a tangle. */
  private static final double LARGEST_OUTLINED = 0.13;

  private static final double SMALLEST_OUTLINE = 17;

  /** The share of an outline that a larger one may cover. */
  private static final double MOST_OVERLAP = 0.4;

  private static final double ARROWS_APART = 22;

  /** A group as it is shown: by its colour, with a letter unless it has a name. */
  public record Badge(int page, String colour, String letter) {
    /** The colour of text on it. */
    public String ink() {
      return Colours.isDark(colour) ? Legend.PAPER : Legend.INK;
    }
  }

  private final Drawing map;
  private final Window window;
  private final Look look;
  private final double size;
  private final double unit;
  private final Rows rows;
  private final Placer placer;

  /** Takes a drawing that has its markers, and the size of the smallest text. */
  public MapNotes(Drawing map, Window window, Look look, double size) {
    this.map = map;
    this.window = window;
    this.look = look;
    this.size = size;
    unit = window.unit();
    rows = new Rows(map.number());
    placer = FreeSpace.of(map, look.textWidth());
  }

  /** The drawing with all that was added. Sites outside its frame keep their rows, with no size. */
  public Drawing drawing() {
    return rows.addedTo(map)
        .with(
            Layer.SITES,
            map.rows(Layer.SITES).stream()
                .map(site -> isFar(site) ? Layer.SITES.changed(site, Field.SIZE, 0.0) : site)
                .toList());
  }

  private boolean isFar(Row site) {
    return !window.shows(site.geometry().getCoordinate());
  }

  /** What every map has: its scale, north if that is not up, and arrows to the sites outside. */
  public void addBearings(Ground ground) {
    addArrows();
    addScale();
    if (Math.abs(map.north()) > TILT_WORTH_AN_ARROW && hasOneNorth(ground)) {
      addNorth();
    }
  }

  /** Round a pole it has none. */
  private boolean hasOneNorth(Ground ground) {
    return Stream.of(Rows.SHAPES.toGeometry(window.frame()).getCoordinates())
        .allMatch(corner -> Math.cos(Math.toRadians(ground.north(corner) - map.north())) > 0.5);
  }

  /** One for each direction, with its tips beside it. */
  private void addArrows() {
    // A leader ends at its own arrow.
    double apart = map.rows(Layer.LEADERS).isEmpty() ? ARROWS_APART : ARROW_WIDTH;
    Map<Coordinate, List<Row>> byTail = new LinkedHashMap<>();
    for (Row site : map.rows(Layer.SITES)) {
      if (isFar(site)) {
        Coordinate own = window.towards(site.geometry().getCoordinate(), ARROW_TAIL);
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
        new LineSegment(tail, window.towards(sites.get(0).geometry().getCoordinate(), ARROW_POINT));
    way.p1 = way.pointAlong((ARROW_TAIL - ARROW_POINT) * unit / way.getLength());
    Polygon arrow = arrow(way, unit);
    List<String> colours = distinct(sites, Field.COLOR);
    rows.add(
        rows.of(Layer.SHAPES, arrow)
            .with(Field.KIND, Kind.ARROW)
            .with(Field.COLOR, colours.size() == 1 ? colours.get(0) : Legend.INK));
    placer.avoid(new Obstacle.Box(arrow.getEnvelopeInternal()));
  }

  /** Along a segment, where a point is so long. */
  public static Polygon arrow(LineSegment way, double unit) {
    double half = ARROW_WIDTH * unit / 2;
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
    String name = tips.size() == 1 ? look.label(tips.get(0)) : count;
    String text =
        look.textWidth().applyAsDouble(name)
                <= Math.min(LONGEST_NAME, window.frame().getWidth() / unit / size / 2)
            ? name
            : count;
    double width = width(text);
    double height = size * unit;
    List<Spot> spots = new ArrayList<>();
    for (int across = -6; across <= 6; across++) {
      for (int up = -3; up <= 3; up++) {
        Envelope box =
            box(
                tail.x - width / 2 + across * (width / 2 + INSET * unit) / 4,
                tail.y - height / 2 + up * height / 2,
                width,
                height);
        spots.add(
            new Spot(box, box.distance(new Envelope(tail)) + box.centre().distance(tail) / 10));
      }
    }
    Spot spot = placer.place(spots.stream().sorted(Comparator.comparingDouble(Spot::cost)));
    if (spot != null) {
      rows.add(
          text(Kind.ARROW, text, spot.box().centre(), size, 0.5, Legend.INK)
              .with(Field.HALO, Legend.PAPER));
    }
  }

  private static List<String> distinct(List<Row> sites, Field field) {
    return sites.stream().map(site -> Layer.SITES.text(site, field)).distinct().toList();
  }

  /** The scale bar, in a free corner or else anywhere along the bottom or top. */
  private void addScale() {
    String text = map.scaleBar().length();
    double length = map.scaleBar().points() * unit;
    double width = Math.max(length, width(text));
    double height = (size + BAR_TICK) * unit;
    List<Spot> spots = alongEdges(inset(), width, height, false);
    Envelope box = Objects.requireNonNullElse(placer.place(spots.stream()), spots.get(0)).box();
    double left = box.centre().x - length / 2;
    double foot = box.getMinY();
    double line = BAR_LINE * unit;
    double tick = foot + BAR_TICK * unit;
    Geometry bar =
        Rows.SHAPES
            .toGeometry(new Envelope(left, left + length, foot, tick))
            .difference(
                Rows.SHAPES.toGeometry(
                    new Envelope(left + line, left + length - line, foot + line, tick + line)));
    rows.add(rows.of(Layer.SHAPES, bar).with(Field.KIND, Kind.SCALE).with(Field.COLOR, Legend.INK));
    Coordinate at = new Coordinate(box.centre().x, box.getMaxY() - size * unit / 2);
    rows.add(text(Kind.SCALE, text, at, size, 0.5, Legend.INK).with(Field.HALO, Legend.PAPER));
  }

  /** A needle in a free corner. */
  private void addNorth() {

    AffineTransformation turn =
        AffineTransformation.scaleInstance(unit, unit).rotate(-Math.toRadians(map.north()));
    Geometry needle =
        turn.transform(
            Rows.polygon(
                new Coordinate(0, 0),
                new Coordinate(2, -8),
                new Coordinate(0, -6.2),
                new Coordinate(-2, -8)));
    Coordinate letter = turn.transform(new Coordinate(0, 0.65 * size), new Coordinate());
    Envelope both = new Disc(letter, size * unit / 2).box();
    both.expandToInclude(needle.getEnvelopeInternal());
    Spot spot = placer.place(alongEdges(inset(), both.getWidth(), both.getHeight(), true).stream());
    if (spot != null) {
      AffineTransformation move =
          AffineTransformation.translationInstance(
              spot.box().getMinX() - both.getMinX(), spot.box().getMinY() - both.getMinY());
      rows.add(
          rows.of(Layer.SHAPES, move.transform(needle))
              .with(Field.KIND, Kind.SCALE)
              .with(Field.COLOR, Legend.INK));
      rows.add(
          text(Kind.SCALE, "N", move.transform(letter, letter), size, 0.5, Legend.INK)
              .with(Field.HALO, Legend.PAPER));
    }
  }

  private Envelope inset() {
    Envelope within = window.frame().copy();
    within.expandBy(-INSET * unit);
    return within;
  }

  /**
   * Boxes within a rectangle, along its top and bottom: the corners first, and the left before the
   * right.
   */
  private List<Spot> alongEdges(Envelope within, double width, double height, boolean topFirst) {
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

  /** Shows where the close-ups are, the smallest first, as far as their outlines make no tangle. */
  public void addOutlines(List<Window> closeUps, List<Badge> badges) {
    List<Envelope> drawn = new ArrayList<>();
    for (Badge badge :
        badges.stream()
            .sorted(
                Comparator.comparingDouble(each -> closeUps.get(each.page - 1).frame().getArea()))
            .toList()) {
      Envelope grown = closeUps.get(badge.page - 1).frame().copy();
      grown.expandBy(Math.max(0, SMALLEST_OUTLINE * unit - grown.minExtent()) / 2);
      Envelope shown = grown.intersection(window.frame());
      double overlaps =
          drawn.stream()
              .mapToDouble(other -> other.intersection(shown).getArea() / other.getArea())
              .sum();
      if (shown.getArea() > 0
          && shown.getArea() <= LARGEST_OUTLINED * window.frame().getArea()
          && overlaps <= MOST_OVERLAP) {
        addOutline(shown, badge);
        drawn.add(shown);
      }
    }
    drawn.forEach(
        outline -> Obstacle.Line.along(Rows.SHAPES.toGeometry(outline)).forEach(placer::avoid));
  }

  private void addOutline(Envelope shown, Badge badge) {
    rows.add(
        rows.of(Layer.FRAMES, Rows.SHAPES.toGeometry(shown))
            .with(Field.KIND, Kind.CLOSE_UP)
            .with(Field.COLOR, badge.colour));
    double side = (size + 1) * unit;
    Envelope outside = shown.copy();
    outside.expandBy(0, side);
    List<Spot> spots =
        new ArrayList<>(
            shown.minExtent() > 3 * side ? alongEdges(shown, side, side, true) : List.of());
    // Outside, it could be taken for a neighbour's.
    alongEdges(outside, side, side, true)
        .forEach(spot -> spots.add(new Spot(spot.box(), spot.cost() + 2 * side)));
    Spot spot =
        badge.letter.isEmpty()
            ? null
            : placer.place(spots.stream().sorted(Comparator.comparingDouble(Spot::cost)));
    if (spot != null) {
      addBadge(spot.box(), badge, size);
    }
  }

  /** The room that {@link #addHeading} takes above the frame. */
  public static double headingRoom(double size) {
    return size + 4.5;
  }

  /** A group's badge above the frame, and the first of some texts that fits beside it. */
  public void addHeading(Badge badge, List<String> texts) {
    Envelope frame = window.frame();
    double side = (headingRoom(size) - 1.5) * unit;
    Envelope box = box(frame.getMinX(), frame.getMaxY() + unit, side, side);
    addBadge(box, badge, size + 1);
    Coordinate at = new Coordinate(box.getMaxX() + INSET * unit, box.centre().y);
    double room = (frame.getMaxX() - at.x) / unit / (size + 1);
    String text =
        texts.stream()
            .filter(each -> look.textWidth().applyAsDouble(each) <= room)
            .findFirst()
            .orElseGet(
                () ->
                    new Label(texts.get(texts.size() - 1), "")
                        .atMost(room, look.textWidth())
                        .text());
    rows.add(text(Kind.GROUP, text, at, size + 1, 0, Legend.INK).with(Field.PAGE, badge.page));
  }

  /** A line of text that starts at a point of the sheet. */
  public void addTitle(String title, double x, double y, double titleSize) {
    rows.add(text(Kind.TITLE, title, window.onMap(x, y), titleSize, 0, Legend.INK));
  }

  private void addBadge(Envelope box, Badge badge, double letterSize) {
    rows.add(
        rows.of(Layer.SHAPES, Rows.SHAPES.toGeometry(box))
            .with(Field.KIND, Kind.GROUP)
            .with(Field.PAGE, badge.page)
            .with(Field.COLOR, badge.colour));
    if (!badge.letter.isEmpty()) {
      rows.add(
          text(Kind.GROUP, badge.letter, box.centre(), letterSize, 0.5, badge.ink())
              .with(Field.PAGE, badge.page));
    }
  }

  private RowBuilder text(
      Kind kind, String text, Coordinate at, double points, double anchor, String colour) {
    return rows.text(Layer.NOTES, text, at, points * unit, 0, anchor)
        .with(Field.KIND, kind)
        .with(Field.COLOR, colour);
  }

  private double width(String text) {
    return look.textWidth().applyAsDouble(text) * size * unit;
  }

  private static Envelope box(double left, double bottom, double width, double height) {
    return new Envelope(left, left + width, bottom, bottom + height);
  }
}
