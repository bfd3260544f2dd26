package org.cladeatlas.core.layout.plan;

/** How a drawing marks its sites. */
public enum Markers {
  /** Each at its own place, as a pie sized by their count where tips share one. */
  PIES,
  /**
   * On a page of a book: in the sizes that its leaders were kept clear of, which nothing may
   * exceed, with the count of tips where they share one. Sites without a leader are faint dots.
   */
  COUNTED,
  /** On a book's index: as {@link #PIES}, but smaller. */
  DOTS,
  /**
   * In a figure: pies that were merged until none overlaps, in the sizes that were assumed for
   * that.
   */
  MERGED;

  /** The diameter of a {@link #COUNTED} marker of one tip, in mm. */
  public static final double SINGLE_MM = 1.9;

  /** The same for several tips. */
  public static final double SHARED_MM = 2.8;

  /** How much larger other markers are if they show shares, whose slices must be seen. */
  public static final double FOR_SHARES = 1.5;
}
