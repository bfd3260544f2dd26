package org.cladeatlas.core.layout.rows;

import java.util.List;
import java.util.stream.Stream;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.Placement;
import org.locationtech.jts.geom.Envelope;

/** What stands beside a map, from its edge outwards. */
public record Bands(List<Band> outwards) {
  /**
   * All that stands between the map and the tree.
   *
   * @param widestLabel in multiples of the labels' size
   */
  public static Bands ofTips(Look look, double widestLabel, double labelSize) {
    return new Bands(List.of(new CellRows(look), new LabelRows(widestLabel, labelSize)));
  }

  /** The points that the headings of strips and bars may take before the first port. */
  public static double headingRoom(Look look, boolean horizontal) {
    return new CellRows(look).headingRoom(horizontal);
  }

  public Bands then(List<Band> beyond) {
    return new Bands(Stream.concat(outwards.stream(), beyond.stream()).toList());
  }

  /** In points. */
  public double depth() {
    return outwards.stream().mapToDouble(Band::depth).reduce(0, Double::sum);
  }

  /** Returns what the rows cover, in the edge plane. */
  public Envelope addRows(DrawingPlan plan, Cartography shared, Rows rows) {
    Placement placement = plan.placement();
    Envelope frame = placement.frame();
    double far = placement.edge() - Math.max(placement.panel(), depth()) * placement.unit();
    Envelope covered = new Envelope(frame.getMinX(), frame.getMaxX(), far, placement.edge());
    double start = 0;
    for (Band band : outwards) {
      band.addRows(new Panel(plan, shared, rows, start, covered));
      start += band.depth();
    }
    return covered;
  }
}
