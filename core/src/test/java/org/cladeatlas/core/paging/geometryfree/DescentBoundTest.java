package org.cladeatlas.core.paging.geometryfree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.cladeatlas.core.paging.BruteForce;
import org.cladeatlas.core.paging.Coloring;
import org.cladeatlas.core.paging.model.BinaryTree;
import org.cladeatlas.core.paging.model.Polytomies;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class DescentBoundTest {
  @Example
  void theRecurrenceGivesTwoWhereThreePagesAreNeeded() {
    Tree tree = TreeFiles.parse("((5,(2,(3,(1,6)))),4);");
    BinaryTree binary = Polytomies.byNearness(tree, Collections.nCopies(6, List.of()));
    int[] values =
        IntStream.of(binary.tipOfLeaf)
            .map(tip -> Integer.parseInt(tree.tipName(tip)) - 1)
            .toArray();
    assertThat(new DescentBound(binary, values, BruteForce.ample()).below(0, 6)).isEqualTo(2);
  }

  @Property(tries = 300, seed = "7")
  void theRecurrenceIsABound(@ForAll long seed) {
    BruteForce truth = BruteForce.tanglegram(seed);
    BinaryTree tree = truth.instance().tree;
    int[] values =
        Arrays.stream(tree.tipOfLeaf)
            .map(tip -> (int) truth.problem.sites().get(tip).get(0).x)
            .toArray();
    assertThat(new DescentBound(tree, values, BruteForce.ample()).below(0, tree.leaves))
        .isBetween(1, truth.curve(Coloring.FREE).size());
  }
}
