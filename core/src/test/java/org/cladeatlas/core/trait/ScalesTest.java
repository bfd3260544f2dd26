package org.cladeatlas.core.trait;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cladeatlas.core.ColumnStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Codes against quantities, and the colours that files declare. */
class ScalesTest {
  private static final String GREY = Swatch.MISSING.colour();

  private final List<String> warnings = new ArrayList<>();
  private Map<String, ColumnStyle> declared = Map.of();

  private static TipColumns table(String header, String rows) {
    String[] each = rows.split(";", -1);
    return Columns.of(
        header,
        IntStream.range(0, each.length)
            .mapToObj(at -> "t" + at + "|" + each[at])
            .toArray(String[]::new));
  }

  private Trait trait(TipColumns table, String colorBy, String colors, ColorScale scale) {
    return new Traits(
            table,
            colors,
            declared,
            List.of("#110000", "#002200"),
            List.of("#000000", "#ff0000"),
            warnings)
        .by(colorBy, scale);
  }

  private List<String> colours(TipColumns table, String colorBy, String colors, ColorScale scale) {
    Trait trait = trait(table, colorBy, colors, scale);
    return table.rows().keySet().stream().map(tip -> trait.of(tip).colour()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "x, 1.1;1.10;2, AUTO, false, --color-scale ramp",
    "x, 01;1;2, AUTO, false, --color-scale ramp",
    "x, 1.1;1.10;2, RAMP, true, ''",
    "x, 11;15;11, AUTO, true, --color-scale categories",
    "sub_lineage, 1.1;2.2, AUTO, true, --color-scale categories",
    "x, 11;15;11, CATEGORIES, false, ''",
    "year, 2019;2020;2020, AUTO, true, ''",
    "cost, 2;2.0;1.5;1.5;not collected, AUTO, true, ''",
    "x, 12-Mar-2021;3-Jan-2020;2020-W50, AUTO, true, ''",
    "x, <0.25;1;>32;2, RAMP, true, no number or date"
  })
  void numbersMayBeCodes(String name, String cells, ColorScale scale, boolean ramp, String notice) {
    assertThat(trait(table(name, cells), name, null, scale).scale() instanceof Gradient)
        .isEqualTo(ramp);
    assertThat(warnings).hasSize(notice.isEmpty() ? 0 : 1).allMatch(text -> text.contains(notice));
  }

  @Test
  void aRampOfWordsIsRefused() {
    assertThatThrownBy(() -> trait(table("x", "oak;elm"), "x", null, ColorScale.RAMP))
        .hasMessageContaining("'oak', 'elm' cannot be read as a number");
  }

  @Test
  void declaredColoursYieldToTheUsers() {
    declared =
        Map.of("ST", new ColumnStyle("Sequence type", true, Map.of("15", "#ABCDEF", "99", "red")));
    TipColumns types = table("ST", "11;15");
    assertThat(colours(types, "ST", null, ColorScale.AUTO)).containsExactly("#110000", "#abcdef");
    assertThat(trait(types, "ST", null, ColorScale.AUTO).title()).isEqualTo("Sequence type");
    assertThat(colours(types, "ST", "white,navy", ColorScale.AUTO))
        .containsExactly("#ffffff", "#000080");
    assertThat(colours(types, "ST", null, ColorScale.RAMP)).containsExactly("#000000", "#ff0000");
    assertThat(warnings).isEmpty();
  }

  @Test
  void stripsKnowCodesToo() {
    TipColumns table = table("ST|lineage|mass", "11|1.1|1;15|1.10|2");
    Map<String, ColumnStyle> styles =
        Map.of("ST", new ColumnStyle("", true, Map.of("15", "#abcdef")));
    List<Strip> strips =
        new StripChoice(table, "ST,lineage,mass", null, null)
            .following(styles)
            .strips(table, null, false, List.of(), warnings)
            .traits();
    assertThat(strips)
        .extracting(strip -> strip.scale() instanceof Gradient)
        .containsExactly(false, false, true);
    assertThat(strips.get(0).scale().of("15").colour()).isEqualTo("#abcdef");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aDeclaredRampKeepsItsColoursAtItsValues() {
    declared = Map.of("x", new ColumnStyle("", false, Map.of("0", "#000000", "200", "#0000c8")));
    assertThat(colours(table("x", "50;100"), "x", null, ColorScale.AUTO))
        .containsExactly("#000032", "#000064");
  }

  @Test
  void microreactsHeadingsGiveColoursAndCategories() {
    TipColumns table = table("ST|ST__Colour|Cluster__autocolour", "11|navy|1;15|nonsense|2");
    assertThat(colours(table, "ST", null, ColorScale.AUTO)).containsExactly("#000080", "#110000");
    assertThat(colours(table, "cluster", null, ColorScale.AUTO))
        .containsExactly("#110000", "#002200");
  }

  @Test
  void greenIsRsOnlyBesideAColourThatOnlyRHas() {
    assertThat(colours(table("col", "green3;gray40;green;NA"), null, "col", ColorScale.AUTO))
        .containsExactly("#00cd00", "#666666", "#00ff00", GREY);
    assertThat(colours(table("x", "a;b"), "x", "a=green,b=red", ColorScale.AUTO))
        .containsExactly("#008000", "#ff0000");
  }

  @Test
  void aListOfColoursMatchesWithoutRegardToCase(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("colors.tsv"),
            "# mine\ncountry\tnew zealand\t#102030\n\ncountry Costa Rica #405060\nhost\tcat\tred\n");
    declared = ColourFile.read(file);
    assertThat(
            colours(
                table("Country", "New Zealand;Costa Rica;Peru"), "country", null, ColorScale.AUTO))
        .containsExactly("#102030", "#405060", "#110000");
    assertThat(ColourFile.is(file)).isTrue();
    assertThat(ColourFile.is(Files.writeString(file, "id\thost\tcolour\na\tcat\t#102030\n")))
        .isFalse();
    assertThatThrownBy(() -> ColourFile.read(Files.writeString(file, "host\tcat\tred\ncat\n")))
        .hasMessageContaining("line 2");
  }
}
