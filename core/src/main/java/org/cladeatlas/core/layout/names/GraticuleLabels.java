package org.cladeatlas.core.layout.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.names.Lettering.Beside;
import org.cladeatlas.core.layout.placer.Obstacle.Line;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Labels the graticule's lines where there is room. Lengths are in printed points. */
final class GraticuleLabels {
  private static final double TEXT = 6;
  private static final double OFF_LINE = 2;
  private static final double SLIDE = 8;
  private static final double FURTHEST_FROM_FRAME = 30;

  /** A line that only cuts a corner, by this share of the frame, would crowd the others' labels. */
  private static final double SHORTEST_LABELLED = 0.25;

  /** A frame under this size, such as a figure's close-up, has few labels. */
  private static final double SMALL_FRAME = 170;

  private static final int FEW_EACH_WAY = 2;

  /** Across and up, by preference. */
  private static final int[][] CORNERS = {{1, 1}, {-1, 1}, {1, -1}, {-1, -1}};

  private final Lettering lettering;
  private final Envelope frame;
  private final double unit;

  GraticuleLabels(Lettering lettering) {
    this.lettering = lettering;
    frame = lettering.drawing.frame();
    unit = lettering.drawing.unit();
  }

  /** Labels go where lines meet the frame. Those that cannot then take what room is left. */
  void add(List<Feature> lines) {
    if (frame.maxExtent() < SMALL_FRAME * unit) {
      addFew(lines.stream().filter(line -> isUpright(line.geometry())).toList());
      addFew(lines.stream().filter(line -> !isUpright(line.geometry())).toList());
      return;
    }
    List<Feature> left = new ArrayList<>();
    for (Feature line : lines) {
      if (line.geometry().getLength() >= SHORTEST_LABELLED * frame.minExtent()
          && !label(line, endsOnFrame(line.geometry()))) {
        left.add(line);
      }
    }
    left.forEach(line -> label(line, along(line.geometry())));
  }

  private void addFew(List<Feature> alike) {
    int labelled = 0;
    for (int at = 0; at < alike.size() && labelled < FEW_EACH_WAY; at++) {
      Geometry line = alike.get(at).geometry();
      Envelope span = line.getEnvelopeInternal();
      boolean crosses =
          isUpright(line)
              ? span.getHeight() > frame.getHeight() - unit
              : span.getWidth() > frame.getWidth() - unit;
      labelled += crosses && label(alike.get(at), endsOnFrame(line)) ? 1 : 0;
    }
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
    sides.remove(lettering.drawing.plane().side());
    sides.add(lettering.drawing.plane().side());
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
    Envelope text = lettering.box(line.name(), TEXT);
    Beside found =
        lettering.space.place(
            places.stream()
                .flatMap(
                    place ->
                        Stream.of(CORNERS)
                            .map(way -> lettering.beside(text, place, way, OFF_LINE))),
            place ->
                pieces.stream().anyMatch(piece -> piece.meets(place.box()))
                    ? Double.POSITIVE_INFINITY
                    : 0);
    return lettering.add(Kind.GRATICULE, line.name(), TEXT, found);
  }
}
