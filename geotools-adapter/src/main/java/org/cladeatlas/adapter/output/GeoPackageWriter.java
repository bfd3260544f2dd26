package org.cladeatlas.adapter.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.adapter.Sqlite;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.core.layer.Backdrop;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBWriter;

/** Writes GeoPackages whose layers carry their default styles, one at a time. */
public final class GeoPackageWriter implements AutoCloseable {
  /** The names that every feature table has for itself. */
  public static final List<String> RESERVED_COLUMNS = List.of("fid", "geom");

  private static final int APPLICATION_ID = 0x47504B47;
  private static final int VERSION = 10200;
  private static final int CUSTOM_SRS = 100_000;

  /** A file in memory is there three times over while it is saved. */
  private static final int MOST_ROWS_IN_MEMORY = 20_000;

  private static final int ROWS_WORTH_AN_INDEX = 200;

  /** Not the time of the run, so that the same input gives the same bytes. */
  private static final String LAST_CHANGE = "2000-01-01T00:00:00.000Z";

  private static final List<String> SCHEMA =
      List.of(
          "PRAGMA application_id=" + APPLICATION_ID,
          "PRAGMA user_version=" + VERSION,
          "CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,"
              + " organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL,"
              + " definition TEXT NOT NULL, description TEXT)",
          "CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,"
              + " identifier TEXT UNIQUE, description TEXT DEFAULT '', last_change DATETIME NOT NULL"
              + " DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')), min_x DOUBLE, min_y DOUBLE,"
              + " max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))",
          "CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE"
              + " REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL,"
              + " geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL"
              + " REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,"
              + " PRIMARY KEY (table_name, column_name))",
          "CREATE TABLE gpkg_ogr_contents (table_name TEXT NOT NULL PRIMARY KEY, feature_count INTEGER)",
          "CREATE TABLE layer_styles (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,"
              + " f_table_catalog TEXT(256), f_table_schema TEXT(256), f_table_name TEXT(256),"
              + " f_geometry_column TEXT(256), styleName TEXT(30), styleQML TEXT, styleSLD TEXT,"
              + " useAsDefault BOOLEAN, description TEXT, owner TEXT(30), ui TEXT(30),"
              + " update_time DATETIME)");

  /** A table with its style for QGIS and for everything else. */
  public record StyledTable(Table table, String qml, String sld) {
    /** The same without the SLD. */
    public StyledTable forQgisOnly() {
      return new StyledTable(table, qml, "");
    }
  }

  private final String crsName;
  private final String wkt;
  private final String authority;
  private final int srs;
  private List<String> lastSchema = List.of();
  private @Nullable Database last;

  /** Prepares to write any number of files in one coordinate system. */
  public GeoPackageWriter(Geodetic system) {
    crsName = system.name();
    wkt = system.wkt();
    String[] code = system.code().orElse("NONE:" + CUSTOM_SRS).split(":", 2);
    authority = code[0];
    srs = Integer.parseInt(code[1]);
  }

