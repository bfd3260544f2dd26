package org.cladeatlas.core.trait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.InputException;
import org.junit.jupiter.api.Test;

class StripChoiceTest {
  private static final List<String> PALETTE = List.of("#000001", "#000002");

  private final List<String> warnings = new ArrayList<>();

  private Strips strips(TipColumns table, String traits, String bars, String colors) {
    return new StripChoice(table, traits, bars, colors)
        .strips(table, null, true, PALETTE, warnings);
  }

  @Test
  void yesAndNoStandTogetherAndNothingElseJoinsThem() {
    TipColumns table =
        Columns.of("fly|sex|count|swim|mass", "a|yes|F|0|1|1", "b|no|M|1|0|2.5", "c|NA|F|2|1|");
    List<Strip> strips = strips(table, "*", null, null).traits();
    assertThat(strips)
        .extracting(Strip::name, Strip::inMatrix)
        .containsExactly(
            tuple("fly", true),
            tuple("swim", true),
            tuple("sex", false),
            tuple("count", false),
            tuple("mass", false));
    assertThat(strips.get(0).of("a").get(0).colour())
        .isEqualTo(strips.get(1).of("c").get(0).colour());
    assertThat(strips.get(0).of("c")).isEmpty();
    assertThat(strips.get(3).scale()).isInstanceOf(Gradient.class);
  }

  @Test
  void aTipsSeveralValuesShareItsCellAndNoTwoStripsShareAColour() {
    TipColumns table =
        Columns.of("host|land|mass", "a|oak|x|1", "a|oak|y|9", "a|elm|y|2", "a|oak|y|");
    List<Strip> strips = strips(table, "host, land,mass", null, "elm=red").traits();
    assertThat(strips.get(0).of("a"))
        .extracting(Strip.Part::value, Strip.Part::share)
        .containsExactly(tuple("elm", 0.25), tuple("oak", 0.75));
    assertThat(strips.stream().flatMap(strip -> strip.of("a").stream()).map(Strip.Part::colour))
        .startsWith("#ff0000")
        .doesNotHaveDuplicates();
    assertThat(strips.get(2).of("a")).extracting(Strip.Part::value).containsExactly("2");
  }

  @Test
  void columnsWithTheSameValuesShareALegend() {
    TipColumns table = Columns.of("one|two|host", "a|R|S|S", "b|S|I|oak", "c|S|R|elm");
    assertThat(
            strips(table, "*", null, null).byLegend().stream()
                .map(alike -> alike.stream().map(Strip::name).toList()))
        .containsExactly(List.of("one", "two"), List.of("host"));
  }

  @Test
  void barsAreScaledToTheirSumAndATipWithoutValuesHasNone() {
    TipColumns table =
        Columns.of(
            "K1|Kingdom|K2|K3",
            "a|1|plant|3|0",
            "b|NA|plant||",
            "c|0|plant|0|0",
            "d|0,5|plant||0,5");
    Shares bars = strips(table, null, "K*", "K2=red").bars();
    assertThat(bars.names()).containsExactly("K1", "K2", "K3");
    assertThat(bars.colours()).containsExactly("#000001", "#ff0000", "#000002");
    assertThat(bars.ofTip("a").orElseThrow()).containsExactly(0.25, 0.75, 0);
    assertThat(bars.ofTip("d").orElseThrow()).containsExactly(0.5, 0, 0.5);
    assertThat(Stream.of("b", "c").map(bars::ofTip)).allMatch(Optional::isEmpty);
    assertThat(warnings).singleElement().asString().contains("empty cell as 0", "'d'");
    assertThat(new StripChoice(table, null, "K*", "K2=red,plant=blue").colorsLeft("Kingdom"))
        .isEqualTo("plant=#0000ff");
  }

  @Test
  void aColumnThatIsNoPartOfTheWholeIsPointedOut() {
    strips(Columns.of("K1|K2|K3", "a|0.4|0.6|0.0001", "b|1|0|0"), null, "K*", null);
    strips(Columns.of("K1|K2|K3", "a|4|6|12", "b|1|7|3"), null, "K*", null);
    assertThat(warnings).isEmpty();
    strips(Columns.of("K1|K2|Km", "a|0.4|0.6|12", "b|1|0|3"), null, "K*", null);
    assertThat(warnings).singleElement().asString().contains("'Km'");
  }

  @Test
  void whatMakesNoBarsIsRefused() {
    TipColumns table = Columns.of("p|minus|word|day", "a|1|-1|many|2020-01-02");
    Map.of(
            "p,minus",
            "'-1'",
            "p,word",
            "'many'",
            "p,day",
            "'2020-01-02'",
            "p",
            "two or more",
            "z*",
            "matches 'z*'",
            "p,wrod",
            "'word'")
        .forEach(
            (bars, reason) ->
                assertThatThrownBy(() -> strips(table, null, bars, null))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(reason));
  }

  @Test
  void tooManyColoursAreRefusedWithWhatToLeaveOut() {
    String[] rows =
        IntStream.range(0, 50)
            .mapToObj(
                tip ->
                    "t"
                        + tip
                        + "|i"
                        + tip
                        + "|v"
                        + tip % 40
                        + "|aN|bN|cN|dN".replace("N", "" + tip % 35))
            .toArray(String[]::new);
    TipColumns table = Columns.of("id|c1|c2|c3|c4|c5", rows);
    assertThatThrownBy(() -> strips(table, "id", null, null))
        .hasMessageContaining("'id' has 50 values");
    assertThatThrownBy(() -> strips(table, "c*", null, null))
        .hasMessageContaining("Leave out 'c1'.");
    assertThat(
            strips(table, "c1,c2", null, null).traits().get(0).byTip().values().stream()
                .map(parts -> parts.get(0).colour())
                .distinct())
        .hasSize(40);
  }
}
