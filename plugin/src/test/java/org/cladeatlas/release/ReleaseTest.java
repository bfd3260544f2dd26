package org.cladeatlas.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.Workbench;
import org.cladeatlas.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The two promises: what was written against a release, or by it, still works. */
@ParameterizedClass
@MethodSource("releases")
class ReleaseTest {
  private static final Path DATA = Workbench.TREE.getParent();

  @Parameter Path release;
  @TempDir Path folder;

  static List<Path> releases() {
    return Stream.of("f7273f4", "c1ba8c8")
        .map(Workbench.ROOT.resolve("plugin/src/test/releases")::resolve)
        .toList();
  }

  @Test
  void everyPublicTypeKeepsItsPackageAndSignatures() throws Exception {
    List<String> released = Files.readAllLines(release.resolve("signatures.txt"));
    List<String> today = new ArrayList<>();
    for (String type : released.stream().map(line -> line.split(":", 2)[0]).distinct().toList()) {
      today.addAll(Signatures.of(Class.forName(type)));
    }
    assertThat(released).hasSizeGreaterThan(200).isSubsetOf(today);
  }

  @Test
  void clientsOfTheApiAndTheProcessRun() throws Exception {
    try (Stream<Path> files = Files.list(release)) {
      List<Path> clients = files.filter(file -> file.toString().endsWith(".java")).toList();
      assertThat(clients).isNotEmpty();
      for (Path client : clients) {
        run(client);
      }
    }
  }

  private void run(Path client) throws Exception {
    Workbench.Run run =
        Workbench.run(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            client,
            DATA,
            folder);
    assertThat(run.succeeded().out()).isEqualToIgnoringNewLines("as released");
  }

  @Test
  void commandLinesRun() throws Exception {
    for (String line : Files.readAllLines(release.resolve("commands.txt"))) {
      String[] sides = line.split(" =>", 2);
      Object[] words =
          Stream.of(sides[0].split(" "))
              .map(word -> word.replace("DATA/", DATA + "/").replace("OUT/", folder + "/"))
              .toArray();
      assertThat(Cli.run(words).succeeded().out()).as(line).contains(sides[1].strip());
    }
  }

  @Test
  void aStoredResultOpensWhole() throws Exception {
    Path stored = storedResult();
    Path layers = stored.resolve("atlas.gpkg");
    // A map has each leader in the overview and on its page, and a book only on its page.
    boolean book = "book".equals(Workbench.report(stored).get("coloring"));
    assertThat(CladeAtlas.readLayer(layers, "leaders").size()).isEqualTo(book ? 22 : 2 * 22);
    assertThat(CladeAtlas.readTree(stored.resolve("tree.nwk")).tipCount()).isEqualTo(22);
    Cli.map(stored.resolve("tree.nwk"), layers, folder.resolve("again"), "--layer", "sites")
        .succeeded();
    assertThat(Workbench.report(folder.resolve("again"))).containsEntry("tips", 22);
  }

  @Test
  void overwriteReplacesAStoredResultAndKeepsItsLayersColumnsAndKeys() throws Exception {
    Path stored = storedResult();
    Files.writeString(stored.resolve("pages/notes.txt"), "mine");
    Map<String, Object> report = Workbench.report(stored);
    String columns =
        "select m.table_name || '.' || c.name || ' ' || c.type"
            + " from gpkg_contents m, pragma_table_info(m.table_name) c";
    List<String> schema = Workbench.query(stored.resolve("atlas.gpkg"), columns);

    assertThat(Cli.mapExample(stored).status()).isEqualTo(2);
    String command = "book".equals(report.get("coloring")) ? "book" : "map";
    Cli.run(
            command,
            "--tree",
            Workbench.TREE,
            "--sites",
            Workbench.SITES,
            "--out",
            stored,
            "--overwrite",
            "--max-pages",
            1,
            "--figures",
            "none")
        .succeeded();

    assertThat(Workbench.snapshot(stored))
        .containsOnlyKeys(
            "atlas.gpkg",
            "atlas.qgz",
            "tree.nwk",
            "report.json",
            "pages/page-01.gpkg",
            "pages/notes.txt");
    assertThat(Workbench.report(stored))
        .containsKeys(report.keySet().toArray(String[]::new))
        .containsEntry("format_version", report.get("format_version"))
        .containsEntry("pages", 1);
    assertThat(Workbench.query(stored.resolve("atlas.gpkg"), columns)).containsAll(schema);
  }

  private Path storedResult() throws Exception {
    PathUtils.copyDirectory(release.resolve("result"), folder.resolve("stored"));
    return folder.resolve("stored");
  }
}
