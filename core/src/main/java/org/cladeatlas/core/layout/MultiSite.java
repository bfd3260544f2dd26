package org.cladeatlas.core.layout;

/** Which sites of a tip get a leader. All are drawn either way. */
public enum MultiSite {
  ALL,
  /** The one with the least total distance to the others. */
  CENTRAL
}
