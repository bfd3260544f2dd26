package org.cladeatlas.core.trait;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What stands beside the tips' names: a strip for each trait, and then the bars.
 *
 * @param pies whether the markers show the bars' columns too
 */
public record Strips(List<Strip> traits, @Nullable Shares bars, boolean pies) {
  public static final Strips NONE = new Strips(List.of(), null, false);

  public boolean isEmpty() {
    return traits.isEmpty() && bars == null;
  }

  /** What the markers show, if they are pies of the bars' columns. */
  public @Nullable Shares onMarkers() {
    return pies ? bars : null;
  }
}
