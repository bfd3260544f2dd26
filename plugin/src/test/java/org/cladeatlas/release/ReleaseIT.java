package org.cladeatlas.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cladeatlas.Workbench;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The promise for the QGIS toolbox, which needs today's zip. */
class ReleaseIT {
  @ParameterizedTest
  @MethodSource("org.cladeatlas.release.ReleaseTest#releases")
  void aToolboxCallRuns(Path release, @TempDir Path folder) throws Exception {
    Workbench.needsPython("qgis.core");
    String zip =
        "plugin/target/cladeatlas-qgis-" + System.getProperty("cladeatlas.version") + ".zip";
    Path plugins = folder.resolve("plugins");
    Workbench.run("unzip", "-q", Workbench.ROOT.resolve(zip), "-d", plugins).succeeded();

    String script = release.resolve("toolbox.py").toString();
    Path out = folder.resolve("out");
    assertThat(Workbench.script(script, plugins, Workbench.TREE.getParent(), out))
        .containsEntry("PAGES", 4)
        .containsEntry("CROSSINGS", 0)
        .containsEntry("OPTIMAL", true);
    assertThat(Workbench.report(out)).containsEntry("side", "right");
  }
}
