package org.cladeatlas.core.tree.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.cladeatlas.core.tree.Remark;
import org.cladeatlas.core.tree.Support;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.TreeReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BracketsAndRootsTest {
  @ParameterizedTest
  @ValueSource(strings = {"MV/Lyon/1.20[D8]|2020.1", "a[1][x y]b", "[Clostridium]_innocuum"})
  void bracketsWithinANameArePartOfIt(String name) {
    for (String form :
        new String[] {
          "(@:1,b:1);",
          "#NEXUS begin trees; translate 1 @,\n2 b; tree t=(1,2); end;",
          "#NEXUS begin taxa; taxlabels @ b; end; begin trees; tree t=(1,2); end;"
        }) {
      assertThat(TreeFiles.parse(form.replace("@", name)).tipNames()).containsExactly(name, "b");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a[note]:1[note],[note]b[note] );",
        "(a[&k=1]:[&r=2]1,b[note]\n);",
        "#NEXUS begin taxa; taxlabels a[1] b[2]; end; begin trees; tree t=(1:1,2); end;"
      })
  void otherBracketsAreComments(String text) {
    Tree tree = TreeFiles.parse(text);
    assertThat(tree.tipNames()).containsExactly("a", "b");
    assertThat(tree.length(1)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[&R] (a:1,b:2,(c:1,d:3):1);|1",
        "[&R] (a,b,(c,d));|0",
        "[&R] ((a:1,b:1,e:1):1,c:1);|0",
        "[&R] (a:1,b:1,c:1,d:1);|0"
      })
  void threeBranchesAtTheRootAreArbitraryWhateverFigTreeSays(String tree, int remarks) {
    assertThat(TreeReader.remarks(TreeFiles.parse("#NEXUS begin trees; tree t = " + tree)))
        .filteredOn(remark -> remark.topic() == Remark.Topic.ROOT)
        .hasSize(remarks);
  }

  @ParameterizedTest
  @CsvSource({
    "6, 7, 8, 9, true",
    "'', 8, 7, 9, true",
    "0, 1, 2, 3, true",
    "'', 98, 99, 100, false",
    "'', 1, 1, 1, false",
    "'', '', '', '', false"
  })
  void theNumbersOfNodesAreToldFromSupport(
      String root, String first, String second, String third, boolean numbers) {
    Tree tree = TreeFiles.parse("(((a,b)%s,c)%s,(d,e)%s)%s;".formatted(first, second, third, root));
    assertThat(Support.numbersForks(tree)).isEqualTo(numbers);
  }

  @Test
  void auspiceTellsACountryFromTheStateOfItsName() {
    Tree tree =
        TreeFiles.parse(
            """
            {"meta": {"geo_resolutions": [
              {"key": "division", "demes": {"Georgia": {"latitude": 33, "longitude": -83}}},
              {"key": "country", "demes": {"Georgia": {"latitude": 42, "longitude": 43}, "USA": {"latitude": 39, "longitude": -98}}}]},
             "tree": {"children": [
              {"name": "a", "node_attrs": {"division": "Georgia", "country": "USA"}},
              {"name": "b", "node_attrs": {"division": "Georgia", "country": "Georgia"}}]}}
            """);
    assertThat(tree.annotations(1)).containsEntry("longitude", "-83");
    assertThat(tree.annotations(2)).containsEntry("longitude", "43");
  }
}
