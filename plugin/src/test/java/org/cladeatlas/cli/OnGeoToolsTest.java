package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cladeatlas.Workbench;
import org.cladeatlas.Workbench.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main job, in a Java of its own that lists the classes which it loads. */
class OnGeoToolsTest {
  @TempDir Path out;

  /** With assertions, as in a host's tests, where GeoTools checks each of its results. */
  private ProcessBuilder book() {
    return Workbench.ownJava(
        List.of("-verbose:class", "-ea"),
        "book",
        "--tree=" + Workbench.TREE,
        "--sites=" + Workbench.ROOT.resolve("test-data/example.shp"),
        "--out=" + out,
        "--figures=none",
        "--per-page=none");
  }

  @Test
  void geoToolsProjectsWithoutItsDatabaseOrOurFormulas() throws Exception {
    assertThat(Workbench.run(book()).succeeded().out().lines())
        .anyMatch(line -> line.contains("projection.MapProjection$Inverse "))
        .noneMatch(line -> line.contains("org.hsqldb.") || line.contains("supplement.Searched"));
  }

  @Test
  void nothingIsMadeWithoutGeoTools() throws Exception {
    ProcessBuilder book = book();
    book.command().replaceAll(word -> word.replace("geotools-wrapper", "no-such-library"));
    Run run = Workbench.run(book);
    assertThat(run.status()).isNotZero();
    assertThat(run.err()).contains("org/geotools/");
    assertThat(out).isEmptyDirectory();
  }
}
