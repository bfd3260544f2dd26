package org.cladeatlas.core.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.trait.Columns;
import org.cladeatlas.core.trait.TipColumns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LabelTest {
  private static String marked(Label label) {
    return label.runs().stream()
        .map(run -> run.italic() ? "[" + run.text() + "]" : run.text())
        .collect(Collectors.joining())
        .replace(" ]", "] ");
  }

  private static Label italic(String text) {
    return new Label(text, SpeciesNames.italics(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[Homo sapiens]",
        "[C. duncanensis] 1",
        "[Rana] sp. nov. north",
        "[Rana] cf. [arvalis] (MVZ 1234)",
        "AB123 [Mus musculus domesticus]",
        "[Pinus nigra] subsp. [salzmannii]",
        "[Quercus alba] x [Quercus rubra]",
        "[Ficus petiolaris] Rio de Oro",
        "[Hyla (Boana) faber] mtDNA B",
        "[Escherichia coli] strain alpha",
        "[Hyla] (5 tips)",
        "[Isoëtes novo-granadensis]",
        "[R. a. borealis] (Vik, Norway) ZM1",
        "[R. a.] ssp (Lom, Norway)",
        "[R. a. minor] (nw Dalarna)",
        "[R. f. major] (n Dalarna) ZM4",
        "[R.a. major]",
        "[Rana] (Lom)",
        "[Rana] n. sp.",
        "[Rana arvalis] s. l.",
        "[Rana arvalis] ssp. Lom",
        "[Pinus nigra] f. [pendula]",
        "LZ01 [(Exemplum boreale)]",
        "172 90",
        "日本 語",
        "[E.coli]  K12"
      })
  void onlyTheLatinWordsSlant(String expected) {
    assertThat(marked(italic(expected.replaceAll("[\\[\\]]", "")))).isEqualTo(expected);
  }

  @Test
  void aShortenedOrNumberedLabelKeepsItsItalics() {
    Label label = italic("Rana cf. arvalis MVZ 1234");

    assertThat(label.atMost(25, String::length)).isEqualTo(label);
    assertThat(marked(label.atMost(21, String::length))).isEqualTo("[Rana] cf. [a…s] MVZ 1234");
    assertThat(marked(label.after(7))).isEqualTo("7: [Rana] cf. [arvalis] MVZ 1234");
    assertThat(new Label("𐌰𐌱𐌲𐌳", "").atMost(5, String::length).text()).isEqualTo("𐌰…𐌳");
  }

  private static Map<String, String> texts(String template, TipColumns table) {
    return LabelTemplate.parse(template, table).texts(Set.of(), new ArrayList<>());
  }

  @Test
  void whatSaysThereIsNoValueIsNotPrinted() {
    TipColumns table = Columns.of("voucher|town|land", "a|ZM1|Vik|NO", "b|NA|n/a|NA", "c|?|Nan|TH");
    assertThat(texts("{tip} {voucher} ({town}, {land})", table))
        .isEqualTo(Map.of("a", "a ZM1 (Vik, NO)", "b", "b (NA)", "c", "c (Nan, TH)"));
  }

  @Test
  void aFieldOfTheNameLiesBetweenBarsOrElseUnderscores() {
    Map<String, List<List<Object>>> rows = new HashMap<>();
    List.of("EPI_12|Peru|2020", "AF4_NY_1999", "lone")
        .forEach(tip -> rows.put(tip, List.of(List.of())));
    TipColumns table = new TipColumns(List.of(), rows);
    assertThat(texts("{tip:1}", table)).containsValues("EPI_12", "AF4", "lone");
    assertThat(texts("{tip:2} {tip:-1}", table)).containsValues("Peru 2020", "NY 1999", "lone");
    assertThatThrownBy(() -> texts("{tip:0}", table)).hasMessageContaining("count from 1");
    assertThat(texts("{tip:1}", Columns.of("tip:1", "a_b|own"))).containsValue("own");
  }

  @Test
  void aTemplateFallsBackOnTheTipsNameAndSaysSo() {
    TipColumns table =
        Columns.of("Name|ID", "a|Ahtna|1", "b|Eyak|", "c||", "d|Ket|4", "d|Kott|5", "e|Many|6");
    List<String> warnings = new ArrayList<>();

    assertThat(LabelTemplate.parse("{name} ({ID})", table).texts(Set.of("e"), warnings))
        .isEqualTo(Map.of("a", "Ahtna (1)", "b", "Eyak", "c", "c", "d", "Ket (4)"));
    assertThat(warnings)
        .satisfiesExactly(
            blank -> assertThat(blank).contains("empty for 1 tip", "'c'"),
            differing -> assertThat(differing).contains("differs", "'d'"));
    assertThat(LabelTemplate.parse("{tip}: {ID}", table).texts(Set.of(), warnings))
        .containsEntry("a", "a: 1");
    assertThatThrownBy(() -> LabelTemplate.parse("{Nane}", table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Did you mean 'Name'?");
  }
}
