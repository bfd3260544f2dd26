package org.cladeatlas.core.layout;

/** Whether the built-in base map names countries, states, islands and towns. */
public enum PlaceNames {
  /** A few that suit each drawing's scale. */
  AUTO,
  NONE
}
