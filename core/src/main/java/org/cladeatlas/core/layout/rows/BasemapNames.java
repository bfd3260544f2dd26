package org.cladeatlas.core.layout.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.look.Font;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.placer.FreeSpace;
import org.cladeatlas.core.layout.placer.Obstacle.Box;
import org.cladeatlas.core.layout.placer.Obstacle.Line;
import org.cladeatlas.core.layout.placer.Placer;
import org.cladeatlas.core.layout.plan.Drawing;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * Places the graticule's labels and a few town names within a drawing's frame. A name that finds no
 * free place is left out. Lengths are in printed points.
 */
public final class BasemapNames {
  private static final double GRATICULE_TEXT = 6;
  private static final double TOWN_TEXT = 7;
  private static final double HEIGHT = 1.2;
  private static final double OFF_LINE = 2;
  private static final double OFF_TOWN = 3;
  private static final double TOWN_DOT = 2;
  private static final double TOWNS_APART = 55;
  private static final int MOST_TOWNS = 6;
  private static final double SLIDE = 8;
  private static final double FURTHEST_FROM_FRAME = 30;

  /** A line that only cuts a corner, by this share of the frame, would crowd the others' labels. */
  private static final double SHORTEST_LABELLED = 0.25;

  /** Across and up, by preference. */
  private static final int[][] CORNERS = {{1, 1}, {-1, 1}, {1, -1}, {-1, -1}};

  private static final int[][] WAYS = {
    {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}, {0, 1}, {0, -1}
  };

  /** A text's place beside a point. */
  private record Beside(Coordinate point, Envelope box, int across) implements Placer.Place {}

  private final Drawing drawing;
  private final Envelope frame;
  private final double unit;
  private final Font textWidth;
  private final Placer space;
  private final List<Row> rows = new ArrayList<>();

  private BasemapNames(Drawing drawing, Font textWidth) {
    this.drawing = drawing;
    this.textWidth = textWidth;
    frame = drawing.frame();
    unit = drawing.unit();
    space = FreeSpace.of(drawing, textWidth);
  }

  /** The rows of {@code basemap_points} for features among which towns come by importance. */
  public static List<Row> rows(List<Feature> features, Drawing drawing, Font textWidth) {
    List<Feature> lines = features.stream().filter(each -> each.kind() == Kind.GRATICULE).toList();
    List<Feature> towns = features.stream().filter(each -> each.kind() == Kind.TOWN).toList();
    BasemapNames names = new BasemapNames(drawing, textWidth);
    names.labelLines(lines);
    names.nameTowns(towns);
    return List.copyOf(names.rows);
  }

  /** Labels go where lines meet the frame. Those that cannot then take what room is left. */
  private void labelLines(List<Feature> lines) {
    List<Feature> left = new ArrayList<>();
    for (Feature line : lines) {
      if (line.geometry().getLength() >= SHORTEST_LABELLED * frame.minExtent()
          && !label(line, endsOnFrame(line.geometry()))) {
        left.add(line);
      }
    }
    left.forEach(line -> label(line, along(line.geometry())));
  }

  private static boolean isUpright(Geometry line) {
    return line.getEnvelopeInternal().getHeight() > 1.1 * line.getEnvelopeInternal().getWidth();
  }

  /** The best first: bottom and left are usual, and the tree's edge is the last choice. */
  private List<Coordinate> endsOnFrame(Geometry line) {
    List<Side> sides =
        new ArrayList<>(
            isUpright(line)
                ? List.of(Side.BOTTOM, Side.TOP, Side.LEFT, Side.RIGHT)
                : List.of(Side.LEFT, Side.RIGHT, Side.BOTTOM, Side.TOP));
    sides.remove(drawing.plane().side());
    sides.add(drawing.plane().side());
    Coordinate[] points = line.getCoordinates();
    List<Coordinate> ends = new ArrayList<>();
    for (Side side : sides) {
      for (Coordinate end : List.of(points[0], points[points.length - 1])) {
        double gap =
            switch (side) {
              case BOTTOM -> end.y - frame.getMinY();
              case LEFT -> end.x - frame.getMinX();
              case RIGHT -> frame.getMaxX() - end.x;
              default -> frame.getMaxY() - end.y;
            };
        if (gap < unit / 100) {
          ends.add(end);
        }
      }
    }
    return ends;
  }

