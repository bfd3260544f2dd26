package org.cladeatlas.adapter.output;

import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.geo.Shapes;
import org.cladeatlas.adapter.output.GeoPackageWriter.StyledTable;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layer.Table;
import org.h2gis.functions.io.shp.internal.ShapeType;
import org.h2gis.functions.io.shp.internal.ShapefileWriter;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Writes a layer as a shapefile with its .prj, .cpg, .qml and .sld. */
public final class ShapefileSetWriter {
  private static final int LONGEST_NAME = 10;
  private static final int LONGEST_TEXT = 254;
  private static final int MOST_FIELDS = 255;
  private static final int NUMBER_WIDTH = 32;
  private static final int DECIMALS = 12;

  private final String wkt;
  private boolean shortened;

  /** Prepares to write any number of files in one coordinate system. */
  public ShapefileSetWriter(Geodetic system) {
    wkt = system.prj();
  }

  /** Whether a name, a text or the list of columns was too long for the format. */
  public boolean shortenedAnything() {
    return shortened;
  }

  /** Writes the files that are named by adding their extensions to a path. */
  public void write(Path stem, StyledTable layer) throws IOException {
    writeShapes(stem, layer.table());
    Files.write(sibling(stem, "dbf"), attributes(layer.table()));
    Files.writeString(sibling(stem, "prj"), wkt);
    Files.writeString(sibling(stem, "cpg"), "UTF-8");
    Files.writeString(sibling(stem, "qml"), layer.qml());
    // GeoTools has a name of its own for the geometry of a shapefile.
    String geometry = "PropertyName>" + Table.GEOMETRY + "<";
    Files.writeString(
        sibling(stem, "sld"), layer.sld().replace(geometry, "PropertyName>the_geom<"));
  }

  private static Path sibling(Path stem, String extension) {
    return stem.resolveSibling(stem.getFileName() + "." + extension);
  }

  private static void writeShapes(Path stem, Table table) throws IOException {
    ShapeType type =
        switch (table.shape()) {
          case POINT -> ShapeType.POINT;
          case LINE -> ShapeType.ARC;
          case POLYGON -> ShapeType.POLYGON;
        };
    try (FileChannel shp = create(sibling(stem, "shp"));
        FileChannel shx = create(sibling(stem, "shx"))) {
      ShapefileWriter writer = new ShapefileWriter(shp, shx);
      writer.writeHeaders(type);
      for (Table.Row row : table.rows()) {
        writer.writeGeometry(asStored(row.geometry()));
      }
      // Only now does the library know the bounds and the length.
      writer.writeHeaders(type);
      writer.close();
    }
  }

  private static FileChannel create(Path file) throws IOException {
    return FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
  }

  private static Geometry asStored(Geometry geometry) {
    if (geometry instanceof LineString line) {
      return Shapes.FACTORY.createMultiLineString(new LineString[] {line});
    }
    return geometry instanceof Polygon polygon
        ? Shapes.FACTORY.createMultiPolygon(new Polygon[] {(Polygon) polygon.norm()})
        : geometry;
  }

  private byte[] attributes(Table table) {
    shortened |= table.columns().size() > MOST_FIELDS;
    DBFField[] fields = new DBFField[Math.min(MOST_FIELDS, table.columns().size())];
    Set<String> taken = new HashSet<>();
    Arrays.setAll(fields, at -> field(table, at, taken));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DBFWriter writer = new DBFWriter(bytes, StandardCharsets.UTF_8)) {
      writer.setFields(fields);
      for (Table.Row row : table.rows()) {
        @Nullable Object[] record = new Object[fields.length];
        for (int at = 0; at < record.length; at++) {
          Object value = row.values().get(at);
          boolean text = fields[at].getType() == DBFDataType.CHARACTER;
          record[at] = text ? cut(Values.text(value), LONGEST_TEXT) : value;
        }
        writer.addRecord(record);
      }
    }
    byte[] file = bytes.toByteArray();
    // A fixed date of last update, so that the same input gives the same bytes.
    System.arraycopy(new byte[] {100, 1, 1}, 0, file, 1, 3);
    return file;
  }

  private DBFField field(Table table, int at, Set<String> taken) {
    Column column = table.columns().get(at);
    String plain = column.name().replaceAll("\\W", "_");
    String name = cut(plain, LONGEST_NAME);
    for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
      name = cut(plain, LONGEST_NAME - 1 - Integer.toString(number).length()) + "_" + number;
    }
    shortened |= !name.equals(column.name());
    List<Object> values =
        table.rows().stream().map(row -> row.values().get(at)).filter(Objects::nonNull).toList();
    if (column.type() != Column.Type.TEXT
        && values.stream()
            .allMatch(
                value -> value instanceof Number number && Math.abs(number.doubleValue()) < 1e17)) {
      return values.stream().anyMatch(Double.class::isInstance) || column.type() == Column.Type.REAL
          ? new DBFField(name, DBFDataType.NUMERIC, NUMBER_WIDTH, DECIMALS)
          : new DBFField(name, DBFDataType.NUMERIC, 18, 0);
    }
    int width = values.stream().mapToInt(value -> byteLength(Values.text(value))).max().orElse(1);
    return new DBFField(name, DBFDataType.CHARACTER, Math.max(1, Math.min(LONGEST_TEXT, width)));
  }

  /** Text cut between characters to a length in UTF-8. */
  private String cut(String text, int mostBytes) {
    String rest = text;
    while (byteLength(rest) > mostBytes) {
      shortened = true;
      rest = rest.substring(0, rest.offsetByCodePoints(Math.min(rest.length(), mostBytes + 2), -1));
    }
    return rest;
  }

  private static int byteLength(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }
}
