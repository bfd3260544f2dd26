package org.cladeatlas.core.tree.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.tree.NewickWriter;
import org.cladeatlas.core.tree.Tree;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TreePropertiesTest {
  private static final String NEXUS =
      "#NEXUS\nbegin taxa; taxlabels a 'b c' d; end;\nbegin trees; translate 1 a, 2 'b c', 3 d;\n"
          + "tree t = [&R] ((1[&x={1,2},s=\"q\"]:1e-3,2:0.5)0.9:2,3:1);\nend;";

  private static final List<String> PIECES =
      List.of(
          "\\'",
          ",5",
          ":1",
          "[9]",
          "<clade>",
          "</clade>",
          "<!DOCTYPE a [",
          "&x;",
          "<![CDATA[",
          "null",
          "[]",
          "{}",
          "1e999",
          "\0",
          "\t",
          "\u00A0",
          "\n",
          "matrix",
          "n1",
          "<polygon>");

  private static String awkward(Random random) {
    return Spellings.awkward(random) + (random.nextInt(9) == 0 ? "\t\u00A0" : "");
  }

  private static void assertReadsBack(Tree tree, Spellings spelling) {
    Tree read = TreeFiles.parse(spelling.write(tree));
    assertThat(describe(read, spelling)).isEqualTo(describe(tree, spelling));
  }

  private static List<String> describe(Tree tree, Spellings spelling) {
    return IntStream.range(0, tree.nodeCount())
        .mapToObj(
            node ->
                Arrays.asList(
                        tree.parent(node),
                        tree.isTip(node) ? tree.label(node) : tree.support(node),
                        tree.length(node),
                        spelling.hasPlaces() ? tree.annotations(node).get("latitude") : "",
                        spelling.hasPlaces() ? tree.annotations(node).get("longitude") : "")
                    .toString())
        .toList();
  }

  @Property(tries = 1500, seed = "3")
  void everySpellingGivesTheSameTree(@ForAll long seed, @ForAll Spellings spelling) {
    Random random = new Random(seed);
    assertReadsBack(spelling.random(random, 2 + random.nextInt(12)), spelling);
  }

  @ParameterizedTest
  @EnumSource(names = {"TWO_COLONS", "DECIMAL_COMMAS", "NEXUS", "PHYLOXML", "NEXML", "AUSPICE"})
  void aLadderOverflowsNoStack(Spellings spelling) {
    assertReadsBack(Spellings.ladder(10_000), spelling);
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

    Tree read = TreeFiles.parse(NewickWriter.write(tree));
    assertThat(read.nodeCount()).isEqualTo(tree.nodeCount());
    for (int node = 0; node < tree.nodeCount(); node++) {
      assertThat(read.parent(node)).isEqualTo(tree.parent(node));
      assertThat(read.label(node)).isEqualTo(tree.label(node));
      assertThat(Double.valueOf(read.length(node))).isEqualTo(Double.valueOf(tree.length(node)));
    }
  }

  @Property(tries = 6000, seed = "2")
  void aMutatedFileGivesATreeOrAnInputError(@ForAll long seed, @ForAll Spellings spelling) {
    Random random = new Random(seed);
    List<String> samples =
        List.of(NEXUS, TreeFormatsTest.PHYLOXML, TreeFormatsTest.NEXML, TreeFormatsTest.AUSPICE);
    StringBuilder text =
        new StringBuilder(
            random.nextBoolean()
                ? samples.get(random.nextInt(samples.size()))
                : spelling.write(spelling.random(random, 4)));
    for (int change = random.nextInt(4); change >= 0; change--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          at + random.nextInt(random.nextInt(9) == 0 ? 200 : 3),
          random.nextBoolean() ? awkward(random) : PIECES.get(random.nextInt(PIECES.size())));
    }
    try {
      assertThat(TreeFiles.parse(text.toString()).tipNames())
          .isNotEmpty()
          .noneMatch(String::isBlank);
    } catch (InputException refused) {
      assertThat(refused.getMessage()).startsWith("The tree").doesNotContain("\n");
    }
  }
}
