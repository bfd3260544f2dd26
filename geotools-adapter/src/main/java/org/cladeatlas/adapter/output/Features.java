package org.cladeatlas.adapter.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.adapter.geo.GeoToolsSystems;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.open.SourceFile;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.text.Words;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Makes GeoTools feature collections. Each is a copy that its receiver may change. */
public final class Features {
  private final ListFeatureCollection features;

  private Features(
      String name,
      @Nullable Class<?> shape,
      @Nullable CoordinateReferenceSystem crs,
      List<Column> columns) {
    SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    type.setName(name);
    type.setCRS(crs);
    for (Column column : Column.distinct(columns, List.of(Table.GEOMETRY))) {
      type.add(
          column.name(),
          switch (column.type()) {
            case TEXT -> String.class;
            case INTEGER -> Long.class;
            case REAL -> Double.class;
          });
    }
    if (shape != null) {
      type.add(Table.GEOMETRY, shape);
    }
    features = new ListFeatureCollection(type.buildFeatureType());
  }

  /** An output layer. */
  public static SimpleFeatureCollection of(Table table, CoordinateReferenceSystem crs) {
    Class<?> shape =
        switch (table.shape()) {
          case POINT -> Point.class;
          case LINE -> LineString.class;
          case POLYGON -> Polygon.class;
        };
    Features copy = new Features(table.name(), shape, crs, table.columns());
    table.rows().forEach(row -> copy.add(row.values(), row.geometry().copy()));
    return copy.features;
  }

  /** All of a file's layer, which needs a name only if there are several. */
  public static SimpleFeatureCollection read(Path file, @Nullable String name) {
    try (SourceFile source = SourceFile.open(file, row -> false)) {
      List<SourceLayer> layers = source.layers(name);
      if (layers.size() > 1) {
        throw new InputException(
            file
                + ": it has several layers. Name one of "
                + Words.some(layers.stream().map(SourceLayer::name).toList(), 30)
                + ".");
      }
      return of(layers.get(0));
    }
  }

  private static SimpleFeatureCollection of(SourceLayer layer) {
    Geodetic system = layer.system();
    Features copy =
        new Features(
            layer.name(),
            layer.hasGeometry() ? Geometry.class : null,
            system == null ? null : GeoToolsSystems.of(system),
            layer.columns());
    layer.scan(Monitor.NONE, row -> copy.add(row.values(), layer.geometry(row)));
    return copy.features;
  }

  private void add(List<@Nullable Object> values, @Nullable Geometry geometry) {
    SimpleFeatureType type = features.getSchema();
    List<@Nullable Object> all = new ArrayList<>(values);
    if (type.getGeometryDescriptor() != null) {
      all.add(geometry);
    }
    features.add(
        SimpleFeatureBuilder.build(type, all, type.getTypeName() + "." + (features.size() + 1)));
  }
}
