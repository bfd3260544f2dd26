package org.cladeatlas.core.layout.rows;

import org.cladeatlas.core.layout.look.SupportDots;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.locationtech.jts.geom.Envelope;

/** Turns the plan of a drawing into its rows. */
public final class DrawingBuilder {
  private DrawingBuilder() {}

  /** A drawing, and how many of its inner labels and of its markers' numbers found no room. */
  public record Built(Drawing drawing, int crowdedOut, int unnumbered) {
    /** One that has no numbers. */
    public Built(Drawing drawing, int crowdedOut) {
      this(drawing, crowdedOut, 0);
    }
  }

  public static Built build(DrawingPlan plan, Cartography shared) {
    Rows rows = new Rows(plan.number());
    TreeRows tree = new TreeRows(plan, shared, rows);
    Envelope panel = tree.add();

    LabelRows.add(plan, shared, rows);
    SiteRows.add(plan, shared, rows);
    int unnumbered = LeaderRows.add(plan, shared, rows);
    SupportDots dots = shared.look().supportDots();
    if (dots != null) {
      tree.addSupportDots(dots);
    }
    PointerRows.add(plan, shared, tree.root(), rows);
    return new Built(
        Outline.finish(plan, panel, shared.ground(), rows), tree.crowdedOutTexts(), unnumbered);
  }
}
