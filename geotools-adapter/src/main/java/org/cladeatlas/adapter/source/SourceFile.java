package org.cladeatlas.adapter.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.TextFile;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The layers of a vector or table file, whose format is told from its content. */
public final class SourceFile implements AutoCloseable {
  private final Scratch scratch = new Scratch();
  private final List<SourceLayer> layers = new ArrayList<>();
  private final Path path;
  private final Predicate<List<String>> isHeader;

  private SourceFile(Path path, Predicate<List<String>> isHeader) {
    this.path = path;
    this.isHeader = isHeader;
  }

  /**
   * Opens a file for reading only.
   *
   * @param isHeader recognises a table's header row among the titles and notes above it
   */
  public static SourceFile open(Path path, Predicate<List<String>> isHeader) {
    SourceFile file = new SourceFile(path, isHeader);
    try {
      byte[] head = head(path);
      file.layers.addAll(
          Damage.guard(path.toString(), () -> file.read(path, head, path.toString())));
      if (file.layers.isEmpty()) {
        throw new InputException(
            path
                + ": it holds no vector layer or table. Give a shapefile, GeoPackage, GeoJSON, CSV,"
                + " TSV or xlsx file.");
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
    String extension = extension(file.getFileName().toString());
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
      throw new InputException(
          shown + ": this is an old or encrypted Excel file. Save it as plain .xlsx or CSV.");
    }
    TextFile text = TextFile.of(file);
    String name = stem(file.getFileName().toString());
    return switch (firstCharacter(text)) {
      case -1 -> throw new InputException(shown + ": it is empty. Give a file with sites in it.");
      case '{' -> List.of(new GeoJsonLayer(text, shown, name));
      case '<', 0 -> List.of();
      default -> List.of(DelimitedText.layer(text, shown, name, isHeader));
    };
  }

  private List<SourceLayer> readZip(Path file, String shown) throws Exception {
    if (Archives.isWorkbook(file)) {
      return Workbook.sheets(file, shown, isHeader);
    }
    List<SourceLayer> found = new ArrayList<>();
    for (Path member : file.equals(path) ? Archives.unpack(file, scratch) : List.<Path>of()) {
      found.addAll(read(member, head(member), shown + " (" + member.getFileName() + ")"));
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

  static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  static String stem(String name) {
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  @Override
  public void close() {
    scratch.close();
  }
}
