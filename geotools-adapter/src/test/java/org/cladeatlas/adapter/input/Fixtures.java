package org.cladeatlas.adapter.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.adapter.input.options.Overrides;
import org.cladeatlas.adapter.output.GeoPackageWriter;
import org.cladeatlas.adapter.output.GeoPackageWriter.StyledTable;
import org.cladeatlas.adapter.output.ShapefileSetWriter;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Small input files, made byte by byte where the product's own writers would not make them. */
record Fixtures(Path folder) {
  static final String TREE = "(a,b);";

  /** What the clean files of a at (10.5, 50) and b at (-11, -12.5) give. */
  static final List<String> CLEAN = List.of("a 10.5 50", "b -11 -12.5");

  /** Options by their command-line names and values in turn. */
  static Samples read(String tree, Path sites, String... options) {
    Map<String, String> given = new HashMap<>();
    for (int at = 0; at < options.length; at += 2) {
      given.put(options[at], options[at + 1]);
    }
    return new SampleReader(TreeFiles.parse(tree), options(given), Monitor.NONE).read(sites);
  }

  /** Several tables, or several choices of columns, stand between semicolons. */
  static InputOptions options(Map<String, String> given) {
    Function<String, List<String>> several =
        name -> given.containsKey(name) ? List.of(given.get(name).split(";")) : List.of();
    return new InputOptions(
        given.get("name-field"),
        given.get("layer"),
        given.get("x-field"),
        given.get("y-field"),
        given.get("sites-crs"),
        given.get("tip-key"),
        given.get("tip-pattern"),
        given.containsKey("strict"),
        given.containsKey("central") ? InputOptions.Leaders.PER_TIP : InputOptions.Leaders.PER_SITE,
        given.containsKey("keep-unplaced"),
        several.apply("table").stream().map(Path::of).toList(),
        new Overrides(
            given.containsKey("header-line") ? Integer.valueOf(given.get("header-line")) : null,
            given.containsKey("pair-order") ? given.get("pair-order").equals("lon-lat") : null,
            given.containsKey("letter-o") ? given.get("letter-o").equals("east") : null,
            given.get("zone-field"),
            several.apply("join-on"),
            given.containsKey("plain-names"),
            given.containsKey("no-inner-sites"),
            several.apply("where"),
            given.get("place-field")));
  }

  static List<String> sitesOf(Samples samples) {
    return samples.sites().stream()
        .map(
            site ->
                samples.tree().tipName(site.tip())
                    + " "
                    + Words.number(site.place().x)
                    + " "
                    + Words.number(site.place().y))
        .toList();
  }

  Path text(String content) throws IOException {
    return Files.writeString(folder.resolve("sites.txt"), content);
  }

