package org.cladeatlas.adapter.basemap;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cladeatlas.adapter.geo.Shapes;
import org.cladeatlas.core.layer.Backdrop;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.Backdrop.Raster;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Several base maps, from the bottom up, as one. A raster hides what is below it. Polygons would
 * too, and leave no reason to give it, so those over another base map let it show through.
 */
record StackedBasemap(List<Basemap> layers) implements Basemap {
  private static final int OPAQUE = 200;

  @Override
  public Optional<Table.Shape> shape() {
    return layers.stream()
        .flatMap(each -> each.shape().stream())
        .filter(Table.Shape.POLYGON::equals)
        .findFirst();
  }

  /**
   * A raster is taken to show enough by itself, but not beside the built-in map, as it may be
   * small.
   */
  @Override
  public boolean showsLandmarks(Envelope frame) {
    List<Basemap> vectors = layers.stream().filter(each -> each.shape().isPresent()).toList();
    return vectors.isEmpty() || vectors.stream().anyMatch(each -> each.showsLandmarks(frame));
  }

  @Override
  public Backdrop under(List<Envelope> frames, double resolution) {
    Envelope box = Basemap.around(frames);
    List<Feature> ground = new ArrayList<>();
    List<Feature> features = new ArrayList<>();
    Raster raster = null;
    boolean overPolygons = false;
    for (Basemap layer : layers) {
      Backdrop own = layer.under(frames, resolution);
      if (own.raster() != null) {
        features = beside(features, own.raster());
        raster = over(raster, own.raster());
      }
      boolean builtIn = layer instanceof BuiltInBasemap;
      for (Feature feature : own.features()) {
        if (feature.geometry().getDimension() < 2) {
          features.add(feature);
          continue;
        }
        if (builtIn) {
          ground.add(feature);
        } else {
          boolean isLand =
              !overPolygons && layers.stream().noneMatch(BuiltInBasemap.class::isInstance);
          features.add(isLand ? feature : new Feature(Kind.AREA, feature.geometry()));
        }
        // Rasters are drawn over all polygons, and under all lines.
        if (raster != null && feature.kind() != Kind.SEA) {
          for (Geometry line : new BoxClip(box).outline(feature.geometry())) {
            features.add(new Feature(builtIn ? Kind.COAST : Kind.LINE, line));
          }
        }
      }
      overPolygons |= layer.shape().equals(Optional.of(Table.Shape.POLYGON));
    }
    ground.addAll(features);
    return new Backdrop(List.copyOf(ground), raster);
  }

  /** Rasters of the same frames have the same pixels. */
  private static Raster over(@Nullable Raster lower, Raster upper) {
    if (lower == null) {
      return upper;
    }
    Graphics2D canvas = lower.image().createGraphics();
    canvas.drawImage(upper.image(), 0, 0, null);
    canvas.dispose();
    return lower;
  }

  /** The features less the lines and points that a raster hides. */
  private static List<Feature> beside(List<Feature> features, Raster raster) {
    double pixel = raster.bounds().getWidth() / raster.image().getWidth();
    List<Feature> left = new ArrayList<>();
    for (Feature feature : features) {
      Geometry shape = feature.geometry();
      if (shape.getDimension() == 1) {
        uncovered(shape.getCoordinates(), raster, pixel)
            .forEach(line -> left.add(new Feature(feature.kind(), line)));
      } else if (shape.getDimension() == 2 || !hides(raster, shape.getCoordinate())) {
        left.add(feature);
      }
    }
    return left;
  }

  private static List<Geometry> uncovered(Coordinate[] line, Raster raster, double pixel) {
    List<Geometry> stretches = new ArrayList<>();
    CoordinateList open = new CoordinateList();
    for (int at = 1; at < line.length; at++) {
      Coordinate from = line[at - 1];
      Coordinate to = line[at];
      int steps = 1 + (int) (from.distance(to) / pixel);
      for (int step = 0; step < steps; step++) {
        Coordinate here = between(from, to, (double) step / steps);
        if (hides(raster, between(from, to, (step + 0.5) / steps))) {
          close(open, here, stretches);
        } else if (open.isEmpty() || step == 0) {
          open.add(here, false);
        }
      }
    }
    close(open, line[line.length - 1], stretches);
    return stretches;
  }

  private static Coordinate between(Coordinate from, Coordinate to, double share) {
    return new Coordinate(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
  }

  private static void close(CoordinateList open, Coordinate end, List<Geometry> stretches) {
    open.add(end, false);
    if (open.size() > 1) {
      stretches.add(Shapes.FACTORY.createLineString(open.toCoordinateArray()));
    }
    open.clear();
  }

  private static boolean hides(Raster raster, Coordinate point) {
    BufferedImage image = raster.image();
    Envelope bounds = raster.bounds();
    int column = (int) ((point.x - bounds.getMinX()) / bounds.getWidth() * image.getWidth());
    int row = (int) ((bounds.getMaxY() - point.y) / bounds.getHeight() * image.getHeight());
    return image.getRGB(
                Math.min(column, image.getWidth() - 1), Math.min(row, image.getHeight() - 1))
            >>> 24
        >= OPAQUE;
  }
}
