package org.cladeatlas.core.layout.rows;

import java.util.List;
import java.util.Locale;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Drawing.ScaleBar;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.EdgePlane;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.layout.plan.Tip;
import org.cladeatlas.core.text.Words;
import org.locationtech.jts.geom.Envelope;

/** The frames of a drawing, its bounds and its scale. */
public final class Outline {
  private static final double METRES_OF_VARYING_SCALE = 3_000_000;

  private Outline() {}

  /**
   * Adds those rows, and returns the drawing.
   *
   * @param panel what labels and tree cover, in the edge plane
   */
  public static Drawing finish(DrawingPlan plan, Envelope panel, Ground ground, Rows rows) {
    Envelope bounds = panel.copy();
    bounds.expandToInclude(plan.placement().frame());
    bounds.expandBy(Measures.MARGIN * plan.placement().unit());
    return finish(plan, panel, plan.placement().plane().toMap(bounds), ground, rows);
  }

  /** The same within given bounds on the map. The panel is empty if there is no tree. */
  public static Drawing finish(
      DrawingPlan plan, Envelope panel, Envelope bounds, Ground ground, Rows rows) {
    EdgePlane plane = plan.placement().plane();
    double unit = plan.placement().unit();
    Envelope frame = plane.toMap(plan.placement().frame());
    if (!panel.isNull()) {
      rows.add(
          rows.of(Layer.FRAMES, Rows.SHAPES.toGeometry(plane.toMap(panel)))
              .with(Field.KIND, Kind.TREE));
    }
    rows.add(rows.of(Layer.FRAMES, Rows.SHAPES.toGeometry(frame)).with(Field.KIND, Kind.MAP));

    ScaleBar bar = scaleBar(frame, unit, ground);
    rows.add(
        rows.of(Layer.DRAWINGS, Rows.SHAPES.toGeometry(bounds))
            .with(Field.TITLE, plan.title())
            .with(Field.TIPS, plan.tips().size())
            .with(Field.CROSSINGS, plan.crossings())
            .with(Field.WIDTH_MM, bounds.getWidth() / unit * Measures.MM_PER_POINT)
            .with(Field.HEIGHT_MM, bounds.getHeight() / unit * Measures.MM_PER_POINT)
            .with(Field.BAR_MM, bar.points() * Measures.MM_PER_POINT)
            .with(Field.BAR_TEXT, bar.text())
            .with(Field.FRAME_WKT, Rows.SHAPES.toGeometry(frame).toText())
            .with(Field.SIDE, plane.side().name().toLowerCase(Locale.ROOT)));
    List<Integer> order = plan.tips().stream().map(Tip::rank).toList();
    return new Drawing(
        plan.number(),
        plan.title(),
        plane,
        order,
        unit,
        frame,
        bounds,
        bar,
        ground.north(frame.centre()),
        rows.layers(),
        List.of(bounds),
        rows.legend());
  }

  private static ScaleBar scaleBar(Envelope frame, double unit, Ground ground) {
    double metresPerUnit = ground.metresPerUnit(frame.centre());
    double across = frame.getWidth() * metresPerUnit;
    double metres =
        Measures.roundDown(
            Math.min(
                across / 4,
                130 * unit * metresPerUnit * Math.max(1, frame.getWidth() / unit / 900)));
    String text =
        metres >= 1000 ? Words.number(metres / 1000) + " km" : Words.number(metres) + " m";
    return new ScaleBar(
        metres / metresPerUnit / unit,
        across > METRES_OF_VARYING_SCALE ? text + ScaleBar.AT_THE_CENTRE : text);
  }
}
