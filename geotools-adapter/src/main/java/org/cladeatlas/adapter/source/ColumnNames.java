package org.cladeatlas.adapter.source;

import java.util.List;

/** Looks up the names that users type. */
public final class ColumnNames {
  private ColumnNames() {}

  /** The position of a name, or else of the only one that differs just in case; or -1. */
  public static int indexOf(List<String> names, String wanted) {
    if (names.contains(wanted)) {
      return names.indexOf(wanted);
    }
    List<String> alike = names.stream().filter(wanted.strip()::equalsIgnoreCase).toList();
    return alike.size() == 1 ? names.indexOf(alike.get(0)) : -1;
  }
}
