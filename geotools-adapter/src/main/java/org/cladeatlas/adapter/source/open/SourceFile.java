package org.cladeatlas.adapter.source.open;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.Damage;
import org.cladeatlas.adapter.source.FileNames;
import org.cladeatlas.adapter.source.Scratch;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.TableHints;
import org.cladeatlas.adapter.source.placemark.GpxReader;
import org.cladeatlas.adapter.source.placemark.KmlReader;
import org.cladeatlas.adapter.source.shapefile.ShapefileLayer;
import org.cladeatlas.adapter.source.sheet.OdsSheets;
import org.cladeatlas.adapter.source.sheet.XlsSheets;
import org.cladeatlas.adapter.source.sheet.XlsxSheets;
import org.cladeatlas.adapter.source.table.DelimitedText;
import org.cladeatlas.adapter.source.vector.GeoJsonLayer;
import org.cladeatlas.adapter.source.vector.GeoPackageLayer;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.TextFile;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The layers of a vector or table file, whose format is told from its content. */
public final class SourceFile implements AutoCloseable {
  private static final String OPEN_DOCUMENT_CONTENT = "content.xml";

  private final Scratch scratch = new Scratch();
  private final List<SourceLayer> layers = new ArrayList<>();
  private final List<List<SourceLayer>> furtherTables = new ArrayList<>();
  private final Path path;
  private final TableHints hints;

  /** Whether a description of other files has been met. Those must be plain tables. */
  private boolean opened;

  private String whyEmpty =
      "it holds no vector layer or table. Give a shapefile, GeoPackage, GeoJSON, KML, KMZ, GPX, CSV,"
          + " TSV, xlsx, xls or ods file.";

  private SourceFile(Path path, TableHints hints) {
    this.path = path;
    this.hints = hints;
  }

  /** Opens a file for reading only. */
  public static SourceFile open(Path path, TableHints hints) {
    SourceFile file = new SourceFile(path, hints);
    try {
      byte[] head = head(path);
      file.layers.addAll(
          Damage.guard(path.toString(), () -> file.read(path, head, path.toString())));
      if (file.layers.isEmpty()) {
        throw new InputException(path + ": " + file.whyEmpty);
      }
      return file;
    } catch (RuntimeException failure) {
      file.close();
      throw failure;
    }
  }

  /** Every layer, or the one with this name. */
  public List<SourceLayer> layers(@Nullable String name) {
    if (name == null) {
      return layers;
    }
    List<String> names = layers.stream().map(SourceLayer::name).toList();
    int index = ColumnNames.indexOf(names, name);
    if (index < 0) {
      throw new InputException(
          path
              + ": it has no layer "
              + Words.quote(name)
              + ". Choose --layer from "
              + Words.some(names, 30)
              + ".");
    }
    return List.of(layers.get(index));
  }

  /** The layers of each table that comes with those, as the values of a CLDF data set do. */
  public List<List<SourceLayer>> furtherTables() {
    return furtherTables;
  }

  /** Keeps the further tables, and gives the first. */
  private List<SourceLayer> firstOf(List<List<SourceLayer>> tables) {
    tables.stream().skip(1).filter(table -> !table.isEmpty()).forEach(furtherTables::add);
    return tables.isEmpty() ? List.of() : tables.get(0);
  }

  private List<SourceLayer> readMember(Path member, String shown) throws Exception {
    return read(member, head(member), shown);
  }

