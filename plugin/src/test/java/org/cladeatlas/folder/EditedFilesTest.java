package org.cladeatlas.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.cladeatlas.Workbench.query;
import static org.cladeatlas.Workbench.snapshot;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.cladeatlas.Atlas;
import org.cladeatlas.AtlasOptions;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.OutputOptions;
import org.cladeatlas.OutputOptions.PageFormat;
import org.cladeatlas.Workbench;
import org.cladeatlas.adapter.Sqlite;
import org.cladeatlas.core.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What --overwrite keeps. */
class EditedFilesTest {
  private static final String NOW = "now";
  private static final String MOVE = "UPDATE labels SET text_x = 7.5 WHERE fid = 1";
  private static final String MOVED = "SELECT count(*) FROM labels WHERE text_x = 7.5";
  private static final Atlas ATLAS =
      CladeAtlas.create(
          Workbench.TREE,
          Workbench.SITES,
          AtlasOptions.builder().noBasemap().maxPages(1).build(),
          Monitor.NONE);

  @TempDir Path out;

  private void resultOf(String release) throws Exception {
    if (release.equals(NOW)) {
      overwrite();
    } else {
      PathUtils.copyDirectory(
          Workbench.ROOT.resolve("plugin/src/test/releases/" + release + "/result"), out);
    }
  }

  private String overwrite() throws Exception {
    ATLAS.write(out, new OutputOptions(Set.of(), Set.of(PageFormat.GPKG), true), Monitor.NONE);
    return Workbench.report(out).get("warnings").toString();
  }

  private List<String> kept() throws Exception {
    return ResultFiles.under(out).stream().filter(name -> name.contains("edited")).toList();
  }

  private Connection after(String file, String... statements) throws Exception {
    Connection database = Sqlite.openForWriting(out.resolve(file));
    try (Statement statement = database.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
    return database;
  }

  private String entry(String project, String name) throws Exception {
    try (ZipFile zip = new ZipFile(out.resolve(project).toFile())) {
      return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), UTF_8);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {NOW, "f7273f4", "c1ba8c8"})
  void anUntouchedResultIsReplaced(String release) throws Exception {
    resultOf(release);
    assertThat(overwrite()).doesNotContain("edited");
    assertThat(kept()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {NOW, "f7273f4", "c1ba8c8"})
  void anEditedPackageIsKeptWithAProjectThatReadsIt(String release) throws Exception {
    resultOf(release);
    after("atlas.gpkg", MOVE).close();

    assertThat(overwrite()).contains("edited, so it is kept as atlas-edited-1.gpkg");
    assertThat(kept()).containsExactly("atlas-edited-1.gpkg", "atlas-edited-1.qgz");
    assertThat(query(out.resolve("atlas-edited-1.gpkg"), MOVED)).containsExactly("1");
    assertThat(query(out.resolve("atlas.gpkg"), MOVED)).containsExactly("0");
    assertThat(entry("atlas-edited-1.qgz", "atlas.qgs"))
        .contains("./atlas-edited-1.gpkg|")
        .doesNotContain("atlas.gpkg");
  }

  @ParameterizedTest
  @ValueSource(strings = {NOW, "f7273f4", "c1ba8c8"})
  void aSavedProjectKeepsItsAttachmentsAndItsOtherSources(String release) throws Exception {
    resultOf(release);
    String home = out.toString().replace('\\', '/');
    String sources =
        "<a>./%1$s|x</a><a>%2$s/%1$s</a><a>../atlas.gpkg</a><a>./b/atlas.gpkg</a><a>./atlas.gpkg.shp</a>";
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(out.resolve("atlas.qgz")))) {
      zip.putNextEntry(new ZipEntry("atlas.qgs"));
      zip.write(sources.formatted("atlas.gpkg", home).getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("atlas.qgd"));
      zip.write("moved labels".getBytes(UTF_8));
    }

    assertThat(overwrite()).contains("edited, so it is kept as atlas-edited-1.qgz");
    assertThat(kept()).containsExactly("atlas-edited-1.gpkg", "atlas-edited-1.qgz");
    assertThat(entry("atlas-edited-1.qgz", "atlas.qgs"))
        .isEqualTo(sources.formatted("atlas-edited-1.gpkg", home));
    assertThat(entry("atlas-edited-1.qgz", "atlas.qgd")).isEqualTo("moved labels");
  }

  @DisabledOnOs(OS.WINDOWS)
  @ParameterizedTest
  @ValueSource(strings = {NOW, "c1ba8c8"})
  void anEditThatIsOnlyInTheLogIsKept(String release) throws Exception {
    resultOf(release);
    try (Connection unused = after("pages/page-01.gpkg", "PRAGMA journal_mode=WAL", MOVE)) {
      assertThat(query(out.resolve("pages/page-01.gpkg"), MOVED)).containsExactly("0");
      overwrite();
      assertThat(kept()).containsExactly("pages/page-01-edited-1.gpkg");
      assertThat(query(out.resolve(kept().get(0)), MOVED)).containsExactly("1");
    }
  }

  @DisabledOnOs(OS.WINDOWS)
  @Test
  void openingIsNoEditThoughItChangesTheHeaderAndLeavesALog() throws Exception {
    overwrite();
    Map<String, Long> written = snapshot(out);
    after("pages/page-01.gpkg", "PRAGMA journal_mode=WAL", "PRAGMA journal_mode=DELETE").close();
    try (Connection unused =
        after("atlas.gpkg", "PRAGMA journal_mode=WAL", "PRAGMA user_version=10200")) {
      assertThat(out.resolve("atlas.gpkg-wal")).isNotEmptyFile();
      overwrite();
      assertThat(snapshot(out)).isEqualTo(written);
    }
  }

  @Test
  void anEditedPictureIsKeptAndSoIsTheWholeOfAnEditedShapefile() throws Exception {
    OutputOptions files =
        new OutputOptions(
            Set.of(OutputOptions.Figure.SVG), Set.of(PageFormat.SHP, PageFormat.GEOJSON), true);
    ATLAS.write(out, files, Monitor.NONE);
    List<String> parts =
        ResultFiles.under(out).stream()
            .filter(name -> name.contains("-labels.") && !name.endsWith(".geojson"))
            .map(name -> name.replace(".", "-edited-1."))
            .toList();
    Files.writeString(out.resolve("overview.svg"), "retouched");
    Files.writeString(out.resolve("pages/page-01-labels.dbf"), "moved");

    assertThat(overwrite())
        .contains("kept as overview-edited-1.svg", "kept as pages/page-01-labels-edited-1.dbf");
    assertThat(kept()).hasSize(parts.size() + 1).containsAll(parts).hasSizeGreaterThan(4);
    assertThat(out.resolve("overview-edited-1.svg")).hasContent("retouched");
    assertThat(out.resolve("pages/page-01-labels-edited-1.dbf")).hasContent("moved");
  }

  @Test
  void laterRunsLeaveKeptFilesAloneAndKeepEvenDamagedOnes() throws Exception {
    overwrite();
    after("atlas.gpkg", MOVE).close();
    overwrite();
    Files.writeString(out.resolve("atlas.qgz"), "no zip");
    Files.writeString(out.resolve("atlas.gpkg"), "no database");
    overwrite();

    assertThat(overwrite()).doesNotContain("edited");
    assertThat(kept()).hasSize(4);
    assertThat(query(out.resolve("atlas-edited-1.gpkg"), MOVED)).containsExactly("1");
    assertThat(out.resolve("atlas-edited-2.qgz")).hasContent("no zip");
    assertThat(out.resolve("atlas-edited-2.gpkg")).hasContent("no database");
  }
}
