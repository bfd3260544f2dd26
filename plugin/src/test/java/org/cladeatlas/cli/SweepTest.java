package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.cladeatlas.Workbench;
import org.junit.jupiter.api.Test;

/**
 * Runs tools/geodesy/sweep.py: its sample, or what the environment variable CLADEATLAS_SWEEP names.
 */
class SweepTest {
  @Test
  void everySystemIsWhereProjPutsItOrIsRefusedOrWarnedOfByName() throws Exception {
    Workbench.needsPython("osgeo.gdal, pyproj");
    String extent = System.getenv().getOrDefault("CLADEATLAS_SWEEP", "sample");
    String out =
        Workbench.run(
                Workbench.PYTHON,
                Workbench.ROOT.resolve("tools/geodesy/sweep.py"),
                extent,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Batch.class.getName())
            .succeeded()
            .out();
    System.out.print(out);
    // Refusing everything would pass the script.
    Map<String, Object> counts = Workbench.json(out);
    long cases = ((Number) counts.get("cases")).longValue();
    assertThat(((Number) counts.get("within 1 m")).longValue()).isGreaterThan(cases * 2 / 3);
    assertThat(((Number) counts.get("base maps measured")).longValue()).isGreaterThan(cases / 2);
  }
}