  /** A table whose lines are given with a tilde between them. */
  Path lines(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('~', '\n') + "\n");
  }

  /** Reads such a table. */
  Samples readLines(String tree, String lines, String... options) throws IOException {
    return read(tree, lines("sites.txt", lines), options);
  }

  static String warningsOf(Samples samples) {
    return String.join("\n", samples.warnings());
  }

  /** Names and WKT in turn. */
  static StyledTable table(Layer layer, Table.Shape shape, String... rows) throws ParseException {
    List<Table.Row> made = new ArrayList<>();
    for (int at = 0; at < rows.length; at += 2) {
      made.add(new Table.Row(new WKTReader().read(rows[at + 1]), List.of(rows[at])));
    }
    return new StyledTable(
        new Table(layer, shape, List.of(new Column("name", Column.Type.TEXT)), made), "", "");
  }

  static StyledTable points(Layer layer, String first, String second) throws ParseException {
    return table(layer, Table.Shape.POINT, first, "POINT (10.5 50)", second, "POINT (-11 -12.5)");
  }

  Path shapefile(StyledTable table) throws IOException {
    new ShapefileSetWriter(Geodetic.WGS84).write(folder.resolve("sites"), table);
    return folder.resolve("sites.shp");
  }

  /** Replaces a shapefile's shapes by records of one type, each given as ints and doubles. */
  void rewriteShapes(int type, Number[]... records) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(2000).putInt(9994).position(28);
    file.order(ByteOrder.LITTLE_ENDIAN).putInt(1000).putInt(type).position(100);
    for (Number[] record : records) {
      int length =
          4 + Arrays.stream(record).mapToInt(value -> value instanceof Double ? 8 : 4).sum();
      file.order(ByteOrder.BIG_ENDIAN).putInt(1).putInt(length / 2);
      file.order(ByteOrder.LITTLE_ENDIAN).putInt(record.length == 0 ? 0 : type);
      for (Number value : record) {
        if (value instanceof Double real) {
          file.putDouble(real);
        } else {
          file.putInt(value.intValue());
        }
      }
    }
    file.order(ByteOrder.BIG_ENDIAN).putInt(24, file.position() / 2);
    Files.write(folder.resolve("sites.shp"), Arrays.copyOf(file.array(), file.position()));
    Files.delete(folder.resolve("sites.shx"));
  }

  /** Replaces a shapefile's table by one column. Each row starts with its deletion mark. */
  void rewriteTable(char type, int driver, Charset charset, String... rows) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(65 + 21 * rows.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put(new byte[] {3, 100, 1, 1})
        .putInt(rows.length)
        .putShort((short) 65)
        .putShort((short) 21);
    file.put(29, (byte) driver).put(32, "name".getBytes(StandardCharsets.US_ASCII));
    file.put(43, (byte) type)
        .put(48, (byte) 20)
        .put(49, (byte) (type == 'N' ? 1 : 0))
        .put(64, (byte) 13)
        .position(65);
    for (String row : rows) {
      file.put((row + " ".repeat(21)).getBytes(charset), 0, 21);
    }
    Files.write(folder.resolve("sites.dbf"), file.array());
    Files.deleteIfExists(folder.resolve("sites.cpg"));
  }

  Path geoPackage(StyledTable... tables) throws IOException {
    Path file = folder.resolve("sites #1?.gpkg");
    new GeoPackageWriter(Geodetic.WGS84).write(file, List.of(tables), null);
    return file;
  }

  static void execute(Connection database, String sql) throws SQLException {
    try (Statement statement = database.createStatement()) {
      statement.execute(sql);
    }
  }

  Path zip(Map<String, byte[]> entries) throws IOException {
    Path file = folder.resolve("sites.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (var entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }

  /** A workbook with a sheet of notes, and one with a title row above the sites. */
  Path workbook() throws IOException {
    String relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    String main = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='"
                + type
                + "sheet.main+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook"
                + main
                + " xmlns:r='"
                + relation
                + "'><sheets><sheet name='Notes' sheetId='1' r:id='r1'/>"
                + "<sheet name='Sites' sheetId='2' r:id='r2'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='r1' Target='worksheets/sheet1.xml'/>"
                + "<Relationship Id='r2' Target='worksheets/sheet2.xml'/></Relationships>",
            "xl/worksheets/sheet1.xml",
            sheet(main, "a", "b"),
            "xl/worksheets/sheet2.xml",
            sheet(main, "Field work", "name|Lat (°N)|Long", "a|50|10.5", "b|12°30'S|-11"));
    Map<String, byte[]> entries = new HashMap<>();
    parts.forEach((name, xml) -> entries.put(name, xml.getBytes(StandardCharsets.UTF_8)));
    return Files.move(zip(entries), folder.resolve("sites.xlsx"));
  }

  private static String sheet(String namespace, String... rows) {
    StringBuilder xml = new StringBuilder("<worksheet" + namespace + "><sheetData>");
    for (int row = 1; row <= rows.length; row++) {
      xml.append("<row r='").append(row).append("'>");
      char column = 'A';
      for (String cell : rows[row - 1].split("\\|", -1)) {
        xml.append("<c r='").append(column++).append(row);
        xml.append(
            cell.matches("[-.\\d]+")
                ? "'><v>" + cell + "</v></c>"
                : "' t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }
}
