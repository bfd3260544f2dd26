package org.cladeatlas.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.cladeatlas.adapter.Sqlite;

/**
 * For the launchers: fills a folder with what spares each later run much of its start-up. That is
 * SQLite's native library, unpacked, and an archive of the classes that typical runs load.
 */
public final class QuickStart {
  private static final String ARCHIVE = "classes.jsa";

  private QuickStart() {}

  /** Takes the folder to fill, and the one with the example. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Files.deleteIfExists(folder.resolve(ARCHIVE));
    Path scratch = Files.createTempDirectory(folder, "making");
    try {
      Path library = Sqlite.unpackLibrary(scratch);
      Path classes = scratch.resolve("classes.txt");
      java(
          "-XX:DumpLoadedClassList=" + classes,
          "-XX:TieredStopAtLevel=1",
          "-Dorg.sqlite.lib.path=" + scratch,
          Trial.class.getName(),
          args[1],
          scratch.resolve("trial").toString());
      // A step of its own, because with an archive dumped as a run exits, hot code can stay
      // uncompiled.
      java(
          "-Xshare:dump",
          "-XX:SharedClassListFile=" + classes,
          "-XX:SharedArchiveFile=" + scratch.resolve(ARCHIVE));
      // Java leaves it read-only, and Windows deletes no such file.
      scratch.resolve(ARCHIVE).toFile().setWritable(true);
      for (Path made : List.of(library, scratch.resolve(ARCHIVE))) {
        Files.move(made, folder.resolve(made.getFileName()), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      PathUtils.delete(scratch);
    }
  }

  /** An archive serves only the Java, the options and the class path that it was made with. */
  private static void java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    byte[] said = process.getInputStream().readAllBytes();
    if (process.waitFor() != 0) {
      throw new IOException(new String(said, StandardCharsets.UTF_8));
    }
  }

  /** The runs whose classes are archived, with GeoTools' projections and a datum shift. */
  static final class Trial {
    private static final List<String> RUNS =
        List.of(
            "map shp",
            "map gpkg --color-by=city --branch-lengths --crs=EPSG:23032",
            "book csv",
            "figure shp");

    private Trial() {}

    /** Takes the folder with the example, and one to write in. */
    public static void main(String[] args) {
      for (String run : RUNS) {
        List<String> words = new ArrayList<>(List.of(run.split(" ")));
        words.set(1, "--sites=" + Path.of(args[0], "example." + words.get(1)));
        words.addAll(
            List.of(
                "--tree=" + Path.of(args[0], "example.nwk"), "--out=" + args[1], "--overwrite"));
        int status = Main.launch(words.toArray(String[]::new));
        if (status != 0) {
          System.exit(status);
        }
      }
    }
  }
}
