package org.cladeatlas.adapter.geo.projection;

import java.awt.geom.AffineTransform;

/**
 * The directions in which the stored coordinates grow. Northing and easting are always stored the
 * other way round, so that order is not among them.
 */
public enum Axes {
  EAST_NORTH,
  EAST_SOUTH,
  WEST_NORTH,
  WEST_SOUTH,
  NORTH_WEST,
  SOUTH_EAST,
  SOUTH_WEST;

  /** The way from easting and northing in metres to the stored coordinates. */
  public AffineTransform fromMetres(double metresPerUnit) {
    double east = (name().contains("EAST") ? 1 : -1) / metresPerUnit;
    double north = (name().contains("NORTH") ? 1 : -1) / metresPerUnit;
    return name().endsWith("TH")
        ? new AffineTransform(east, 0, 0, north, 0, 0)
        : new AffineTransform(0, east, north, 0, 0, 0);
  }

  /** Whether a map drawn with x to the right and y up is a mirror image. */
  public boolean isMirrored() {
    return fromMetres(1).getDeterminant() < 0;
  }
}
