package org.cladeatlas.core.layer;

/** A column of a table. */
public record Column(String name, Type type) {
  /** What a column holds. Any value may be null too. */
  public enum Type {
    /** {@link String} values. */
    TEXT,
    /** {@link Integer} or {@link Long} values. */
    INTEGER,
    /** {@link Double} values. */
    REAL
  }
}
