package org.cladeatlas.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.adapter.Sqlite;

/**
 * Saves the edited files of an earlier result. Their copies join the new result's files under other
 * names, so they arrive with it, or the folder stays as it was.
 */
final class EditedFiles {
  private static final List<String> PAIR = List.of(ResultFiles.PACKAGE, ResultFiles.PROJECT);
  private static final Pattern SHAPEFILE = Pattern.compile("\\.(shx|dbf|prj|cpg|qml|sld)$");

  private final Path earlier;
  private final Path staged;
  private final List<String> names;
  private final Map<String, String> checksums;
  private final String suffix;

  EditedFiles(Path earlier, Path staged) throws IOException {
    this.earlier = earlier;
    this.staged = staged;
    List<String> all = ResultFiles.earlierResult(earlier);
    checksums = all.isEmpty() ? Map.of() : ResultFiles.checksums(earlier);
    names =
        all.stream().filter(name -> checksums.containsKey(name) || Untouched.knows(name)).toList();
    int number = 1;
    while (isTaken("-edited-" + number)) {
      number++;
    }
    suffix = "-edited-" + number;
  }

  private boolean isTaken(String tried) {
    return names.stream()
        .map(name -> earlier.resolve(renamed(name, tried)))
        .flatMap(file -> Stream.concat(Stream.of(file), logsOf(file).stream()))
        .anyMatch(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS));
  }

  private static String renamed(String name, String suffix) {
    int dot = name.lastIndexOf('.');
    return name.substring(0, dot) + suffix + name.substring(dot);
  }

  private static List<Path> logsOf(Path file) {
    return Stream.of("-wal", "-journal").map(log -> Path.of(file + log)).toList();
  }

  /**
   * Makes the copies, and returns what to tell the user.
   *
   * @param shown the folder as the user named it
   */
  List<String> keep(Path shown) throws IOException {
    Set<String> edited = new HashSet<>();
    for (String name : names) {
      if (isEdited(name)) {
        edited.add(name);
      }
    }
    Set<String> wholes = edited.stream().map(EditedFiles::wholeOf).collect(Collectors.toSet());
    Map<String, String> kept = new LinkedHashMap<>();
    names.stream()
        .filter(name -> wholes.contains(wholeOf(name)))
        .forEach(name -> kept.put(name, renamed(name, suffix)));
    List<String> messages = new ArrayList<>();
    for (String name : kept.keySet()) {
      if (name.equals(ResultFiles.PROJECT)) {
        ProjectCopy.write(earlier.resolve(name), copyOf(name), List.of(earlier, shown), kept);
      } else {
        copyWithLogs(name);
      }
      if (!edited.contains(name) && !PAIR.contains(name)) {
        continue;
      }
      String reason =
          !edited.contains(name)
              ? " belongs with the edited " + PAIR.get(1 - PAIR.indexOf(name))
              : checksums.containsKey(name) ? " was edited" : " may have been edited";
      messages.add("The earlier " + name + reason + ", so it is kept as " + kept.get(name) + ".");
    }
    return messages;
  }

  /** The project is of no use without atlas.gpkg, nor is a part of a shapefile without the rest. */
  private static String wholeOf(String name) {
    return PAIR.contains(name) ? ResultFiles.PROJECT : SHAPEFILE.matcher(name).replaceFirst(".shp");
  }

  private Path copyOf(String name) {
    return staged.resolve(renamed(name, suffix));
  }

  private boolean isEdited(String name) throws IOException {
    Path file = earlier.resolve(name);
    boolean logged = logsOf(file).stream().anyMatch(log -> log.toFile().length() > 0);
    String written = checksums.get(name);
    if (written == null) {
      return logged || !Untouched.is(file);
    }
    if (!logged) {
      return !written.equals(Checksums.of(file));
    }
    boolean hadFolder = Files.exists(copyOf(name).getParent());
    boolean same = copyWithLogs(name) && written.equals(Checksums.of(copyOf(name)));
    for (Path trial : logsOf(copyOf(name))) {
      Files.deleteIfExists(trial);
    }
    Files.delete(copyOf(name));
    if (!hadFolder) {
      Files.delete(copyOf(name).getParent());
    }
    return !same;
  }

  /**
   * While QGIS has a GeoPackage open, its saved edits are in a log beside it.
   *
   * @return whether the copy holds them itself; if SQLite cannot read it, its logs stay beside it
   */
  private boolean copyWithLogs(String name) throws IOException {
    Path copy = copyOf(name);
    Files.createDirectories(copy.getParent());
    Files.copy(earlier.resolve(name), copy);
    List<Path> logs =
        logsOf(earlier.resolve(name)).stream().filter(log -> log.toFile().length() > 0).toList();
    for (Path log : logs) {
      Files.copy(log, Path.of(copy + log.toString().substring(log.toString().lastIndexOf('-'))));
    }
    if (logs.isEmpty()) {
      return true;
    }
    try (Connection database = Sqlite.openForWriting(copy);
        Statement statement = database.createStatement()) {
      statement.execute("PRAGMA journal_mode=DELETE");
      return true;
    } catch (SQLException damaged) {
      return false;
    }
  }
}
