package org.cladeatlas.pipeline;

import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.names.MapNames;

/** Step 6: the drawings over their base map, as tables with styles. */
final class StyleStep {
  private StyleStep() {}

  static StyledLayers run(
      ProjectStep.Projected projected,
      AtlasLayout layout,
      MapNames names,
      BasemapLayers basemap,
      Monitor monitor) {
    BasemapLayers covering = basemap.covering(layout, monitor.part(0, 0));
    return new StyledLayers(
        covering.lettered(layout, names, monitor),
        projected.plane().system(),
        covering,
        projected.columns().columns());
  }
}
