package org.cladeatlas.core.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cladeatlas.core.InputException;

class TreePropertiesTest {
  private static final int[] AWKWARD =
      " _'\"():;,[]{}=&#\\%<>\t\u00A0é中😀a1.-".codePoints().toArray();
  private static final String NEXUS =
      "#NEXUS\nbegin taxa; taxlabels a 'b c' d; end;\nbegin trees; translate 1 a, 2 'b c', 3 d;\n"
          + "tree t = [&R] ((1[&x={1,2},s=\"q\"]:1e-3,2:0.5)0.9:2,3:1);\nend;";

  private static String awkward(Random random) {
    return random
        .ints(random.nextInt(4), 0, AWKWARD.length)
        .mapToObj(at -> Character.toString(AWKWARD[at]))
        .collect(Collectors.joining());
  }

  @Property(tries = 1000, seed = "1")
  void awkwardNamesSurviveWritingAndReading(@ForAll long seed) {
    Random random = new Random(seed);
    Tree.Builder builder = Tree.builder();
    builder.add(-1);
    for (int node = 1; node < 12; node++) {
      builder.add(random.nextInt(node));
      builder.label(node, awkward(random) + "n" + node + "x" + awkward(random));
      builder.length(
          node,
          random.nextBoolean()
              ? Double.NaN
              : random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15));
    }
    Tree tree = builder.build();

    Tree read = TreeReader.parse(NewickWriter.write(tree));
    assertThat(read.nodeCount()).isEqualTo(tree.nodeCount());
    for (int node = 0; node < tree.nodeCount(); node++) {
      assertThat(read.parent(node)).isEqualTo(tree.parent(node));
      assertThat(read.label(node)).isEqualTo(tree.label(node));
      assertThat(Double.valueOf(read.length(node))).isEqualTo(Double.valueOf(tree.length(node)));
    }
  }

  @Property(tries = 5000, seed = "2")
  void aMutatedFileGivesATreeOrAnInputError(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            random.nextBoolean()
                ? NEXUS
                : NEXUS.substring(NEXUS.indexOf("(("), NEXUS.length() - 4));
    for (int change = random.nextInt(4); change >= 0; change--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, at + random.nextInt(random.nextInt(9) == 0 ? 200 : 3), awkward(random));
    }
    try {
      assertThat(TreeReader.parse(text.toString()).tipNames()).isNotEmpty().doesNotHaveDuplicates();
    } catch (InputException refused) {
      assertThat(refused).hasMessageStartingWith("The tree");
    }
  }
}
