package org.cladeatlas.core.layout.plan;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Land with one scale everywhere, and a coast along x = {@code coast}. */
public record FlatGround(double metres, double coast) implements Ground {
  @Override
  public double metresPerUnit(Coordinate point) {
    return metres;
  }

  @Override
  public double north(Coordinate point) {
    return 0;
  }

  @Override
  public boolean showsLandmarks(Envelope frame) {
    return frame.getMinX() < coast;
  }
}
