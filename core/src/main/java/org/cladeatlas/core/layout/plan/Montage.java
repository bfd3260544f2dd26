package org.cladeatlas.core.layout.plan;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * The one sheet of a figure, in points from its top left corner. Drawing 0's bounds are the sheet.
 *
 * @param closeUps the other drawings that it shows
 * @param key the room for the key
 * @param caption a draft of the figure's caption
 */
public record Montage(
    double width, double height, List<Position> closeUps, Envelope key, String caption) {
  /** Where the top left corner of a drawing's bounds lies. */
  public record Position(int drawing, double x, double y) {}

  /** The same with more text at the caption's end. */
  public Montage captioned(String more) {
    return new Montage(width, height, closeUps, key, caption.stripTrailing() + more + "\n");
  }
}
