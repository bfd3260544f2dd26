package org.cladeatlas.core.trait;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cladeatlas.core.text.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private static List<String> cells(String column) {
    return List.of(column.split(";"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " ",
        "NA",
        "#N/A",
        "n.d.",
        "?",
        "-",
        "\\N",
        "Not Applicable",
        "not_collected",
        "missing: control sample",
        "non renseigné",
        "XXXX-XX-XX"
      })
  void someWordsAreNoValueInAnyColumn(String cell) {
    assertThat(Cells.isMissing(cell)).isTrue();
    assertThat(Cells.isNoNumber(cell)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ND", "NC", "SD", "Nan", "Na", "none", "restricted", "+", "Missing Link"})
  void othersAreNamesExceptAmongNumbers(String cell) {
    assertThat(Cells.isMissing(cell)).isFalse();
    assertThat(Quantities.of(List.of("1.5", cell)).byCell()).containsOnlyKeys("1.5");
  }

  @Test
  void theColumnDecidesWhetherNaAndAMinusAreValues() {
    assertThat(Cells.missingAmong(cells("EU;NA;unknown"))).containsExactly("unknown");
    assertThat(Cells.missingAmong(cells("Europe;NA;-"))).containsExactly("NA", "-");
    assertThat(Cells.missingAmong(cells("+;-;NA"))).containsExactly("NA");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12-Mar-2021|2021-03-12",
        "12 MARCH 2021|2021-03-12",
        "Sept 3, 2020|2020-09-03",
        "2021-Mar-12|2021-03-12",
        "Mar-2021|2021-03-15",
        "2021-W01|2021-01-07",
        "2020-W53|2020-12-31",
        "2020-03-01/2020-03-09|2020-03-05",
        "2020.5|2020-07-02"
      })
  void datesAreReadAsTheyAreWritten(String cell, String day) {
    assertThat(Years.date(Years.of(cell))).hasToString(day);
  }

  @ParameterizedTest
  @ValueSource(strings = {"12-Mar-21", "31-Feb-2021", "MVZ 2021", "Marsh 2021", "03/04/2021"})
  void whatIsNoDateOrTwoIsNotRead(String cell) {
    assertThat(Years.of(cell)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"TRUE;false;NA", "Yes;no", "Y;N;?", "T;F", "1;0.0;ND", "+;-"})
  void yesAndNoHaveManySpellings(String column) {
    assertThat(YesNo.of(cells(column)).byCell().values()).containsExactly(true, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"F", "T;N", "N;S", "0;1;2", "yes;no;maybe", "NA"})
  void otherColumnsAreNotYesAndNo(String column) {
    assertThat(YesNo.of(cells(column))).isNull();
  }

  @Test
  void oneAnswerHasOneColour() {
    TipColumns table = Columns.of("x", "a|TRUE", "b|true", "c|False");
    Trait trait =
        new Traits(table, null, List.of("#110000", "#002200"), List.of(), List.of()).by("x");
    assertThat(trait.of("a")).isEqualTo(trait.of("b")).isNotEqualTo(trait.of("c"));
    assertThat(((Categories) trait.scale()).swatches()).containsOnlyKeys("TRUE", "False");
  }
}
