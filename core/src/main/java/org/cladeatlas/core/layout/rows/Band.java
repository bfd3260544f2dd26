package org.cladeatlas.core.layout.rows;

/** A stripe along a drawing's edge, such as its labels or its tree. */
public interface Band {
  /** In points, away from the map. */
  double depth();

  void addRows(Panel panel);
}
