package org.cladeatlas.core.tree;

import java.util.Map;
import java.util.Set;
import org.cladeatlas.core.ColumnStyle;

/**
 * How a tree's file says that it is to be shown. Internal: not part of the supported API.
 *
 * @param title empty if it has none
 * @param colorBy the column to colour by, or empty
 * @param styles by the column's name
 * @param holdsSites whether the file has a table of the sites too
 */
public record Presentation(
    String title,
    String colorBy,
    Map<String, ColumnStyle> styles,
    Set<String> hiddenTips,
    boolean holdsSites) {
  /** That of a file which does not say. */
  public static final Presentation NONE = new Presentation("", "", Map.of(), Set.of(), false);
}
