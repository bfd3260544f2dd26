package org.cladeatlas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.cladeatlas.folder.ResultFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The zips, installed as users install them. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "These use unzip and Debian's QGIS.")
class PackagesIT {
  private static final String VERSION = System.getProperty("cladeatlas.version");
  private static final String SMALL_PLUGIN = "cladeatlas-qgis-" + VERSION + "-small.zip";
  private static final Path SCRIPTS = Workbench.ROOT.resolve("plugin/src/test/python");
  private static final Pattern QUOTED = Pattern.compile("`([^`]+)`");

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

  @ParameterizedTest
  @ValueSource(strings = {"cladeatlas-%s-bin.zip", "cladeatlas-qgis-%s.zip"})
  void everyLibraryComesWithItsLicence(String zip) throws Exception {
    unzip(zip.formatted(VERSION), folder);
    Path home = folder.toFile().listFiles()[0].toPath();
    Path licences = home.resolve("licenses");
    List<String> covered = new ArrayList<>(List.of("cladeatlas-"));
    for (String row : Files.readAllLines(licences.resolve("README.md"))) {
      List<String> named = QUOTED.matcher(row).results().map(found -> found.group(1)).toList();
      if (row.startsWith("| `") && named.size() > 1) {
        covered.add(named.get(0) + "-");
        named.stream().skip(1).forEach(text -> assertThat(licences.resolve(text)).isNotEmptyFile());
      }
    }
    ResultFiles.under(licences).stream()
        .filter(name -> name.matches(".*-jar/.*LICENSE.*"))
        .forEach(name -> covered.add(name.substring(0, name.indexOf("-jar/"))));
    assertThat(home.resolve("lib").toFile().list())
        .as("jars with no licence file of their own and no row in licenses/README.md")
        .hasSizeGreaterThan(20)
        .allMatch(jar -> covered.stream().anyMatch(jar::startsWith));
    assertThat(licences.resolve("LGPL-2.1.txt")).content().contains("Version 2.1, February 1999");
    assertThat(licences.resolve("EPSG.txt")).content().contains("IOGP");
  }

  @Test
  void aPreparedPackageLoadsFromItsArchiveUntilItIsMoved() throws Exception {
    unzip("cladeatlas-" + VERSION + "-bin.zip", folder);
    Path home = folder.resolve("cladeatlas-" + VERSION);
    Workbench.run(home.resolve("bin/cladeatlas"), "--prepare").succeeded();
    assertThat(classesLoaded(home)).contains("org.cladeatlas.cli.Main source: shared objects file");
    assertThat(classesLoaded(Files.move(home, folder.resolve("moved"))))
        .contains("org.cladeatlas.cli.Main source: file:")
        .contains("java.lang.Object source: shared objects file");
  }

  private static String classesLoaded(Path home) throws Exception {
    ProcessBuilder command = Workbench.command(home.resolve("bin/cladeatlas"), "--version");
    command.environment().put("CLADEATLAS_JAVA_OPTS", "-Xlog:class+load");
    return Workbench.run(command).succeeded().out();
  }

  @Test
  void theLauncherPassesOverAnOldJava() throws Exception {
    unzip("cladeatlas-" + VERSION + "-bin.zip", folder);
    Path old = Files.createDirectories(folder.resolve("old/bin")).resolve("java");
    Files.writeString(old, "#!/bin/sh\necho 'java version \"1.8.0_421\"' >&2\n");
    assertThat(old.toFile().setExecutable(true)).isTrue();
    ProcessBuilder command =
        Workbench.command(folder.resolve("cladeatlas-" + VERSION + "/bin/cladeatlas"), "--version");
    command.environment().put("JAVA_HOME", folder.resolve("old").toString());
    assertThat(Workbench.run(command).succeeded().out()).startsWith("cladeatlas");
  }

  @Test
  void theQgisPluginFindsJavaOnEachSystem() throws Exception {
    Workbench.needsPython("unittest");
    Workbench.run(Workbench.PYTHON, SCRIPTS.resolve("test_finding_java.py")).succeeded();
  }

