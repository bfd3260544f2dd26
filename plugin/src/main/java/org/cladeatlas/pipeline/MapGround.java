package org.cladeatlas.pipeline;

import org.cladeatlas.adapter.geo.MapPlane;
import org.cladeatlas.core.layout.plan.Ground;
import org.jspecify.annotations.Nullable;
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

  @Override
  public @Nullable Coordinate toDegrees(Coordinate point) {
    return plane.system().toDegrees(point);
  }

  @Override
  public @Nullable Coordinate fromDegrees(Coordinate degrees) {
    return plane.system().fromDegrees(degrees.x, degrees.y);
  }
}
