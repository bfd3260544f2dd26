package org.cladeatlas.core.figure.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.layout.LabelStyle;
import org.cladeatlas.core.layout.look.TimeAxis;
import org.cladeatlas.core.layout.look.TipLabels;
import org.cladeatlas.core.trait.TipColumns;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.junit.jupiter.api.Test;

class FigureTreeTest {
  private static final String INGROUP = "(((a:1,b:1):1,(c:1,d:1):1):1,(e:2,f:2):1)";
  private static final TipLabels PLAIN = new TipLabels(Map.of(), LabelStyle.PLAIN);
  private static final TipColumns NO_COLUMNS = new TipColumns(List.of(), Map.of());

  @Test
  void anOutgroupsBranchAndTheStemBesideItAreBroken() {
    LongBranches breaks = LongBranches.of(TreeFiles.parse("(" + INGROUP + ":20,out:23);"));

    assertThat(breaks.lengths().values()).containsExactly(20.0, 23.0);
    assertThat(breaks.drawn().length(1)).isCloseTo(0.45, within(1e-9));
    assertThat(breaks.drawn().length(breaks.drawn().tipNode(6))).isCloseTo(3.45, within(1e-9));
  }

  @Test
  void branchesThatCrushNothingStayWhole() {
    for (String tree :
        List.of(
            "(" + INGROUP + ":1,out:4);",
            "(a:1,b:50);",
            "((a,b),(c,d),(e,f));",
            "((a:0,b:0,c:0):9,(d:0,e:0,f:0):9);",
            "((a:9,b:9):1,(c:9,d:9):1,(e:9,f:9):1);")) {
      assertThat(LongBranches.of(TreeFiles.parse(tree)).lengths()).as(tree).isEmpty();
    }
  }

  private static List<String> shortened(String... tips) {
    TipLabels labels = ShortNames.of(List.of(tips), PLAIN).labels();
    return Stream.of(tips).map(tip -> labels.ofTip(tip).text()).toList();
  }

  @Test
  void theGenusAndSpeciesOfMostTipsAreAbbreviated() {
    assertThat(
            shortened(
                "Rana_arvalis_1",
                "Rana_arvalis_2",
                "Rana_arvalis_3",
                "Rana_arvalis_4",
                "Rana_arvalis",
                "Rana_dalmatina_1",
                "Bufo_viridis"))
        .containsExactly(
            "R. a. 1",
            "R. a. 2",
            "R. a. 3",
            "R. a. 4",
            "R. arvalis",
            "R. dalmatina 1",
            "Bufo viridis");
  }

  @Test
  void otherNamesStayWhole() {
    for (String start :
        List.of(
            "Sample number ", "Lake shore ", "Tok Pisin ", "Northern dialect ", "hCoV virus ")) {
      String[] tips = IntStream.range(0, 6).mapToObj(tip -> start + tip).toArray(String[]::new);
      assertThat(shortened(tips)).containsExactly(tips);
    }
  }

  @Test
  void datesThatLieAsTheTipsDoGiveAnAxisOfYears() {
    TimeAxis axis =
        TipDates.axisOf(
            TreeFiles.parse("((a_2001.5:1.5,b_2003.0:3):1,(c_2000.0:0.5,d_2004.5:5):0.5);"),
            NO_COLUMNS);

    assertThat(axis.youngest()).isCloseTo(2004.5, within(1e-9));
  }

  @Test
  void datesOfCollectionAloneGiveNoAxis() {
    for (String tree :
        List.of(
            "((a_2001:0.015,b_2003:0.03):0.01,(c_2000:0.005,d_2004:0.05):0.005);",
            "((a_2001:1,b_2001:1):1,(c_2001:1,d_2001:1):1);",
            "((a_1001:1,b_1002:1):1,(c_1003:1,d_1004:1):1);",
            "((a:1,b:2):1,(c:1,d:1):1);")) {
      assertThat(TipDates.axisOf(TreeFiles.parse(tree), NO_COLUMNS)).as(tree).isNull();
    }
  }
}
