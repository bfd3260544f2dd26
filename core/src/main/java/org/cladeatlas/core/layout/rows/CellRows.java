package org.cladeatlas.core.layout.rows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cladeatlas.core.label.Label;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.Shares;
import org.cladeatlas.core.trait.Strip;
import org.cladeatlas.core.trait.Strip.Part;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The strips and bars beside a drawing's tips, under their headings. */
record CellRows(Look look) implements Band {
  private static final double HEADING = 6;

  /** In multiples of the headings' size. */
  private static final double STRIP = 1.2;

  private static final double LONGEST_HEADING = 15;

  private static final double BAR = 40;
  private static final double BETWEEN_STRIPS = 1.5;
  private static final double WITHIN_MATRIX = 0.5;

  /** Keeps the dots of the ports off the cells. */
  private static final double FROM_MAP = 3.5;

  private static final double FROM_HEADING = 2.5;

  /** Along the edge. Cells that are thick enough stand a hair apart. */
  private static final double THICKEST = 14;

  private static final double THICK_ENOUGH = 5;
  private static final double HAIR = 0.5;

  /** A strip or the bars: how far out it starts, on the tree's side, and its depth from there. */
  private record Lane(String heading, double start, double depth) {}

  /** The strips from the tree towards the map, and then any bars. */
  private List<Lane> lanes() {
    List<Strip> traits = look.strips().traits();
    Shares bars = look.strips().bars();
    Deque<Lane> lanes = new ArrayDeque<>();
    double end = FROM_MAP;
    if (bars != null) {
      lanes.push(new Lane(heading(bars.names()), end + BAR, BAR));
      end += BAR + 2 * BETWEEN_STRIPS;
    }
    for (int at = traits.size() - 1; at >= 0; at--) {
      end += STRIP * size();
      lanes.push(new Lane(traits.get(at).name(), end, STRIP * size()));
      end +=
          at > 0 && traits.get(at).inMatrix() && traits.get(at - 1).inMatrix()
              ? WITHIN_MATRIX
              : BETWEEN_STRIPS;
    }
    return List.copyOf(lanes);
  }

  /** Only a numbered series, such as K1 to K6, can be told from its ends. */
  private static String heading(List<String> bars) {
    return bars.stream().map(name -> name.replaceAll("\\d+", "")).distinct().count() == 1
        ? span(bars)
        : String.join(", ", bars);
  }

  /** What several columns are called together. */
  static String span(List<String> names) {
    return names.size() <= 2
        ? String.join(", ", names)
        : names.get(0) + " to " + names.get(names.size() - 1);
  }

  private double size() {
    return look.size(HEADING);
  }

  private String text(Lane lane) {
    return new Label(look.names().labels().printed(lane.heading), "")
        .atMost(LONGEST_HEADING, look.textWidth())
        .text();
  }

  private double length(Lane lane) {
    return look.textWidth().applyAsDouble(text(lane)) * size();
  }

  @Override
  public double depth() {
    return look.strips().isEmpty() ? 0 : lanes().get(0).start;
  }

  /** In points before the first port. */
  double headingRoom(boolean horizontal) {
    return lanes().stream()
        .mapToDouble(
            lane ->
                THICKEST / 2
                    + FROM_HEADING
                    + (liesAcross(lane, horizontal) ? STRIP * size() : length(lane)))
        .max()
        .orElse(0);
  }

  /** Over a column of bars a short heading need not be turned. */
  private boolean liesAcross(Lane lane, boolean horizontal) {
    return !horizontal && lane.depth == BAR && length(lane) <= BAR;
  }

  @Override
  public void addRows(Panel panel) {
    DrawingPlan plan = panel.plan();
    if (look.strips().isEmpty() || plan.tips().isEmpty()) {
      return;
    }
    Placement placement = plan.placement();
    double[] ports =
        placement.ports().stream()
            .mapToDouble(port -> (port - placement.frame().getMinX()) / placement.unit())
            .toArray();
    double pitch =
        IntStream.range(1, ports.length)
            .mapToDouble(at -> ports[at] - ports[at - 1])
            .reduce(THICKEST, Math::min);
    double half = (pitch < THICK_ENOUGH ? pitch : pitch - HAIR) / 2;
    List<Lane> lanes = lanes();
    List<Strip> traits = look.strips().traits();
    Shares bars = look.strips().bars();
    for (int rank = 0; rank < ports.length; rank++) {
      String tip = plan.tips().get(rank).name();
      Stretch row = new Stretch(panel, tip, ports[rank] - half, ports[rank] + half);
      for (int at = 0; at < traits.size(); at++) {
        String column = traits.get(at).name();
        row.add(lanes.get(at), traits.get(at).of(tip), part -> column);
      }
      if (bars != null) {
        bars.ofTip(tip)
            .ifPresent(
                shares ->
                    row.add(lanes.get(traits.size()), parts(shares, bars), bars.names()::get));
      }
    }
    lanes.forEach(lane -> addHeading(lane, ports[0] - half - FROM_HEADING, panel));
  }

  private static List<Part> parts(double[] shares, Shares bars) {
    return IntStream.range(0, shares.length)
        .mapToObj(
            at ->
                new Part(
                    Words.number(
                        new BigDecimal(shares[at]).round(new MathContext(9)).doubleValue()),
                    bars.colours().get(at),
                    shares[at]))
        .toList();
  }

  /** A tip's stretch of the edge. */
  private record Stretch(Panel panel, String tip, double from, double to) {
    void add(Lane lane, List<Part> parts, IntFunction<String> column) {
      double start = lane.start;
      for (int at = 0; at < parts.size(); at++) {
        Part part = parts.get(at);
        double end = start - part.share() * lane.depth;
        Envelope box = new Envelope(panel.onMap(from, start), panel.onMap(to, end));
        if (box.getArea() > 0) {
          panel
              .rows()
              .add(
                  panel
                      .rows()
                      .of(Layer.CELLS, Rows.SHAPES.toGeometry(box))
                      .with(Field.TIP, tip)
                      .with(Field.COLUMN, column.apply(at))
                      .with(Field.VALUE, part.value())
                      .with(Field.COLOR, part.colour()));
        }
        start = end;
      }
    }
  }

  private void addHeading(Lane lane, double end, Panel panel) {
    Placement placement = panel.plan().placement();
    boolean horizontal = placement.plane().horizontal();
    boolean across = liesAcross(lane, horizontal);
    double middle = lane.start - lane.depth / 2;
    double height = STRIP * size();
    panel
        .covered()
        .expandToInclude(
            placement.plane().fromMap(panel.onMap(end - (across ? height : length(lane)), middle)));
    Coordinate at = panel.onMap(across ? end - height / 2 : end, middle);
    panel
        .rows()
        .add(
            panel
                .rows()
                .text(
                    Layer.NOTES,
                    text(lane),
                    at,
                    size() * placement.unit(),
                    horizontal || across ? 0 : -90,
                    across ? 0.5 : horizontal ? 1 : 0)
                .with(Field.KIND, Kind.HEADING)
                .with(Field.COLOR, Legend.INK));
  }
}