  /**
   * Places on a line, the best first: near the frame if it gets there, else near the middle of one
   * from pole to pole, and from the left for the rest.
   */
  private List<Coordinate> along(Geometry line) {
    List<Coordinate> places = new ArrayList<>();
    LengthIndexedLine path = new LengthIndexedLine(line);
    int steps = 2 * (int) Math.ceil(line.getLength() / (2 * SLIDE * unit));
    for (int step = 0; step <= steps; step++) {
      places.add(path.extractPoint(line.getLength() * step / steps));
    }
    List<Coordinate> ends = endsOnFrame(line);
    if (!ends.isEmpty()) {
      return ends.stream()
          .flatMap(
              end ->
                  places.stream()
                      .filter(place -> place.distance(end) < FURTHEST_FROM_FRAME * unit)
                      .sorted(Comparator.comparingDouble(end::distance)))
          .toList();
    }
    Coordinate middle = places.get(steps / 2);
    boolean upright = isUpright(line);
    places.sort(Comparator.comparingDouble(place -> upright ? place.distance(middle) : place.x));
    return places;
  }

  private boolean label(Feature line, List<Coordinate> places) {
    List<Line> pieces = Line.along(line.geometry());
    Beside found =
        space.place(
            places.stream()
                .flatMap(
                    place ->
                        Stream.of(CORNERS)
                            .map(
                                way ->
                                    beside(
                                        line.name(),
                                        textWidth.size(GRATICULE_TEXT),
                                        place,
                                        way,
                                        OFF_LINE))),
            place ->
                pieces.stream().anyMatch(piece -> piece.meets(place.box))
                    ? Double.POSITIVE_INFINITY
                    : 0);
    return add(Kind.GRATICULE, line.name(), textWidth.size(GRATICULE_TEXT), found);
  }

  private void nameTowns(List<Feature> towns) {
    List<Coordinate> named = new ArrayList<>();
    for (Feature town : towns) {
      Coordinate place = town.geometry().getCoordinate();
      Envelope dot = new Envelope(place);
      dot.expandBy(TOWN_DOT * unit);
      if (named.size() < MOST_TOWNS
          && named.stream().allMatch(other -> other.distance(place) > TOWNS_APART * unit)
          && space.isFree(dot)
          && name(town.name(), place)) {
        space.avoid(new Box(dot));
        named.add(place);
      }
    }
  }

  private boolean name(String name, Coordinate town) {
    return add(
        Kind.TOWN,
        name,
        textWidth.size(TOWN_TEXT),
        space.place(
            Stream.of(WAYS)
                .map(
                    way ->
                        beside(
                            name,
                            textWidth.size(TOWN_TEXT),
                            town,
                            way,
                            way[0] * way[1] == 0 ? OFF_TOWN : OFF_TOWN / 2))));
  }

  private Beside beside(String text, double size, Coordinate point, int[] way, double off) {
    double width = textWidth.applyAsDouble(text) * size / 2;
    double height = HEIGHT * size / 2;
    Envelope box =
        new Envelope(
            new Coordinate(
                point.x + way[0] * (off + width) * unit, point.y + way[1] * (off + height) * unit));
    box.expandBy(width * unit, height * unit);
    return new Beside(point, box, way[0]);
  }

  /** Returns whether the text has a place. */
  private boolean add(Kind kind, String text, double size, @Nullable Beside place) {
    if (place == null) {
      return false;
    }
    Envelope box = place.box;
    double anchor = (1 - place.across) / 2.0;
    rows.add(
        Layer.BASEMAP_POINTS
            .row(drawing.number(), Rows.SHAPES.createPoint(place.point))
            .with(Field.KIND, kind)
            .with(Field.TEXT, text)
            .with(Field.TEXT_X, box.getMinX() + anchor * box.getWidth())
            .with(Field.TEXT_Y, box.centre().y)
            .with(Field.SIZE, size * unit)
            .with(Field.ANGLE, 0.0)
            .with(Field.ANCHOR, anchor)
            .with(Field.HALO, Legend.PAPER)
            .build());
    return true;
  }
}
