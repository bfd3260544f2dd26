package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cladeatlas.Workbench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public data sets that the project does not carry. They are used if they lie beside it. */
class PublishedDataTest {
  private static final Path DATA = Workbench.ROOT.resolve("../shared/data");

  @TempDir Path folder;

  @BeforeEach
  void needsTheData() {
    assumeTrue(Files.isDirectory(DATA), "The published data sets are not in " + DATA);
  }

  @Test
  void theBenchmarkGivesItsKnownOptima() throws Exception {
    try (ZipFile zip = new ZipFile(DATA.resolve("benchmark/generated.zip").toFile())) {
      for (ZipEntry entry :
          zip.stream().filter(each -> each.getName().endsWith(".json")).toList()) {
        Files.copy(
            zip.getInputStream(entry),
            folder.resolve(Path.of(entry.getName()).getFileName().toString()));
      }
    }
    List<String> rows = Files.readAllLines(DATA.resolve("benchmark/expected.tsv"));
    assertThat(rows).hasSize(574);
    for (int row = 1; row < rows.size(); row++) {
      String[] expected = rows.get(row).split("\t", -1);
      Path file =
          (expected[0].startsWith("rw") ? DATA.resolve("benchmark") : folder).resolve(expected[0]);
      Map<String, Object> clades =
          Workbench.json(Cli.run("solve", "--tradeoff", file).succeeded().out());
      assertThat(clades)
          .containsEntry("pages", Integer.valueOf(expected[2]))
          .containsEntry("optimal", true);
      assertThat(clades.get("tradeoff").toString().replace(" ", ""))
          .isEqualTo("[" + expected[4] + "]");
      if (row % 15 == 0 && Integer.parseInt(expected[1]) <= 35) {
        assertThat(Workbench.json(Cli.run("solve", "--coloring=free", file).out()))
            .containsEntry("pages", Integer.valueOf(expected[3]));
      }
    }
  }

  @Test
  void theFishKeepTwoCrossingsOnTwoFreePages() throws Exception {
    String line =
        Cli.run(
                "solve",
                "--coloring=free",
                "--max-pages=2",
                DATA.resolve("benchmark/rwExampleFish.json"))
            .out();
    assertThat(Workbench.json(line)).containsEntry("crossings", 2).containsEntry("optimal", true);
  }

  @Test
  void westNileHasAnOrderWithAFifthOfTheCrossings() throws Exception {
    Path tree = DATA.resolve("field/west-nile/WNV_relaxed_geo_gamma_MCC.tre");
    Cli.run(
            "map",
            "--quiet",
            "--figures=none",
            "--per-page=none",
            "--x-field=location2",
            "--y-field=location1",
            "--order=crossings",
            "--out",
            folder,
            "--tree",
            tree)
        .succeeded();
    assertThat(Workbench.report(folder))
        .containsAllEntriesOf(Map.of("total_crossings", 663, "pages", 54, "optimal", true));
  }

  @ParameterizedTest
  @CsvSource({
    "tortoise, tortoise.nwk, tortoise.shp, --page-layout=fixed, 15",
    "tortoise, tortoise.nwk, tortoise.gpkg, --page-layout=filtered, 15",
    "tortoise, tortoise.nwk, tortoise.csv, --page-layout=sliding, 15",
    "dene-yeniseian, journal.pone.0091722.s002.NEX.con.tre, languages.csv, --side=left, 40",
    "austronesian, summary.trees, languages.csv, --name-field=ID, 389",
    "austronesian, summary.trees, languages.csv, --name-field=ID --keep-unplaced --leaders=elbow, 400",
    "west-nile, WNV_relaxed_geo_gamma_MCC.tre, , --x-field=location2 --y-field=location1, 104",
    "monkey-frogs, amph_2014.tre, raw_data_anuran_call_parameters.csv, --side=bottom, 15",
    "biodiverse, Example_tree.nex, Example_site_data.shp, --name-field={genus}:{species}, 31"
  })
  void fieldDataRunsAsPublished(String set, String tree, String sites, String options, int tips)
      throws Exception {
    Path home = DATA.resolve("field").resolve(set);
    List<Object> words =
        new ArrayList<>(
            List.of(
                "map",
                "--quiet",
                "--figures=none",
                "--per-page=none",
                "--out",
                folder,
                "--tree",
                home.resolve(tree)));
    words.addAll(sites == null ? List.of() : List.of("--sites", home.resolve(sites)));
    words.addAll(List.of(options.split(" ", -1)));
    Cli.run(words.toArray()).succeeded();
    assertThat(Workbench.report(folder))
        .containsEntry("tips", tips)
        .containsEntry("crossings", 0)
        .containsEntry("optimal", true);
  }
}
