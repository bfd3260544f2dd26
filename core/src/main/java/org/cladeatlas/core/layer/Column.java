package org.cladeatlas.core.layer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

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

  /** The columns, with a number added to each name that is taken already in either case. */
  public static List<Column> distinct(List<Column> columns, Collection<String> reserved) {
    Set<String> taken = new HashSet<>(reserved);
    List<Column> distinct = new ArrayList<>();
    for (Column column : columns) {
      String stem = column.name.isBlank() ? "column" : column.name.replaceAll("\\p{Cntrl}", " ");
      String name = stem;
      for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
        name = stem + "_" + number;
      }
      distinct.add(new Column(name, column.type));
    }
    return distinct;
  }
}
