package org.cladeatlas.core.layer;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The part of a base map that lies under some frame, in the map's coordinates. Its polygons are
 * drawn first, then its raster, its lines and its points.
 *
 * @param features in drawing order, the sea first
 */
public record Backdrop(List<Feature> features, @Nullable Raster raster) {
  /** No base map. */
  public static final Backdrop EMPTY = new Backdrop(List.of(), null);

  /** A geometry of a single part. Only a line of the graticule has a name. */
  public record Feature(Kind kind, Geometry geometry, String name) {
    /** One with no name. */
    public Feature(Kind kind, Geometry geometry) {
      this(kind, geometry, "");
    }

    /** The layer for its shape. */
    public Layer layer() {
      return switch (geometry.getDimension()) {
        case 0 -> Layer.BASEMAP_POINTS;
        case 1 -> Layer.BASEMAP_LINES;
        default -> Layer.BASEMAP;
      };
    }
  }

  /** An ARGB picture, north up, that fills {@code bounds}. */
  public record Raster(BufferedImage image, Envelope bounds) {}

  /** The same with valid polygons, as a GIS file needs. */
  public Backdrop repaired() {
    List<Feature> valid = new ArrayList<>();
    for (Feature feature : features) {
      Geometry given = feature.geometry;
      Geometry shape = given.getDimension() < 2 || given.isValid() ? given : given.buffer(0);
      for (int part = 0; part < shape.getNumGeometries() && !shape.isEmpty(); part++) {
        valid.add(new Feature(feature.kind, shape.getGeometryN(part), feature.name));
      }
    }
    return new Backdrop(valid, raster);
  }

  /** The same in less memory. */
  public Backdrop packed() {
    PackedShapes shapes = new PackedShapes();
    return new Backdrop(
        features.stream()
            .map(each -> new Feature(each.kind, shapes.transform(each.geometry), each.name))
            .toList(),
        raster);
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

  /** All features as rows of the layer {@code basemap}; with a null drawing, pages share them. */
  public List<Table.Row> rows(@Nullable Integer drawing) {
    return rows(Layer.BASEMAP, drawing);
  }

  /** All features as rows of one of the base map's layers. */
  public List<Table.Row> rows(Layer layer, @Nullable Integer drawing) {
    return features.stream()
        .map(each -> layer.row(drawing, each.geometry).with(Field.KIND, each.kind).build())
        .toList();
  }
}
