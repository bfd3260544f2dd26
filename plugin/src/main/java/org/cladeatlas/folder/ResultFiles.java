package org.cladeatlas.folder;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cladeatlas.OutputOptions;
import org.cladeatlas.OutputOptions.Figure;

/** The names of a result's files, and which files in a folder are an earlier result's. */
public final class ResultFiles {
  public static final String PACKAGE = "atlas.gpkg";
  public static final String PROJECT = "atlas.qgz";
  public static final String TREE = "tree.nwk";
  public static final String REPORT = "report.json";
  public static final String CAPTION = "caption.txt";
  public static final String PAGES = "pages";
  public static final String MANIFEST_KEY = "files";

  /** A report that lists anything else is not believed. */
  private static final Pattern OURS =
      Pattern.compile(
          "atlas\\.(gpkg|qgz|pdf|html)|overview\\.(png|svg)|tree\\.nwk|caption\\.txt|report\\.json|pages/page-\\d+(-[a-z_]+)?\\.[a-z]+");

  private ResultFiles() {}

  public static String of(Figure figure) {
    boolean onePicture = figure == Figure.PNG || figure == Figure.SVG;
    return (onePicture ? "overview." : "atlas.") + figure.name().toLowerCase(Locale.ROOT);
  }

  /** A page's files start with this, padded so that they sort. */
  public static String stemOf(int page, int pages) {
    int digits = Math.max(2, Integer.toString(pages).length());
    return PAGES + "/page-" + "0".repeat(digits - Integer.toString(page).length()) + page;
  }

  static List<String> topLevel(OutputOptions options) {
    return Stream.concat(
            Stream.of(PACKAGE, PROJECT, TREE, REPORT),
            options.figures().stream().sorted().map(ResultFiles::of))
        .toList();
  }

  /** The files under a folder, by their paths within it. */
  public static List<String> under(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
          .map(path -> folder.relativize(path).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  /** The files that the report in a folder lists as its own and that are there, itself first. */
  static List<String> earlierResult(Path folder) throws IOException {
    List<String> listed =
        Files.isRegularFile(folder.resolve(REPORT)) ? manifest(folder.resolve(REPORT)) : List.of();
    if (!listed.contains(REPORT)) {
      return List.of();
    }
    List<String> files = new ArrayList<>(List.of(REPORT));
    for (String name : listed) {
      if (OURS.matcher(name).matches() && !name.equals(REPORT)) {
        files.add(name);
        // SQLite would apply an old file's log to the new file of the same name.
        if (name.endsWith(".gpkg")) {
          Stream.of("-wal", "-shm", "-journal").forEach(log -> files.add(name + log));
        }
      }
    }
    return files.stream()
        .distinct()
        .filter(name -> Files.isRegularFile(folder.resolve(name)))
        .toList();
  }

  /** The checksums in a folder's report. The first two releases wrote none. */
  static Map<String, String> checksums(Path folder) throws IOException {
    Map<String, String> sums = new HashMap<>();
    readTexts(folder.resolve(REPORT), Checksums.KEY, sums::put);
    return sums;
  }

  private static List<String> manifest(Path report) throws IOException {
    List<String> names = new ArrayList<>();
    return readTexts(report, MANIFEST_KEY, (unused, name) -> names.add(name)) ? names : List.of();
  }

  /** Hands over the keys and texts of one list or object. False if the file is no JSON. */
  private static boolean readTexts(Path report, String key, BiConsumer<String, String> reader)
      throws IOException {
    try (JsonParser json = new JsonFactory().createParser(report.toFile())) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        if (json.nextToken().isStructStart() && json.currentName().equals(key)) {
          while (json.nextValue() == JsonToken.VALUE_STRING) {
            reader.accept(Objects.toString(json.currentName(), ""), json.getText());
          }
          break;
        }
        json.skipChildren();
      }
      return true;
    } catch (JsonProcessingException | CharConversionException someoneElses) {
      return false;
    }
  }
}
