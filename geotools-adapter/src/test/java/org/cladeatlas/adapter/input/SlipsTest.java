package org.cladeatlas.adapter.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cladeatlas.adapter.input.Fixtures.read;
import static org.cladeatlas.adapter.input.Fixtures.warningsOf;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cladeatlas.core.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SlipsTest extends InFolder {
  private String warningsFor(String... places) throws IOException {
    List<String> tips = IntStream.range(0, places.length).mapToObj(at -> "t" + at).toList();
    Samples samples =
        make.readLines(
            "(" + String.join(",", tips) + ");",
            IntStream.range(0, places.length)
                .mapToObj(at -> tips.get(at) + "," + places[at])
                .collect(Collectors.joining("~", "id,lat,lon~", "")));
    assertThat(
            samples.sites().stream()
                .map(site -> Words.number(site.place().y) + "," + Words.number(site.place().x)))
        .containsExactly(places);
    return warningsOf(samples);
  }

  @Test
  void zeroZero() throws IOException {
    assertThat(warningsFor("50,10", "51,11", "0,0"))
        .contains("'t2' at exactly 0,0")
        .doesNotContain("far from");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12.5,-70.5|latitude's sign",
        "-12.5,70.5|longitude's sign",
        "12.5,70.5|both signs",
        "-70.5,-12.5|were swapped"
      })
  void oneSlipWouldBringASiteBack(String place, String slip) throws IOException {
    assertThat(warningsFor("-12,-70", "-13,-71", place)).contains("tip 't2'", slip);
  }

  @Test
  void aFewRowsLackTheirMinusSign() throws IOException {
    assertThat(
            warningsFor(
                "40,-74", "34,-118", "42,88", "30,-95", "47,-122", "26,-80", "39,105", "45,-93",
                "33,-84", "35,-106"))
        .contains("tips", "'t2'", "'t6'", "longitude's sign");
  }

  @Test
  void mostSitesAtSeaButOnLandWhenSwapped() throws IOException {
    assertThat(warningsFor("8,55", "9,56", "9,57", "10,59"))
        .contains("at sea", "'t0'", "--x-field");
    assertThat(warningsFor("-74,41", "-76,43", "-77,39")).contains("in Antarctica");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "50,10 51,11 52,9",
        "-0.6,-90.6 -0.7,-90.4 0.6,-90.7",
        "50,10 51,11 35,139",
        "40,-74 51,0 -34,151 35,139 -23,-46",
        "-70.6,-11 -70.7,-10.9 -70.8,-10.7",
        "-64.8,-64.1 -65.2,-66 -66,-67",
        "-30,-20 -31,-21 -35,-25",
        "5,20 -5,21 6,25 -6,24"
      })
  void ordinarySitesGetNoWarning(String places) throws IOException {
    assertThat(warningsFor(places.split(" "))).isEmpty();
  }

  @Test
  void beastsCoordinatesGivenTheWrongWayRound() {
    String tree = "(a[&location={40,20}],b[&location={41,21}]);";
    assertThat(warningsOf(read(tree, null, "x-field", "location1", "y-field", "location2")))
        .contains("wrong way round");
    assertThat(warningsOf(read(tree, null, "x-field", "location2", "y-field", "location1")))
        .doesNotContain("wrong way round");
  }
}
