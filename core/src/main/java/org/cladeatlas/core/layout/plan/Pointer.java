package org.cladeatlas.core.layout.plan;

import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.text.Words;

/**
 * A clade, or some sister clades, that stand on another page.
 *
 * @param rank the number of its first tip in the ordered tree
 * @param tips how many it has in all
 * @param port along the edge, in the edge plane
 */
public record Pointer(int rank, int tips, int target, double port) {
  /** What a wedge adds to its text, in multiples of the text's size. */
  public static final double WEDGE_ROOM = 1.9;

  /** What is printed beside the wedge. */
  public static String text(int target, int tips) {
    return "page " + target + " (" + Words.count(tips, "tip") + ")";
  }

  /** The length of wedge and text, in multiples of the labels' size. */
  public static double length(int target, int tips, Look look) {
    return look.textWidth().applyAsDouble(text(target, tips)) + WEDGE_ROOM;
  }
}
