package org.cladeatlas.core.layout.plan;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * Where a drawing's frame and ports are, in its own edge plane.
 *
 * @param ports one per tip of the drawing, ascending
 * @param unit map units per printed point
 * @param labelSize in points
 * @param panel how many points labels and tree take together, from the edge; 0 for as many as they
 *     like. With a number here, they also keep within the ends of the edge.
 */
public record Placement(
    EdgePlane plane,
    Envelope frame,
    List<Double> ports,
    double unit,
    double labelSize,
    double panel) {

  /** On a sheet that grows with the drawing. */
  public Placement(
      EdgePlane plane, Envelope frame, List<Double> ports, double unit, double labelSize) {
    this(plane, frame, ports, unit, labelSize, 0);
  }

  public double edge() {
    return frame.getMinY();
  }
}
