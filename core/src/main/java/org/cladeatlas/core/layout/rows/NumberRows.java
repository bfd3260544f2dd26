package org.cladeatlas.core.layout.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.placer.Callouts;
import org.cladeatlas.core.layout.placer.Callouts.Callout;
import org.cladeatlas.core.layout.placer.Callouts.Wish;
import org.cladeatlas.core.layout.placer.Disc;
import org.cladeatlas.core.layout.placer.Grid;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.Placement;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** In place of leaders: beside each marker, its tips' numbers along the drawing's edge. */
public final class NumberRows {
  private static final double LARGEST_TEXT = 8;
  private static final double LINE = 1.2;
  private static final double SIDE_ROOM = 1.3;
  private static final double TIE_WIDTH = 0.45;
  private static final int SHORTEST_FULL_LINE = 14;

  /** Markers that cover each other's centres, and so can only be numbered together. */
  private static final class Cluster {
    final Disc first;
    final SortedSet<Integer> numbers = new TreeSet<>();
    double radius;

    Cluster(Disc first) {
      this.first = first;
    }
  }

  private final DrawingPlan plan;
  private final Rows rows;
  private final Envelope frame;
  private final double unit;
  private final double size;

  private NumberRows(DrawingPlan plan, Look look, Rows rows) {
    this.plan = plan;
    this.rows = rows;
    Placement placement = plan.placement();
    frame = placement.plane().toMap(placement.frame());
    unit = placement.unit();
    size = look.size(Math.min(LARGEST_TEXT, placement.labelSize()));
  }

  /** Numbers the markers that the rows hold, and returns for how many there was no room. */
  public static int add(DrawingPlan plan, Look look, Rows rows) {
    return new NumberRows(plan, look, rows).add(look);
  }

  private int add(Look look) {
    Map<Coordinate, Disc> markers = new LinkedHashMap<>();
    for (Row site : rows.layers().getOrDefault(Layer.SITES, List.of())) {
      Coordinate place = site.geometry().getCoordinate();
      markers.putIfAbsent(
          place, new Disc(toPoints(place), Layer.SITES.number(site, Field.SIZE) / unit / 2));
    }
    List<List<String>> texts = new ArrayList<>();
    List<Wish> wishes = new ArrayList<>();
    for (Cluster cluster : clusters(markers)) {
      List<String> lines = lines(cluster.numbers);
      double width = lines.stream().mapToDouble(look.textWidth()).max().orElseThrow() * size;
      texts.add(lines);
      wishes.add(
          new Wish(
              new Disc(cluster.first.centre(), cluster.radius),
              width + 2 * SIDE_ROOM,
              lines.size() * LINE * size));
    }
    Envelope sheet = new Envelope(0, frame.getWidth() / unit, 0, frame.getHeight() / unit);
    @Nullable Callout[] placed = Callouts.place(wishes, List.copyOf(markers.values()), sheet);
    int leftOut = 0;
    for (int index = 0; index < placed.length; index++) {
      Callout callout = placed[index];
      if (callout == null) {
        leftOut++;
      } else {
        addCallout(callout, texts.get(index));
      }
    }
    return leftOut;
  }

  /** Takes the markers with the largest first, as they are drawn. */
  private List<Cluster> clusters(Map<Coordinate, Disc> markers) {
    Map<Coordinate, List<Integer>> numbers = new HashMap<>();
    for (int index = 0; index < plan.tips().size(); index++) {
      for (Coordinate anchor : plan.tips().get(index).anchors()) {
        Coordinate place = plan.placement().plane().toMap(anchor.x, anchor.y);
        numbers.computeIfAbsent(place, unused -> new ArrayList<>()).add(index + 1);
      }
    }
    List<Cluster> all = new ArrayList<>();
    Grid<Cluster> byPlace = new Grid<>(cluster -> cluster.first.box(), 1);
    markers.forEach(
        (place, marker) -> {
          List<Integer> own = numbers.get(place);
          if (own == null) {
            return;
          }
          Coordinate centre = marker.centre();
          Cluster cluster =
              byPlace.find(
                  new Envelope(centre),
                  other -> other.first.centre().distance(centre) < other.first.radius());
          if (cluster == null) {
            cluster = new Cluster(marker);
            byPlace.add(cluster);
            all.add(cluster);
          }
          cluster.numbers.addAll(own);
          cluster.radius =
              Math.max(cluster.radius, cluster.first.centre().distance(centre) + marker.radius());
        });
    return all;
  }

  /** Runs of three or more as ranges, in lines that keep a long list about square. */
  static List<String> lines(SortedSet<Integer> numbers) {
    List<String> parts = new ArrayList<>();
    for (int first : numbers) {
      if (!numbers.contains(first - 1)) {
        int last = first;
        while (numbers.contains(last + 1)) {
          last++;
        }
        parts.add(
            last == first
                ? Integer.toString(first)
                : first + (last == first + 1 ? "," : "-") + last);
      }
    }
    double longest = Math.max(SHORTEST_FULL_LINE, 2 * Math.sqrt(String.join(",", parts).length()));
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (String part : parts) {
      if (!line.isEmpty() && line.length() + part.length() > longest) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(part).append(',');
    }
    lines.add(line.substring(0, line.length() - 1));
    return lines;
  }

  private void addCallout(Callout callout, List<String> lines) {
    Envelope box = callout.box();
    for (int line = 0; line < lines.size(); line++) {
      Coordinate at =
          toMap(new Coordinate(box.centre().x, box.getMaxY() - (line + 0.5) * LINE * size));
      rows.add(
          rows.text(Layer.NOTES, lines.get(line), at, size * unit, 0, 0.5)
              .with(Field.KIND, Kind.NUMBER)
              .with(Field.COLOR, Legend.INK)
              .with(Field.HALO, "#ffffff"));
    }
    LineSegment tie = callout.tie();
    if (tie != null) {
      Geometry sliver =
          Rows.polygon(
              toMap(tie.pointAlongOffset(0, TIE_WIDTH / 2)),
              toMap(tie.pointAlongOffset(0, -TIE_WIDTH / 2)),
              toMap(tie.pointAlongOffset(1, -TIE_WIDTH / 2)),
              toMap(tie.pointAlongOffset(1, TIE_WIDTH / 2)));
      rows.add(
          rows.of(Layer.SHAPES, sliver).with(Field.KIND, Kind.TIE).with(Field.COLOR, Legend.INK));
    }
  }

  private Coordinate toPoints(Coordinate place) {
    return new Coordinate((place.x - frame.getMinX()) / unit, (place.y - frame.getMinY()) / unit);
  }

  private Coordinate toMap(Coordinate points) {
    return new Coordinate(frame.getMinX() + points.x * unit, frame.getMinY() + points.y * unit);
  }
}
