package org.cladeatlas.core.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TreeTest {
  /** ((a:1,b:2):4,c:8), with its nodes added out of preorder. */
  private static Tree sample() {
    Tree.Builder tree = Tree.builder();
    int root = tree.add(-1);
    int pair = tree.add(root);
    int c = tree.add(root);
    int a = tree.add(pair);
    int b = tree.add(pair);
    tree.label(a, "a").label(b, "b").label(c, "c");
    return tree.length(a, 1).length(b, 2).length(pair, 4).length(c, 8).build();
  }

  @Test
  void numbersNodesInPreorder() {
    assertThat(sample().tipNames()).containsExactly("a", "b", "c");
    assertThat(sample().children(0)).containsExactly(1, 4);
    assertThat(sample().tipCount(1)).isEqualTo(2);
  }

  @Test
  void pruningAddsUpBranchLengths() {
    Tree pruned = sample().restrictedTo(tip -> tip != 0);
    assertThat(pruned.tipNames()).containsExactly("b", "c");
    assertThat(pruned.length(pruned.tipNode(0))).isEqualTo(6);
  }

  @Test
  void reordersButNeverTearsAClade() {
    assertThat(sample().ordered(new int[] {2, 1, 0}).tipNames()).containsExactly("c", "b", "a");
    assertThatThrownBy(() -> sample().ordered(new int[] {0, 2, 1}))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
