package org.cladeatlas.core.layout.names;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.names.Lettering.Beside;
import org.cladeatlas.core.layout.placer.Disc;
import org.cladeatlas.core.layout.placer.Grid;
import org.cladeatlas.core.layout.placer.Obstacle.Box;
import org.cladeatlas.core.layout.placer.Obstacle.Line;
import org.cladeatlas.core.layout.rows.Rows;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Names each marker once: beside it where no other could claim the name, and else further off, with
 * a tie. Lengths are in printed points.
 */
final class SiteLabels {
  private static final double TEXT = 6.5;
  private static final double[] GAPS = {2, 3.5, 7, 12, 18, 26, 36, 50};
  private static final double WITHOUT_TIE = 4;
  private static final int DIRECTIONS = 16;
  private static final double CROWD = 25;
  private static final double DOUBT = 2;
  private static final double TIE_WIDTH = 0.35;
  private static final double TIE_ACROSS_LINE = 12;
  private static final int MOST_NAMES = 3;

  /** Sites that are printed as one, and what they are called. */
  private record Marker(Disc disc, Set<String> names) {}

  final List<Row> notes = new ArrayList<>();
  final List<Row> ties = new ArrayList<>();
  private final Lettering lettering;
  private final double unit;
  private final List<Marker> markers = new ArrayList<>();
  private final Grid<Marker> byPlace;

  /** Takes what each row of the sites is called; empty for nothing. */
  SiteLabels(Lettering lettering, Function<Row, String> nameOf) {
    this.lettering = lettering;
    unit = lettering.drawing.unit();
    byPlace = new Grid<>(marker -> marker.disc.box(), unit);
    for (Row site : lettering.drawing.rows(Layer.SITES)) {
      Coordinate centre = site.geometry().getCoordinate();
      Marker marker =
          byPlace.find(
              new Envelope(centre),
              other -> other.disc.centre().distance(centre) < other.disc.radius() / 2);
      if (marker == null) {
        marker =
            new Marker(
                new Disc(centre, Layer.SITES.number(site, Field.SIZE) / 2), new LinkedHashSet<>());
        byPlace.add(marker);
        markers.add(marker);
      }
      marker.names.add(nameOf.apply(site));
      marker.names.remove("");
    }
  }

  /** The most crowded choose first. Returns for how many there was no room. */
  int add() {
    List<Marker> turns =
        markers.stream()
            .filter(marker -> !marker.names.isEmpty())
            .filter(marker -> lettering.drawing.frame().covers(marker.disc.centre()))
            .map(marker -> Map.entry(marker, -others(marker, marker.disc.box(), CROWD * unit)))
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    turns.forEach(this::name);
    return turns.size() - notes.size();
  }

  /** How many other markers are within a reach of a box. */
  private int others(Marker own, Envelope box, double reach) {
    Envelope near = box.copy();
    near.expandBy(reach);
    return byPlace.count(
        near, other -> !other.disc.equals(own.disc) && other.disc.distance(box) < reach);
  }

  private void name(Marker marker) {
    List<String> names = List.copyOf(marker.names);
    String name =
        names.size() <= MOST_NAMES
            ? String.join(", ", names)
            : names.get(0) + " and " + (names.size() - 1) + " more";
    Envelope text = lettering.box(name, TEXT);
    Beside found =
        lettering.space.place(
            IntStream.range(0, GAPS.length * DIRECTIONS)
                .mapToObj(
                    turn -> at(marker.disc, text, GAPS[turn / DIRECTIONS], turn % DIRECTIONS)),
            place -> surcharge(marker, place));
    if (found != null) {
      write(marker, name, found);
    }
  }

  /** Its point is where a tie would end. */
  private Beside at(Disc marker, Envelope text, double gap, int turn) {
    // The four sides come first, and then the directions between them.
    int direction = turn % 4 * (DIRECTIONS / 4) + turn / 4;
    double x = StrictMath.cos(2 * Math.PI * direction / DIRECTIONS);
    double y = StrictMath.sin(2 * Math.PI * direction / DIRECTIONS);
    double longer = Math.max(Math.abs(x), Math.abs(y));
    double reach = (marker.radius() + gap * unit) / (gap > WITHOUT_TIE ? 1 : longer);
    Coordinate end = new Coordinate(marker.centre().x + reach * x, marker.centre().y + reach * y);
    Envelope box = text.copy();
    box.translate(end.x + x / longer * text.getMaxX(), end.y + y / longer * text.getMaxY());
    return new Beside(end, box, 0, gap);
  }

  private double surcharge(Marker marker, Beside place) {
    if (place.cost() <= WITHOUT_TIE) {
      double reach = marker.disc.distance(place.box()) + DOUBT * unit;
      return others(marker, place.box(), reach) > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    LineSegment tie = tie(marker, place);
    Line line = new Line(tie);
    int hidden =
        lettering.space.count(
            line.box(), Box.class, box -> line.meets(box.box()) && !box.box().covers(tie.p0));
    return hidden > 0
        ? Double.POSITIVE_INFINITY
        : TIE_ACROSS_LINE
            * lettering.space.count(
                line.box(), Line.class, other -> tie.intersection(other.segment()) != null);
  }

  private static LineSegment tie(Marker marker, Beside place) {
    LineSegment whole = new LineSegment(marker.disc.centre(), place.point());
    return new LineSegment(whole.pointAlong(marker.disc.radius() / whole.getLength()), whole.p1);
  }

  private void write(Marker marker, String name, Beside place) {
    int drawing = lettering.drawing.number();
    notes.add(
        lettering
            .text(
                Layer.NOTES,
                Kind.SITE,
                name,
                TEXT,
                new Beside(marker.disc.centre(), place.box(), 0, 0))
            .with(Field.COLOR, Legend.INK)
            .build());
    if (place.cost() > WITHOUT_TIE) {
      LineSegment tie = tie(marker, place);
      lettering.space.avoid(new Line(tie));
      ties.add(
          Layer.SHAPES
              .row(drawing, tie.toGeometry(Rows.SHAPES).buffer(TIE_WIDTH * unit / 2, 1))
              .with(Field.KIND, Kind.TIE)
              .with(Field.COLOR, Legend.INK)
              .build());
    }
  }
}
