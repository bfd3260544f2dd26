package org.cladeatlas.pipeline;

import org.cladeatlas.adapter.geo.MapPlane;
import org.cladeatlas.core.layout.plan.Ground;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** What the pagers and layouts may ask about the land under the map. */
record MapGround(MapPlane plane, BasemapLayers basemap) implements Ground {
  @Override
  public double metresPerUnit(Coordinate point) {
    return plane.metresPerUnit(point);
  }

  @Override
  public double north(Coordinate point) {
    return plane.north(point);
  }

  @Override
  public boolean showsLandmarks(Envelope frame) {
    return basemap.showsLandmarks(frame);
  }
}
