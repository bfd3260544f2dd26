package org.cladeatlas.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.names.MapNames;
import org.cladeatlas.core.layout.names.MapNames.Named;
import org.cladeatlas.core.layout.plan.Drawing;

/** Step 6: the drawings over their base map, as tables with styles. */
final class StyleStep {
  /** So many drawings get their names side by side, between two looks at the monitor. */
  private static final int BATCH = 32;

  private StyleStep() {}

  static StyledLayers run(
      ProjectStep.Projected projected,
      AtlasLayout layout,
      MapNames names,
      BasemapLayers basemap,
      Monitor monitor) {
    BasemapLayers covering = basemap.covering(layout, monitor.part(0, 0));
    return new StyledLayers(
        lettered(layout, names.beside(layout.overview()), covering, monitor),
        projected.plane().system(),
        covering,
        projected.columns().columns());
  }

  /** The drawings with the names of their sites and places, and the graticule's labels. */
  private static AtlasLayout lettered(
      AtlasLayout layout, MapNames names, BasemapLayers basemap, Monitor monitor) {
    List<Drawing> all = layout.drawings();
    List<Named> named = new ArrayList<>();
    while (named.size() < all.size()) {
      monitor.checkCancelled();
      monitor.progress("Drawing the base map", (double) named.size() / all.size());
      named.addAll(
          all.subList(named.size(), Math.min(named.size() + BATCH, all.size())).parallelStream()
              .map(next -> basemap.named(next, names))
              .toList());
    }
    AtlasLayout lettered = layout.with(named.stream().map(Named::drawing).toList());
    lettered = lettered.captioned(basemap.relief().caption(lettered.drawings()));
    return MapNames.warning(named).map(lettered::warning).orElse(lettered);
  }
}
