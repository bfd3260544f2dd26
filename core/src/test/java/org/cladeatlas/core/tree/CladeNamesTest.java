package org.cladeatlas.core.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CladeNamesTest {
  @ParameterizedTest
  @CsvSource({
    "NODE_0000001, Node2/95, mrcaott4ott7, ''",
    "95, 1e-3, NA, ''",
    "n4, n7, n9, ''",
    "N1, N2, Oceanic, N1 N2 Oceanic",
    "2b, NODE_0000002, Nodaviridae, 2b Nodaviridae"
  })
  void onlyNamesThatPeopleGaveCount(String first, String second, String third, String names) {
    Tree tree = TreeFiles.parse("((a,b)%s,(c,d)%s,(e,f)%s)root;".formatted(first, second, third));
    assertThat(
            IntStream.range(0, tree.nodeCount())
                .filter(node -> !tree.isTip(node))
                .mapToObj(new CladeNames(tree)::of)
                .filter(name -> !name.isEmpty()))
        .containsExactly(names.isEmpty() ? new String[0] : names.split(" "));
  }
}
