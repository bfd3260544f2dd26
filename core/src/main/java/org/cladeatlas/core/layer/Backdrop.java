package org.cladeatlas.core.layer;

import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The part of a base map that lies under some frame, in the map's coordinates.
 *
 * @param features in drawing order, the sea first
 */
public record Backdrop(List<Feature> features, @Nullable Raster raster) {
  /** No base map. */
  public static final Backdrop EMPTY = new Backdrop(List.of(), null);

  /** How a feature is drawn. */
  public enum Kind {
    /** The globe behind the built-in countries. */
    SEA,
    /** A country, or a polygon of the user's layer. */
    LAND,
    LINE,
    POINT
  }

  /** A valid geometry of a single part. */
  public record Feature(Kind kind, Geometry geometry) {}

  /** An ARGB picture, north up, that fills {@code bounds}. */
  public record Raster(BufferedImage image, Envelope bounds) {}
}
