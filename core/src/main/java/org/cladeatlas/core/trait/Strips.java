package org.cladeatlas.core.trait;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The strips that share their colours, and so a legend. */
  public Collection<List<Strip>> byLegend() {
    Map<Object, List<Strip>> alike = new LinkedHashMap<>();
    traits.forEach(
        strip ->
            alike
                .computeIfAbsent(
                    strip.inMatrix() ? "matrix" : strip.scale(), unused -> new ArrayList<>())
                .add(strip));
    return alike.values();
  }

  /** What the markers show, if they are pies of the bars' columns. */
  public @Nullable Shares onMarkers() {
    return pies ? bars : null;
  }
}
