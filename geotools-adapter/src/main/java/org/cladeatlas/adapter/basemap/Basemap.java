package org.cladeatlas.adapter.basemap;

import java.util.List;
import java.util.Optional;
import org.cladeatlas.core.layer.Backdrop;
import org.cladeatlas.core.layer.Table;
import org.locationtech.jts.geom.Envelope;

/** A base map in the map's coordinates. It can be asked from several threads at once. */
public interface Basemap {
  /** No base map. */
  Basemap NONE = (frames, resolution) -> Backdrop.EMPTY;

  /**
   * What lies under some frames, once, clipped to the rectangle round them. Its polygons are fit to
   * draw, but may touch themselves.
   *
   * @param resolution the size of the finest detail wanted, in map units
   */
  Backdrop under(List<Envelope> frames, double resolution);

  /** The geometry of its features; empty for a raster or none. */
  default Optional<Table.Shape> shape() {
    return Optional.empty();
  }

  /** Whether a frame shows enough to tell where it is. */
  default boolean showsLandmarks(Envelope frame) {
    return true;
  }

  /** What was guessed or left out. */
  default List<String> warnings() {
    return List.of();
  }
}