  /**
   * Writes a new file. A raster becomes the tile layer basemap, or basemap_raster beside a layer of
   * that name.
   */
  public synchronized void write(
      Path file, List<StyledTable> layers, Backdrop.@Nullable Raster raster) throws IOException {
    try {
      if (layers.stream().mapToInt(layer -> layer.table.rows().size()).sum()
          > MOST_ROWS_IN_MEMORY) {
        try (Database database = Database.inFile(file, schema(layers))) {
          fill(database, layers, raster);
          database.commit();
        }
        return;
      }
      Database database = inMemory(schema(layers));
      fill(database, layers, raster);
      Files.write(file, database.take(), StandardOpenOption.CREATE_NEW);
    } catch (SQLException failure) {
      close();
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private void fill(Database database, List<StyledTable> layers, Backdrop.@Nullable Raster raster)
      throws IOException, SQLException {
    writeSystems(database);
    for (StyledTable layer : layers) {
      writeFeatures(database, layer.table);
      String name = layer.table.name();
      database.insert(
          "layer_styles",
          null,
          "",
          "",
          name,
          "geom",
          name,
          layer.qml,
          layer.sld,
          true,
          "",
          "",
          null,
          LAST_CHANGE);
    }
    register(database, "layer_styles", "attributes", new Envelope(), 0);
    if (raster != null) {
      String name = Layer.BASEMAP.tableName();
      boolean taken = layers.stream().anyMatch(layer -> layer.table.name().equals(name));
      GeoPackageTiles.write(database, taken ? name + "_raster" : name, raster, srs);
    }
  }

  /** Frees the memory that is kept from one file to the next. */
  @Override
  public synchronized void close() throws IOException {
    try (Database closing = last) {
      last = null;
    } catch (SQLException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private static List<String> schema(List<StyledTable> layers) {
    List<String> schema = new ArrayList<>(SCHEMA);
    for (StyledTable layer : layers) {
      schema.add(creation(layer.table));
      schema.add(counting(layer.table, "insert", "+"));
      schema.add(counting(layer.table, "delete", "-"));
    }
    return schema;
  }

  private Database inMemory(List<String> schema) throws IOException, SQLException {
    if (last == null || !schema.equals(lastSchema)) {
      close();
      last = Database.inMemory(schema);
      lastSchema = schema;
    }
    return last;
  }

  private static String typeOf(Table table) {
    return table.shape() == Table.Shape.LINE ? "LINESTRING" : table.shape().name();
  }

  private static String creation(Table table) {
    StringBuilder sql = new StringBuilder("CREATE TABLE " + table.name());
    sql.append(" (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom ").append(typeOf(table));
    for (Column column : table.columns()) {
      sql.append(", ").append(Sqlite.quote(column.name())).append(' ').append(column.type());
    }
    return sql.append(')').toString();
  }

  /** Keeps GDAL's row count. Without it, QGIS counts a filtered layer as if it had no filter. */
  private static String counting(Table table, String event, String sign) {
    String name = table.name();
    return "CREATE TRIGGER trigger_"
        + event
        + "_feature_count_"
        + name
        + " AFTER "
        + event
        + " ON "
        + name
        + " BEGIN UPDATE gpkg_ogr_contents SET feature_count = feature_count "
        + sign
        + " 1 WHERE table_name = '"
        + name
        + "'; END";
  }

  private void writeSystems(Database database) throws SQLException {
    String table = "gpkg_spatial_ref_sys";
    database.insert(table, "Undefined Cartesian SRS", -1, "NONE", -1, "undefined", null);
    database.insert(table, "Undefined geographic SRS", 0, "NONE", 0, "undefined", null);
    database.insert(table, "WGS 84", 4326, "EPSG", 4326, Geodetic.WGS84.wkt(), null);
    if (srs != 4326) {
      database.insert(table, crsName, srs, authority, srs, wkt, null);
    }
  }

  private void writeFeatures(Database database, Table table) throws SQLException {
    String name = table.name();
    Envelope bounds = new Envelope();
    WKBWriter wkb = new WKBWriter();
    @Nullable Object[] values = new Object[table.columns().size() + 2];
    for (Table.Row row : table.rows()) {
      bounds.expandToInclude(zoomedTo(table, row.geometry()).getEnvelopeInternal());
      values[1] = blob(row.geometry(), wkb);
      System.arraycopy(row.values().toArray(), 0, values, 2, values.length - 2);
      database.insert(name, values);
    }
    if (table.rows().size() > ROWS_WORTH_AN_INDEX) {
      database.execute(
          "CREATE INDEX "
              + name
              + "_by_drawing ON "
              + name
              + " ("
              + Field.DRAWING.columnName()
              + ")");
    }
    database.insert("gpkg_ogr_contents", name, table.rows().size());
    register(database, name, "features", bounds, srs);
    database.insert("gpkg_geometry_columns", name, "geom", typeOf(table), srs, 0, 0);
  }

  /** Programs zoom to a layer's extent, and a margin matters only where it meets its frame. */
  private static Geometry zoomedTo(Table table, Geometry geometry) {
    return table.layer() == Layer.MARGINS
            && geometry instanceof Polygon paper
            && paper.getNumInteriorRing() > 0
        ? paper.getInteriorRingN(0)
        : geometry;
  }

  private byte[] blob(Geometry geometry, WKBWriter writer) {
    byte[] wkb = writer.write(geometry);
    boolean boxed = !(geometry instanceof Point);
    ByteBuffer blob = ByteBuffer.allocate(8 + (boxed ? 32 : 0) + wkb.length);
    blob.put(new byte[] {'G', 'P', 0, (byte) (boxed ? 2 : 0)}).putInt(srs);
    if (boxed) {
      Envelope box = geometry.getEnvelopeInternal();
      blob.putDouble(box.getMinX())
          .putDouble(box.getMaxX())
          .putDouble(box.getMinY())
          .putDouble(box.getMaxY());
    }
    return blob.put(wkb).array();
  }

  static void register(Database database, String table, String type, Envelope bounds, int srs)
      throws SQLException {
    List<@Nullable Object> row = new ArrayList<>(List.of(table, type, table, "", LAST_CHANGE));
    for (double limit :
        new double[] {bounds.getMinX(), bounds.getMinY(), bounds.getMaxX(), bounds.getMaxY()}) {
      row.add(bounds.isNull() ? null : limit);
    }
    row.add(srs);
    database.insert("gpkg_contents", row.toArray());
  }
}