  private Path installPlugin(String home) throws Exception {
    Workbench.needsPython("qgis.core");
    Path plugins = folder.resolve(home + "/profiles/default/python/plugins");
    unzip("cladeatlas-qgis-" + VERSION + ".zip", plugins);
    return plugins;
  }

  /** The first tests the class archive, which Java 17 fills only from a path without spaces. */
  @ParameterizedTest
  @CsvSource({"use_plugin.py, qgis", "call_toolbox.py, qgis", "toolbox_options.py, qgis home"})
  void theToolboxWorksInQgis(String tests, String home) throws Exception {
    Workbench.run(
            Workbench.PYTHON,
            SCRIPTS.resolve(tests),
            installPlugin(home),
            Workbench.TREE.getParent())
        .succeeded();
  }

  @Test
  void theSmallPluginMeetsTheRulesOfThePluginDirectory() throws Exception {
    Path zip = Workbench.ROOT.resolve("plugin/target").resolve(SMALL_PLUGIN);
    assertThat(Files.size(zip)).isLessThan(25_000_000);
    unzip(SMALL_PLUGIN, folder);
    assertThat(ResultFiles.under(folder))
        .contains("cladeatlas/__init__.py", "cladeatlas/LICENSE", "cladeatlas/icon.svg")
        .allMatch(name -> name.matches("cladeatlas/(LICENSE|\\w+\\.(py|txt|json|svg))"));
    Properties metadata = new Properties();
    metadata.load(new StringReader(Files.readString(folder.resolve("cladeatlas/metadata.txt"))));
    for (String key : List.of("name", "description", "about", "author", "qgisMinimumVersion")) {
      assertThat(metadata.getProperty(key)).as(key).isNotBlank().doesNotContain("%");
    }
    for (String key : List.of("email", "repository", "tracker")) {
      assertThat(metadata).containsEntry(key, System.getProperty("qgis." + key, ""));
    }
    assertThat(metadata.getProperty("homepage")).doesNotContain("${");
    assertThat(metadata.getProperty("author")).doesNotContain("/");
    assertThat(metadata)
        .containsEntry("version", VERSION)
        .containsEntry("qgisMaximumVersion", "4.99")
        .containsEntry("supportsQt6", "True");
  }

  @Test
  void theSmallPluginRunsTheProgramOnThePathWithoutTheDesktop() throws Exception {
    Workbench.needsPython("qgis.core");
    unzip(SMALL_PLUGIN, folder.resolve("qgis home/profiles/default/python/plugins"));
    unzip("cladeatlas-" + VERSION + "-bin.zip", folder.resolve("my tools"));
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

  @Test
  void theSmallPluginAsksForTheProgramAndTurnsPagesInTheDesktop() throws Exception {
    Workbench.needsPython("qgis.gui, shutil; assert shutil.which('xvfb-run')");
    unzip(SMALL_PLUGIN, folder.resolve("plugins"));
    unzip("cladeatlas-" + VERSION + "-bin.zip", folder.resolve("my tools"));
    ProcessBuilder script =
        Workbench.command(
            Workbench.PYTHON,
            SCRIPTS.resolve("use_desktop.py"),
            folder.resolve("plugins"),
            Workbench.TREE.getParent(),
            folder.resolve("my tools"));
    script.environment().put("PYTHONPATH", Workbench.ROOT.resolve("benchmark").toString());
    assertThat(Workbench.run(script).succeeded().err()).containsPattern("Ran [1-9] tests");
  }

  private void qgisProcess(String... arguments) throws Exception {
    // Debian 12 wraps the program in a script that passes it an option which it rejects.
    Path unwrapped = Path.of("/usr/bin/qgis_process.bin");
    ProcessBuilder command =
        Workbench.command(Files.exists(unwrapped) ? unwrapped : "qgis_process");
    command.command().addAll(List.of(arguments));
    command.environment().put("QGIS_CUSTOM_CONFIG_PATH", folder.resolve("qgis home").toString());
    // QGIS finds its Python library by the first python3 on the path.
    Path program = folder.resolve("my tools/cladeatlas-" + VERSION + "/bin");
    command.environment().put("PATH", "/usr/bin:" + program + ":" + System.getenv("PATH"));
    Workbench.run(command).succeeded();
  }
}
