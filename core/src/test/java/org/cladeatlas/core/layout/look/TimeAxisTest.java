package org.cladeatlas.core.layout.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.trait.Columns;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeAxisTest {
  private static final String YEARS = "((a:0.5,b:1):1,c:3);";
  private final List<String> warnings = new ArrayList<>();

  private Double youngest(String given, String newick, String dates) {
    Tree tree = TreeFiles.parse(newick);
    String[] each = dates.split(";", -1);
    return TimeAxis.of(
            given,
            tree,
            tree,
            Columns.of("Collection date", "a|" + each[0], "b|" + each[1], "c|" + each[2]),
            warnings)
        .youngest();
  }

  private static String dated(String newick, String first, String second, String third) {
    return newick
        .replace("a:", "a[&date=" + first + "]:")
        .replace("b:", "b[&date=" + second + "]:")
        .replace("c:", "c[&date=" + third + "]:");
  }

  @Test
  void theTipsOwnDatesGiveTheYears() {
    String tree = dated(YEARS, "\"2019.5\"", "2020", "2021");
    assertThat(youngest("", tree, ";;")).isEqualTo(2021);
    assertThat(youngest("", dated(YEARS, "2019-07-02", "2020-01-01", "2021-01-01"), ";;"))
        .isCloseTo(2021, within(0.003));
    assertThat(youngest("", YEARS, "2-Jul-2019;1-Jan-2020;1-Jan-2021"))
        .isCloseTo(2021, within(0.003));
    assertThat(warnings).hasSize(3).allMatch(text -> text.contains("--time-axis ages"));
    assertThat(youngest("ages", tree, ";;")).isNull();
    assertThat(youngest("1999", tree, ";;")).isEqualTo(1999);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "((a:9,b:9):3,c:12);|1998;2004;2011",
        "((a:9,b:9):3,c:12);|2004;2004;2004",
        "((a[&date=0]:9,b[&date=0]:9):3,c[&date=0]:12);|;;"
      })
  void datesThatTheTreeWasNotDatedWithLeaveAges(String tree, String dates) {
    assertThat(youngest("", tree, dates)).isNull();
    assertThat(warnings).isEmpty();
  }

  @Test
  void datesInNamesAreOnlyAdvised() {
    Tree tree = TreeFiles.parse("((a_2019.5:0.5,b_2020:1):1,c_2021:3);");
    assertThat(TimeAxis.of("", tree, tree, warnings).youngest()).isNull();
    assertThat(warnings).singleElement().asString().contains("--time-axis 2021 ");
  }

  @Test
  void substitutionsAreHardlyYears() {
    youngest("2021-07-02", YEARS, ";;");
    assertThat(warnings).isEmpty();
    youngest("2021-07-02", "((a:0.0002,b:0.0003):0.0001,c:0.0007);", ";;");
    assertThat(youngest("", dated("((a:0.1,b:0.2):0.1,c:0.1);", "2001", "2009", "2015"), ";;"))
        .isNull();
    assertThat(warnings).hasSize(2).allMatch(text -> text.contains("hardly years"));
  }
}
