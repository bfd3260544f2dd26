package org.cladeatlas.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cladeatlas.Workbench.query;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cladeatlas.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names on the maps and the titles of pages, as they reach the result. */
class PlaceNamesTest {
  private static final String TITLES = "SELECT title FROM drawings WHERE drawing > 0";
  private static final String NAMES = "SELECT kind || ' ' || text FROM basemap_points";

  @TempDir Path folder;

  /** Sites are "name,lat,lon,group", between blanks. */
  private Path run(String command, String tree, String sites, String... options) throws Exception {
    Path out = Files.createTempDirectory(folder, "out");
    Object[] usual = {
      command,
      "--quiet",
      "--figures=none",
      "--per-page=none",
      "--tree=" + Files.writeString(folder.resolve("tree.nwk"), tree),
      "--sites="
          + Files.writeString(
              folder.resolve("sites.csv"), ("name,lat,lon,group " + sites).replace(' ', '\n')),
      "--out=" + out
    };
    Cli.run(Stream.concat(Stream.of(usual), Stream.of(options)).toArray()).succeeded();
    return out.resolve("atlas.gpkg");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,-9,-75,x b,1,38,x c,62,100,x               | country Kenya     | state | town
          a,31,-99,x b,40,-83,x c,44,-120,x            | state Texas       | town  | town
          a,39.74,-104.98,x b,38.3,-104,x c,40.3,-106,x | town Denver      | Texas | Mexico
          a,23.5,10.5,x b,23.51,10.51,x c,23.52,10.5,x | country Algeria   | Libya | Niger
          a,-17.8,178,x b,-16.6,179.2,x c,-13.9,-171.8,x | country Samoa   | Kiribati | Vanuatu
          a,-27.1,-109.35,x b,-21,165.3,x c,-38,176,x | state Easter Island | Chile | town
          a,51.1,3.2,x b,50.1,3.6,x c,50,5.5,x         | town Brussels     | Paris | Germany
          a,-6,145,x b,-3,139,x c,-9.5,160,x | country Papua New Guinea | state New Guinea | town
          a,-78,100,x b,-80,-100,x c,-75,0,x           | country Antarctica | town | town
          """)
  void namesSuitTheScale(String sites, String shown, String absent, String alsoAbsent)
      throws Exception {
    assertThat(query(run("map", "((a,b),c);", sites), NAMES + " WHERE drawing = 0"))
        .contains(shown)
        .noneMatch(name -> name.contains(absent) || name.contains(alsoAbsent));
  }

  @Test
  void onlyTheOverviewNamesTheCountryOfAllSites() throws Exception {
    Path file = run("book", "((a,b),c);", "a,31,-99,x b,40,-83,x c,44,-120,x");
    assertThat(query(file, NAMES + " WHERE drawing = 0")).contains("country United States");
    assertThat(query(file, NAMES + " WHERE drawing = 1"))
        .contains("state Texas")
        .doesNotContain("country United States");
  }

  @Test
  void aCountrysNameStandsAtItsMainLandAndNotAtAnOutlyingSite() throws Exception {
    // The first is on Rotuma, at 12.5°S, and Viti Levu is at 17.8°S.
    Path file =
        run("map", "((a,b),c);", "a,-12.5,177.07,x b,-22,166,x c,-9,160,x", "--crs=EPSG:3832");
    assertThat(query(file, "SELECT text_y FROM basemap_points WHERE drawing = 0 AND text = 'Fiji'"))
        .singleElement()
        .satisfies(north -> assertThat(Double.parseDouble(north)).isBetween(-2.2e6, -1.8e6));
  }

  @Test
  void eachMarkerIsNamedOnceAndOneWithNoValueIsNot() throws Exception {
    Path file =
        run(
            "book",
            "((a,b),((c,d),e));",
            "a,1,38,Ridge b,1,38,Ridge c,0,36,<Lake>_side d,0,36,Marsh e,-2,37,NA",
            "--site-label=group",
            "--place-names=none");
    assertThat(query(file, "SELECT text FROM notes WHERE kind = 'site' AND drawing > 0"))
        .map(text -> Stream.of(text.split(", ", -1)).sorted().toList())
        .containsExactlyInAnyOrder(List.of("Ridge"), List.of("<Lake> side", "Marsh"));
    assertThat(query(file, NAMES)).isNotEmpty().allMatch(name -> name.startsWith("graticule"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ((a,b),c)Felidae;   | --page-title=group | Felidae
          ((a,b),c)NODE_0001; | --page-title=group | north and others
          ((a,b),c)100;       | --page-title=name  | Kenya and Uganda
          """)
  void aTitleIsTheCladesNameOrElseTheSharedValueOrElseThePlace(
      String tree, String option, String title) throws Exception {
    String sites = "a,1,38,north b,-3,39,north c,1.5,32.5,west c,-0.5,30.5,west b,0,35,north";
    assertThat(query(run("book", tree, sites, option), TITLES))
        .containsExactly("Page 1: " + title + " (3 tips)");
  }

  @Test
  void pagesThatHoldTheSameSayMoreUntilTheyDiffer() throws Exception {
    // Two hundred tips need several sheets. Half are in Houston, and half in Dallas.
    StringBuilder sites = new StringBuilder("t0,29.76,-95.37,flu");
    String tree = "t0";
    for (int tip = 1; tip < 200; tip++) {
      sites.append(" t" + tip + (tip < 100 ? ",29.76,-95.37,flu" : ",32.78,-96.8,flu"));
      tree = "(" + tree + ",t" + tip + ")";
    }
    assertThat(query(run("book", tree + ";", sites.toString(), "--page-title=group"), TITLES))
        .map(title -> title.replaceAll("^Page \\d+: | \\(\\d+ tips?\\)$", ""))
        .hasSizeGreaterThan(2)
        .doesNotHaveDuplicates()
        .allMatch(title -> title.startsWith("flu – Texas"));
  }

  @Test
  void aSiteFromACountrysNameIsHollowAndItsTitleClaimsNoState() throws Exception {
    String sites = "a,,,Brazil b,,,Brazil c,-3.1,-60,Brazil";
    Path file = run("book", "((a,b),c);", sites, "--place-field=group");
    assertThat(query(file, TITLES))
        .anyMatch(title -> title.contains("Brazil"))
        .noneMatch(title -> title.contains("Mato"));
    assertThat(query(file, "SELECT count(*) FROM notes WHERE kind = 'hollow' AND drawing = 0"))
        .containsExactly("1");
    assertThat(query(file, "SELECT DISTINCT text FROM sheet_text"))
        .anyMatch(text -> text.startsWith("Placed by name"));
    assertThat(
            query(
                file,
                "SELECT tip || ' ' || precision FROM sites WHERE drawing = 0 AND place = 'Brazil'"))
        .containsExactlyInAnyOrder("a country", "b country");
  }

  @Test
  void aPlaceThatAMarkerNamesIsNotNamedAgain() throws Exception {
    Path file = run("map", "((a,b),c);", "a,-9,-75,Peru b,1,38,x c,62,100,x", "--site-label=group");
    assertThat(query(file, NAMES)).contains("country Kenya").doesNotContain("country Peru");
  }
}
