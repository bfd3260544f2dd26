package org.cladeatlas.adapter.source;

/** What a format may declare of a table's columns, so that it need not be guessed. */
public enum Role {
  /** The column that names the tips. */
  NAME,
  X,
  Y,
  /** The columns that join it to another table, as {@code ONE=OTHER}. */
  LINK
}
