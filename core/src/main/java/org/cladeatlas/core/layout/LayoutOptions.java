package org.cladeatlas.core.layout;

import org.cladeatlas.core.Leaders;
import org.jspecify.annotations.Nullable;

/**
 * How to draw.
 *
 * @param minGap the least distance between a page's ports, in label heights; 1 or more
 * @param title the overview's title, which may be empty; or null to count the tips and pages
 * @param key whether the drawings get a legend
 * @param width that of a map's overview in mm, or null for one that suits its tips
 * @param treeShare the branches' part of a drawing across its edge, from 0 to 1; or null
 */
public record LayoutOptions(
    PageLayout pageLayout,
    double minGap,
    boolean branchLengths,
    boolean support,
    @Nullable String title,
    boolean key,
    @Nullable Double width,
    Leaders leaders,
    @Nullable Double treeShare) {
  /** With as much room for the tree as suits it. */
  public LayoutOptions(
      PageLayout pageLayout,
      double minGap,
      boolean branchLengths,
      boolean support,
      @Nullable String title,
      boolean key,
      @Nullable Double width,
      Leaders leaders) {
    this(pageLayout, minGap, branchLengths, support, title, key, width, leaders, null);
  }

  /** With a key, a free width and straight leaders. */
  public LayoutOptions(
      PageLayout pageLayout,
      double minGap,
      boolean branchLengths,
      boolean support,
      @Nullable String title) {
    this(pageLayout, minGap, branchLengths, support, title, true, null, Leaders.STRAIGHT);
  }
}
