package org.cladeatlas.core.layout.placer;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A marker, in points. */
public record Disc(Coordinate centre, double radius) {
  public Envelope box() {
    Envelope box = new Envelope(centre);
    box.expandBy(radius);
    return box;
  }

  /** From its rim to a box; negative if they overlap. */
  double distance(Envelope box) {
    return box.distance(new Envelope(centre)) - radius;
  }
}
