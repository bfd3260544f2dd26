package org.cladeatlas;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The two zips, installed as users install them. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "These use unzip and Debian's QGIS.")
class PackagesIT {
  private static final String VERSION = System.getProperty("cladeatlas.version");

  @TempDir Path folder;

  private static void unzip(String name, Path target) throws Exception {
    Files.createDirectories(target);
    Workbench.run(
            "unzip", "-q", Workbench.ROOT.resolve("plugin/target").resolve(name), "-d", target)
        .succeeded();
  }

  @Test
  void thePackageMapsTheExampleFromAPathWithSpaces() throws Exception {
    unzip("cladeatlas-" + VERSION + "-bin.zip", folder.resolve("my tools"));
    Path home = folder.resolve("my tools/cladeatlas-" + VERSION);
    assertThat(home.getParent().toFile().list()).hasSize(1);
    assertThat(home.resolve("bin/cladeatlas.bat")).content().contains("\r\n");
    assertThat(home.resolve("licenses/THIRD-PARTY.txt"))
        .content()
        .contains("pdfbox", "sqlite-jdbc");
    assertThat(home.resolve("lib").toFile().list())
        .filteredOn(name -> name.matches("ortools-(linux|darwin|win32).*"))
        .isNotEmpty();
    Path program = Files.createSymbolicLink(folder.resolve("link"), home.resolve("bin/cladeatlas"));
    assertThat(Workbench.run(program, "--version").succeeded().out())
        .isEqualTo("cladeatlas " + VERSION + "\n");

    // The name is made by the shell, so that this test does not depend on its own locale.
    ProcessBuilder command =
        Workbench.command(
            "sh",
            "-c",
            "\"$0\" map --tree \"$1/example.nwk\" --sites \"$1/example.shp\" --coloring free --quiet --out \"$(printf 'r\\303\\251sult')\" && mv r*sult result",
            program,
            home.resolve("test-data"));
    command.directory(folder.toFile()).environment().put("LC_ALL", "C");
    Workbench.Run run = Workbench.run(command).succeeded();
    assertThat(run.out()).contains("résult");
    assertThat(run.err().lines()).allMatch(line -> line.startsWith("warning: "));
    assertThat(Workbench.report(folder.resolve("result")))
        .containsEntry("tips", 22)
        .containsEntry("optimal", true);
  }

  @Test
  void theQgisPluginRunsInAFreshProfile() throws Exception {
    Workbench.needsPython("qgis.core");
    Path plugins = folder.resolve("qgis home/profiles/default/python/plugins");
    unzip("cladeatlas-qgis-" + VERSION + ".zip", plugins);
    assertThat(plugins.resolve("cladeatlas/metadata.txt")).content().contains("version=" + VERSION);

    Map<String, Object> used =
        Workbench.script(
            "use_plugin.py",
            plugins,
            Workbench.TREE.getParent(),
            Files.createDirectory(folder.resolve("runs")));
    assertThat(used)
        .containsAllEntriesOf(
            Map.of(
                "errors",
                List.of(),
                "saw_progress",
                true,
                "groups_besides_pages",
                1,
                "visible_groups",
                List.of("Overview"),
                "styled",
                true,
                "labelled",
                true,
                "selected_tips",
                List.of(8, 8),
                "cancelled_left",
                List.of()));
    assertThat(used).containsEntry("project_has_its_crs", true);
    assertThat(used.get("no_java").toString()).startsWith("Java was not found. Install");
    assertThat(used.get("bad_tree").toString())
        .contains("seems to be a table")
        .doesNotContain("Traceback");

    Path out = folder.resolve("headless");
    qgisProcess("plugins", "enable", "cladeatlas");
    qgisProcess(
        "run",
        "cladeatlas:pagedgeophylogeny",
        "--",
        "SITES=" + Workbench.SITES,
        "TREE=" + Workbench.TREE,
        "SIDE=3",
        "OUTPUT=" + out);
    assertThat(Workbench.report(out)).containsEntry("tips", 22).containsEntry("side", "right");
    assertThat(Workbench.script("look_in_qgis.py", out)).containsEntry("labels_on_opening", 22);
  }

  private void qgisProcess(String... arguments) throws Exception {
    // Debian 12 wraps the program in a script that passes it an option which it rejects.
    Path unwrapped = Path.of("/usr/bin/qgis_process.bin");
    ProcessBuilder command =
        Workbench.command(Files.exists(unwrapped) ? unwrapped : "qgis_process");
    command.command().addAll(List.of(arguments));
    command.environment().put("QGIS_CUSTOM_CONFIG_PATH", folder.resolve("qgis home").toString());
    // QGIS finds its Python library by the first python3 on the path.
    command.environment().put("PATH", "/usr/bin:" + System.getenv("PATH"));
    Workbench.run(command).succeeded();
  }
}
