package org.cladeatlas.core.layout.rows;

import java.util.List;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.Markers;
import org.cladeatlas.core.layout.plan.Pen;
import org.cladeatlas.core.layout.plan.Placement;
import org.locationtech.jts.geom.Envelope;

/** Turns the plan of a drawing into its rows. */
public final class DrawingBuilder {
  /** In points from tip to tip. The smallest names need more. */
  private static final double CLOSE = 4.5;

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
    SiteRows.add(plan, shared, rows);
    Beside tree = addTree(plan, shared, rows, List.of());
    Drawing drawing = Outline.finish(plan, tree.covered, shared.ground(), rows);
    return new Built(drawing.inked(pen(plan.placement())), tree.crowdedOut, tree.unnumbered);
  }

  /** Tips without names may stand too close for the usual lines and dots. */
  private static Pen pen(Placement placement) {
    List<Double> ports = placement.ports();
    double pitch =
        ports.size() < 2
            ? CLOSE
            : (ports.get(ports.size() - 1) - ports.get(0)) / (ports.size() - 1) / placement.unit();
    return pitch >= CLOSE ? Pen.USUAL : new Pen(pitch / CLOSE, false);
  }

  /** What the tree and its bands cover in the edge plane, and what found no room. */
  public record Beside(Envelope covered, int crowdedOut, int unnumbered) {}

  /**
   * Follows the markers' rows. Any bands that are given stand next to the map, before the labels.
   */
  public static Beside addTree(
      DrawingPlan plan, Cartography shared, Rows rows, List<Band> nearMap) {
    List<Leaf> leaves = Leaf.of(plan, shared.lookOf(plan));
    Bands ofTips =
        Bands.ofTips(shared.look(), Leaf.widestLabel(leaves), plan.placement().labelSize());
    Bands before = new Bands(nearMap).then(ofTips.outwards());
    TreeRows tree = new TreeRows(plan, shared, leaves, before);
    int unnumbered = LeaderRows.add(plan, shared, rows);
    // Among the tips' numbers, a count would be read as one of them.
    boolean numbered =
        shared.options().leaders() == Leaders.NONE && shared.look().names().printed();
    if (plan.markers() == Markers.COUNTED && !numbered) {
      CountRows.add(plan.placement(), shared.look(), rows);
    }
    Envelope panel = before.then(List.of(tree)).addRows(plan, shared, rows);
    return new Beside(panel, tree.crowdedOutTexts(), unnumbered);
  }
}
