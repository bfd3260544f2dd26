package org.cladeatlas.core.layout;

/** The edge of the map at which the tree stands. North stays up. */
public enum Side {
  TOP,
  BOTTOM,
  LEFT,
  RIGHT,
  /** Whichever of the four gives the best pages. */
  BEST
}
