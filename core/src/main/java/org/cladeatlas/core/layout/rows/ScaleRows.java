package org.cladeatlas.core.layout.rows;

import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Layer.RowBuilder;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.look.TimeAxis;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.trait.Ticks.Tick;
import org.locationtech.jts.geom.Geometry;

/** What measures a tree's branches, beyond its last tip: a bracket, or an axis of time. */
public final class ScaleRows {
  /** In points from the last port. */
  private static final double LINE_AT = 10;

  private static final double TICK = 2.5;
  private static final double TEXT = 7;
  private static final double BETWEEN_TEXTS = 7;

  /** A tick this many points beyond the tree is there by the rounding of its lengths. */
  private static final double ROUNDING = 0.05;

  private final TreeShape shape;
  private final Panel panel;
  private final Rows rows;
  private final String colour;
  private final double last;
  private final double size;

  ScaleRows(TreeShape shape, Panel panel) {
    this.shape = shape;
    this.panel = panel;
    rows = panel.rows();
    size = panel.shared().look().size(TEXT);
    colour = panel.shared().look().backbone();
    last = shape.forks.get(shape.forks.size() - 1).x;
  }

  /** How many points either takes beyond the last port. */
  public static double room(Look look) {
    double size = look.size(TEXT);
    return (look.timeAxis() == null ? textAt(size) : captionAt(size))
        + TreeShape.HALF_HEIGHT * size;
  }

  private static double textAt(double size) {
    return LINE_AT + 4 + size / 2;
  }

  private static double captionAt(double size) {
    return textAt(size) + size + 2;
  }

  void addBracket() {
    double length = Measures.roundDown(shape.height / 2 / shape.scale);
    double x = last + LINE_AT + TICK;
    double to = shape.height;
    double from = to - length * shape.scale;
    Geometry bracket =
        Rows.line(
            panel.onMap(x - TICK, from),
            panel.onMap(x, from),
            panel.onMap(x, to),
            panel.onMap(x - TICK, to));
    String text = length < 1e-6 || length > 1e9 ? Double.toString(length) : Words.number(length);
    double centre = Math.min((from + to) / 2, to - panel.length(text, size) / 2);
    rows.add(
        panel.withText(
            row(Kind.SCALE, bracket).with(Field.LENGTH, length),
            text,
            size,
            last + textAt(size),
            centre));
  }

  /**
   * From the drawing's youngest leaf to its root, with a pale line across the tree at each tick.
   */
  void addAxis(TimeAxis axis) {
    double root = shape.forks.get(0).y;
    double first = shape.forks.get(0).from;
    for (TreeShape.Fork fork : shape.forks) {
      first = Math.min(first, fork.x);
    }
    double x = last + LINE_AT;
    double slack = ROUNDING / shape.scale;
    for (Tick tick :
        axis.ticks(
            shape.youngest - slack,
            shape.youngest + root / shape.scale + slack,
            this::standApart)) {
      double y = height(tick);
      rows.add(row(Kind.GRID, Rows.line(panel.onMap(first - TICK, y), panel.onMap(x, y))));
      RowBuilder mark = row(Kind.AXIS, Rows.line(panel.onMap(x, y), panel.onMap(x + TICK, y)));
      rows.add(panel.withText(mark, tick.text(), size, last + textAt(size), centre(tick)));
    }
    rows.add(
        panel.withText(
            row(Kind.AXIS, Rows.line(panel.onMap(x, 0), panel.onMap(x, root))),
            axis.caption(),
            size,
            last + captionAt(size),
            root / 2));
  }

  private double height(Tick tick) {
    return (tick.value() - shape.youngest) * shape.scale;
  }

  /** At its tick, unless it would reach beyond the room that the tree was given. */
  private double centre(Tick tick) {
    return Math.min(height(tick), shape.ceiling - panel.length(tick.text(), size) / 2);
  }

  private boolean standApart(List<Tick> ticks) {
    return IntStream.range(1, ticks.size())
        .allMatch(
            at -> {
              Tick one = ticks.get(at - 1);
              Tick next = ticks.get(at);
              return Math.abs(centre(one) - centre(next))
                  >= panel.length(one.text() + next.text(), size) / 2 + BETWEEN_TEXTS;
            });
  }

  private RowBuilder row(Kind kind, Geometry line) {
    return rows.of(Layer.TREE, line).with(Field.KIND, kind).with(Field.COLOR, colour);
  }
}
