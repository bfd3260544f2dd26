package org.cladeatlas.core.layout;

/** Whether the tips' names are printed. */
public enum TipNames {
  /** If they fit the sheet. */
  AUTO,
  ALL,
  NONE
}
