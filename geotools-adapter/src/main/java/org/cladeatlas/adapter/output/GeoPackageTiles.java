package org.cladeatlas.adapter.output;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.cladeatlas.core.layer.Backdrop.Raster;
import org.locationtech.jts.geom.Envelope;

/** A raster base map as one level of tiles in a GeoPackage. */
final class GeoPackageTiles {
  static final int TILE = 256;

  private GeoPackageTiles() {}

  static void write(Database database, String name, Raster raster, int srs)
      throws SQLException, IOException {

    database.execute(
        "CREATE TABLE gpkg_tile_matrix_set (table_name TEXT NOT NULL PRIMARY KEY REFERENCES"
            + " gpkg_contents(table_name), srs_id INTEGER NOT NULL REFERENCES"
            + " gpkg_spatial_ref_sys(srs_id), min_x DOUBLE NOT NULL, min_y DOUBLE NOT NULL,"
            + " max_x DOUBLE NOT NULL, max_y DOUBLE NOT NULL)");
    database.execute(
        "CREATE TABLE gpkg_tile_matrix (table_name TEXT NOT NULL REFERENCES"
            + " gpkg_contents(table_name), zoom_level INTEGER NOT NULL, matrix_width INTEGER NOT NULL,"
            + " matrix_height INTEGER NOT NULL, tile_width INTEGER NOT NULL, tile_height INTEGER NOT NULL,"
            + " pixel_x_size DOUBLE NOT NULL, pixel_y_size DOUBLE NOT NULL,"
            + " PRIMARY KEY (table_name, zoom_level))");
    database.execute(
        "CREATE TABLE "
            + name
            + " (id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, zoom_level INTEGER NOT NULL,"
            + " tile_column INTEGER NOT NULL, tile_row INTEGER NOT NULL, tile_data BLOB NOT NULL,"
            + " UNIQUE (zoom_level, tile_column, tile_row))");
    BufferedImage image = raster.image();
    Envelope bounds = raster.bounds();
    int columns = (image.getWidth() + TILE - 1) / TILE;
    int rows = (image.getHeight() + TILE - 1) / TILE;
    double pixelWidth = bounds.getWidth() / image.getWidth();
    double pixelHeight = bounds.getHeight() / image.getHeight();
    GeoPackageWriter.register(database, name, "tiles", bounds, srs);
    database.insert(
        "gpkg_tile_matrix_set",
        name,
        srs,
        bounds.getMinX(),
        bounds.getMaxY() - rows * TILE * pixelHeight,
        bounds.getMinX() + columns * TILE * pixelWidth,
        bounds.getMaxY());
    database.insert(
        "gpkg_tile_matrix", name, 0, columns, rows, TILE, TILE, pixelWidth, pixelHeight);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        database.insert(name, null, 0, column, row, tile(image, column * TILE, row * TILE));
      }
    }
  }

  /** JPEG where the picture is opaque, which is far smaller, and else PNG. */
  static byte[] tile(BufferedImage image, int left, int top) throws IOException {
    int[] pixels = new int[TILE * TILE];
    Arrays.setAll(
        pixels,
        at ->
            image.getRGB(
                Math.min(left + at % TILE, image.getWidth() - 1),
                Math.min(top + at / TILE, image.getHeight() - 1)));
    boolean opaque = Arrays.stream(pixels).allMatch(pixel -> pixel >>> 24 == 0xFF);
    BufferedImage tile =
        new BufferedImage(
            TILE, TILE, opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
    tile.setRGB(0, 0, TILE, TILE, pixels, 0, TILE);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(tile, opaque ? "jpeg" : "png", out);
    }
    return bytes.toByteArray();
  }
}
