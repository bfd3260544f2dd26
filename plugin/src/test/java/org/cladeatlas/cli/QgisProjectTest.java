package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cladeatlas.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Work in atlas.qgz without the plugin, in real QGIS. */
class QgisProjectTest {
  @TempDir Path folder;

  private Path book(String name, String option, String relief) {
    Path data = Workbench.ROOT.resolve("test-data");
    Path out = folder.resolve(name);
    Cli.run(
            "book",
            "--tree",
            data.resolve("lizards.nwk"),
            "--sites",
            data.resolve("lizards.csv"),
            "--out",
            out,
            "--paper=100x110",
            "--figures=none",
            "--per-page=none",
            option,
            "--relief=" + relief)
        .succeeded();
    return out;
  }

  @Test
  void pagesTurnStylesApplyAndOwnLayersPrint() throws Exception {
    Workbench.needsPython("qgis.gui, osgeo, numpy");
    Workbench.script("make_basemaps.py", folder);
    Workbench.Run run =
        Workbench.run(
            Workbench.PYTHON,
            Workbench.ROOT.resolve("plugin/src/test/python/work_in_project.py"),
            book("coloured", "--color-by=habitat", folder.resolve("ridges.tif").toString()),
            book("plain", "--quiet", "none"));
    assertThat(run.succeeded().err()).contains("OK");
  }
}
