package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cladeatlas.Workbench;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Our own and the published data, with the coordinates taken out, must yield no map. */
class WithoutCoordinatesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    ", example.nwk, example.csv",
    ", lizards.nwk, lizards.csv",
    ", newts.nwk, newts.csv",
    "tortoise, tortoise.nwk, tortoise.csv",
    "dene-yeniseian, journal.pone.0091722.s002.NEX.con.tre, languages.csv",
    "austronesian, summary.trees, languages.csv",
    "monkey-frogs, amph_2014.tre, raw_data_anuran_call_parameters.csv",
    "figs, ficus_rooted.tre, fpet_tree_locality.csv",
    "thrush, island_thrush.raxml.support, sample_metadata.csv",
    "west-nile, WNV_relaxed_geo_gamma_MCC.tre,"
  })
  void isRefused(String set, String tree, String sites) throws Exception {
    Path home = Workbench.ROOT.resolve(set == null ? "test-data" : "../shared/data/field/" + set);
    assumeTrue(Files.isDirectory(home), "The published data sets are not in " + home);
    Path bare =
        Files.writeString(
            folder.resolve("tree"),
            Files.readString(home.resolve(tree)).replaceAll("(?<=[&,])location[12]=[^,\\]]*", ""));
    assertThat(Cli.run("check", "--tree", bare).err())
        .containsAnyOf("there are no coordinates", "No sites were given")
        .doesNotContain("HPD", "_range");
    if (sites != null) {
      List<String> lines = Files.readAllLines(home.resolve(sites), StandardCharsets.ISO_8859_1);
      List<String> headings = List.of(lines.get(0).split(","));
      lines.replaceAll(
          line -> {
            String[] cells = line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1);
            return IntStream.range(0, cells.length)
                .filter(
                    at -> at >= headings.size() || !headings.get(at).matches("(?i)\"?(lat|lon).*"))
                .mapToObj(at -> cells[at])
                .collect(Collectors.joining(","));
          });
      Path table = Files.write(folder.resolve("sites.csv"), lines, StandardCharsets.ISO_8859_1);
      assertThat(
              Cli.run(
                      "check",
                      "--tree",
                      bare,
                      "--sites",
                      table,
                      "--name-field",
                      "monkey-frogs".equals(set) ? "sp" : "column1")
                  .err())
          .contains("there are no coordinates");
    }
  }
}
