package org.cladeatlas.adapter.basemap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.geo.Reprojection;
import org.cladeatlas.adapter.source.Damage;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.locationtech.jts.geom.Envelope;

/** Opens base maps. */
public final class Basemaps {
  private static final String UNKNOWN_SHIFT =
      "No datum shift is known from the base map to the map's system, so it may be off by some"
          + " hundred metres.";

  private Basemaps() {}

  /** The shores, rivers and borders that ship with the program. */
  public static Basemap builtIn(Geodetic plane) {
    return new BuiltInBasemap(plane);
  }

  /**
   * A GeoTIFF, or the first layer of a vector file, ready for frames within an area.
   *
   * @throws InputException if it cannot be read
   */
  public static Basemap of(Path file, Geodetic plane, Envelope cover, Monitor monitor) {
    if (GeoTiff.isOne(file)) {
      return new RasterFile(Damage.guard(file.toString(), () -> new GeoTiff(file)), plane);
    }
    return VectorFile.read(file, plane, cover, monitor).projected(cover);
  }

  /** Base maps drawn over one another, from the bottom up. */
  public static Basemap stacked(List<Basemap> layers) {
    return layers.size() == 1 ? layers.get(0) : new StackedBasemap(layers);
  }

  /** The parts of some features that lie within a frame. */
  public static List<Feature> cut(List<Feature> features, Envelope frame) {
    BoxClip clip = new BoxClip(frame);
    List<Feature> parts = new ArrayList<>();
    for (Feature feature : features) {
      clip.pieces(feature.geometry())
          .forEach(piece -> parts.add(new Feature(feature.kind(), piece, feature.name())));
    }
    return parts;
  }

  /** Why a file may be out of place on the map. One in the map's own system never is. */
  static List<String> doubts(Geodetic source, Geodetic plane) {
    Reprojection way = new Reprojection(source, plane);
    if (way.isIdentity()) {
      return List.of();
    }
    return way.lacksShift() ? List.of(UNKNOWN_SHIFT) : source.warnings();
  }
}
