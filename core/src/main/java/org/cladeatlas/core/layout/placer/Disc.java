package org.cladeatlas.core.layout.placer;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A round marker. */
public record Disc(Coordinate centre, double radius) implements Obstacle {
  @Override
  public Envelope box() {
    Envelope box = new Envelope(centre);
    box.expandBy(radius);
    return box;
  }

  @Override
  public boolean meets(Envelope text) {
    return distance(text) < 0;
  }

  /** From its rim to a box; negative if they overlap. */
  public double distance(Envelope box) {
    return box.distance(new Envelope(centre)) - radius;
  }
}
