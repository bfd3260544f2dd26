package org.cladeatlas.adapter.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.Sqlite;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.geo.Shapes;
import org.cladeatlas.adapter.geo.Systems;
import org.cladeatlas.adapter.output.GeoPackageWriter.StyledTable;
import org.cladeatlas.core.layer.Backdrop.Raster;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class GeoPackageWriterTest {
  private static final Geodetic MOLLWEIDE = Systems.given("ESRI:54009", "--crs");
  private static final Raster RASTER =
      new Raster(new BufferedImage(9, 9, BufferedImage.TYPE_INT_ARGB), new Envelope(0, 9, 0, 9));

  @TempDir Path folder;

  private static List<StyledTable> points(int count) {
    List<Table.Row> rows =
        IntStream.range(0, count)
            .mapToObj(
                at -> new Table.Row(Shapes.FACTORY.createPoint(new Coordinate(at, 1)), List.of(at)))
            .toList();
    List<Column> columns = List.of(new Column("drawing", Column.Type.INTEGER));
    return List.of(
        new StyledTable(new Table(Layer.BASEMAP, Table.Shape.POINT, columns, rows), "q", "s"));
  }

  private String query(String file, String sql) throws SQLException {
    try (Connection database = Sqlite.openUnchanging(folder.resolve(file));
        Statement statement = database.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      return rows.getString(1);
    }
  }

  @Test
  void aFileHoldsNothingOfThoseWrittenBeforeIt() throws IOException, SQLException {
    try (GeoPackageWriter writer = new GeoPackageWriter(MOLLWEIDE)) {
      writer.write(folder.resolve("first"), points(3), null);
      writer.write(folder.resolve("large"), points(500), RASTER);
      writer.write(folder.resolve("again"), points(3), null);
      writer.write(folder.resolve("empty"), points(0), RASTER);
    }
    assertThat(folder.resolve("again")).hasSameBinaryContentAs(folder.resolve("first"));
    assertThat(query("large", "PRAGMA integrity_check")).isEqualTo("ok");
    assertThat(query("large", "SELECT feature_count FROM gpkg_ogr_contents")).isEqualTo("500");
    assertThat(query("empty", "SELECT feature_count FROM gpkg_ogr_contents")).isEqualTo("0");
    assertThat(query("empty", "SELECT count(*) FROM basemap_raster")).isEqualTo("1");
    assertThat(query("again", "SELECT organization FROM gpkg_spatial_ref_sys WHERE srs_id = 54009"))
        .isEqualTo("ESRI");
  }
}
