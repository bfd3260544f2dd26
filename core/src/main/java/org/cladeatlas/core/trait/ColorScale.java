package org.cladeatlas.core.trait;

/** How a column's values become colours. */
public enum ColorScale {
  /** As the file declares, or else a ramp for numbers and dates. */
  AUTO,
  /** A colour for each value, as for sequence types and other codes. */
  CATEGORIES,
  /** A ramp, on which cells that are no number or date are grey. */
  RAMP
}
