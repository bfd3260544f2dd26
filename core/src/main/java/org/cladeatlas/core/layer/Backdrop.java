package org.cladeatlas.core.layer;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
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

  /** A geometry of a single part. */
  public record Feature(Kind kind, Geometry geometry) {}

  /** An ARGB picture, north up, that fills {@code bounds}. */
  public record Raster(BufferedImage image, Envelope bounds) {}

  /** The same with valid polygons, as a GIS file needs. Drawing can do without this slow step. */
  public Backdrop repaired() {
    List<Feature> valid = new ArrayList<>();
    for (Feature feature : features) {
      Geometry shape = feature.geometry.isValid() ? feature.geometry : feature.geometry.buffer(0);
      for (int part = 0; part < shape.getNumGeometries() && !shape.isEmpty(); part++) {
        valid.add(new Feature(feature.kind, shape.getGeometryN(part)));
      }
    }
    return new Backdrop(valid, raster);
  }

  /** Whether there is nothing to see. */
  public boolean isBlank() {
    if (raster == null) {
      return features.isEmpty();
    }
    int width = raster.image.getWidth();
    return Arrays.stream(raster.image.getRGB(0, 0, width, raster.image.getHeight(), null, 0, width))
        .allMatch(pixel -> pixel >>> 24 == 0);
  }

  /** The features as rows of the base map layer; with a null drawing, all pages share them. */
  public List<Table.Row> rows(@Nullable Integer drawing) {
    return features.stream()
        .map(each -> Layer.BASEMAP.row(drawing, each.geometry).with(Field.KIND, each.kind).build())
        .toList();
  }
}