  /** The first bytes of a file. */
  public static byte[] head(Path path) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new InputException(path + ": this is a folder or a device. Name the file itself.");
    }
    try (InputStream bytes = Files.newInputStream(path)) {
      return bytes.readNBytes(16);
    } catch (IOException unreadable) {
      throw InputException.unreadable(path, unreadable);
    }
  }

  private List<SourceLayer> read(Path file, byte[] head, String shown) throws Exception {
    String extension = FileNames.extension(file.getFileName().toString());
    if (List.of("shp", "shx", "dbf").contains(extension)
        || TextFile.startsWith(head, 0, 0, 0x27, 0x0A)) {
      return List.of(new ShapefileLayer(file, shown));
    }
    if (extension.equals("gpkg") || TextFile.startsWith(head, "SQLite format".chars().toArray())) {
      return GeoPackageLayer.allOf(file, shown, scratch);
    }
    if (TextFile.startsWith(head, 'P', 'K', 3, 4) || TextFile.startsWith(head, 'P', 'K', 5, 6)) {
      return readZip(file, shown);
    }
    if (TextFile.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      return XlsSheets.of(file, shown, hints);
    }
    TextFile text = TextFile.of(file);
    String name = FileNames.stem(file.getFileName().toString());
    return switch (firstCharacter(text)) {
      case -1 ->
          throw new InputException(
              shown + ": it is empty. Give a file with a layer or table in it.");
      case '{' -> {
        Bundle bundle = file.equals(path) && !opened ? Bundle.open(file, scratch) : null;
        opened = true;
        yield bundle == null
            ? List.of(new GeoJsonLayer(text, shown, name))
            : firstOf(bundle.tables(this::readMember));
      }
      case '<' -> readXml(text, shown, name);
      case 0 -> {
        whyEmpty = "it has NUL bytes, so it is no text, and " + whyEmpty;
        yield List.of();
      }
      default -> List.of(DelimitedText.layer(text, shown, name, hints));
    };
  }

  private List<SourceLayer> readXml(TextFile text, String shown, String name) throws Exception {
    String root = rootElement(text);
    return switch (root.toLowerCase(Locale.ROOT)) {
      case "kml", "folder", "placemark" -> readKml(text, shown, name);
      case "document" ->
          root.equals("Document") ? readKml(text, shown, name) : OdsSheets.of(text, shown, hints);
      case "archive" ->
          readArchive(text, shown, url -> new Attachments(path, scratch).at(url, url));
      case "gpx" -> GpxReader.layers(text, shown);
      // A heading may start with a bracket, as TASSEL's <Trait> does.
      case "" -> List.of(DelimitedText.layer(text, shown, name, hints));
      default ->
          throw new InputException(
              shown
                  + (root.matches("(?i)html|table|head|body|meta")
                      ? ": this is a web page. Download the file itself, or save its table as CSV."
                      : ": this is XML that starts with "
                          + Words.quote(root)
                          + ", which holds no vector layer or table that can be read. Export it as KML, GPX, GeoJSON or CSV."));
    };
  }

  private List<SourceLayer> readArchive(TextFile descriptor, String shown, DarwinCore.Files files)
      throws Exception {
    if (opened) {
      return List.of();
    }
    opened = true;
    return firstOf(new DarwinCore(shown, files, this::readMember).tables(descriptor));
  }

  /** In a KMZ, one document may only link to the others. */
  private List<SourceLayer> readKml(TextFile text, String shown, String name) throws IOException {
    whyEmpty =
        "this KML has no placemarks. If it only links to a map on the web, export it again with the data in it.";
    return KmlReader.layers(text, shown, name);
  }

  /** The name of the first element; empty if the text is a table after all. */
  private String rootElement(TextFile text) throws IOException {
    try (Reader reader = text.open()) {
      char[] sample = new char[1 << 16];
      String start = new String(sample, 0, IOUtils.read(reader, sample));
      if (Pattern.compile("\\s*<\\w+>([^<\\n]*</\\w+>)?[\t,;] *[-\\w]")
          .matcher(start)
          .lookingAt()) {
        return "";
      }
      Matcher element =
          Pattern.compile("<(?:\\w+:)?(\\w[\\w-]*)")
              .matcher(start.replaceAll("(?s)<!--.*?-->", ""));
      return element.find() ? element.group(1) : "";
    }
  }

  private List<SourceLayer> readZip(Path file, String shown) throws Exception {
    if (Archives.holds(file, "[Content_Types].xml")) {
      Archives.requireWithinLimit(file);
      return XlsxSheets.of(file, shown, hints);
    }
    if (Archives.holds(file, OPEN_DOCUMENT_CONTENT)) {
      Path content = Archives.unpackOne(file, OPEN_DOCUMENT_CONTENT, scratch);
      return OdsSheets.of(TextFile.of(content), shown, hints);
    }
    String entry = Archives.find(file, DarwinCore.DESCRIPTOR);
    if (entry != null) {
      TextFile descriptor = TextFile.of(Archives.unpackOne(file, entry, scratch));
      String folder = entry.substring(0, entry.length() - DarwinCore.DESCRIPTOR.length());
      if (rootElement(descriptor).equals("archive")) {
        return readArchive(
            descriptor,
            shown,
            location ->
                Archives.unpackOne(file, folder + location.replaceFirst("^\\./", ""), scratch));
      }
    }
    List<SourceLayer> found = new ArrayList<>();
    for (Path member : file.equals(path) ? Archives.unpack(file, scratch) : List.<Path>of()) {
      found.addAll(readMember(member, shown + " (" + member.getFileName() + ")"));
    }
    return found;
  }

  /** The first character that is no blank, or 0 for binary data. */
  private static int firstCharacter(TextFile text) throws IOException {
    try (Reader reader = text.open()) {
      char[] sample = new char[4096];
      String start = new String(sample, 0, Math.max(0, reader.read(sample)));
      if (start.indexOf(0) >= 0) {
        return 0;
      }
      return start.isBlank() ? -1 : start.strip().charAt(0);
    }
  }

  @Override
  public void close() {
    scratch.close();
  }
}
