package org.cladeatlas.core.tree.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.tree.NewickWriter;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RootingTest {
  private static Tree rooted(Tree tree, String root) {
    return new TreeEdits(root, null, null).applyTo(tree).tree();
  }

  private static List<Set<String>> sides(Tree tree) {
    return Arrays.stream(tree.children(0))
        .mapToObj(child -> Splits.tipsUnder(tree, child))
        .toList();
  }

  @Property(tries = 300, seed = "1")
  void rootingAgainAndAgainKeepsEachSplitsLengthAndSupport(@ForAll long seed) {
    Random random = new Random(seed);
    Tree given = Splits.randomUnrooted(random, 3 + random.nextInt(12), 4);
    Tree tree = given;
    for (int round = 0; round < 4; round++) {
      if (random.nextInt(3) == 0) {
        Tree middle = rooted(tree, "midpoint");
        Map<String, Long> depths = Splits.depths(middle);
        assertThat(sides(middle).stream().map(side -> side.stream().mapToLong(depths::get).max()))
            .hasSize(2)
            .containsOnly(depths.values().stream().mapToLong(depth -> depth).max());
        tree = middle;
      } else {
        Set<String> outgroup = Splits.tipsUnder(given, 1 + random.nextInt(given.nodeCount() - 1));
        tree = rooted(tree, String.join(",", outgroup));
        assertThat(sides(tree)).hasSize(2).contains(outgroup);
      }
      assertThat(Splits.of(tree)).isEqualTo(Splits.of(given));
    }
  }

  @Property(tries = 1000, seed = "2")
  void anOutgroupIsRefusedExactlyWhenSomeBranchContradictsIt(@ForAll long seed) {
    Random random = new Random(seed);
    Tree tree = Splits.randomUnrooted(random, 4 + random.nextInt(3), 5);
    Set<String> outgroup =
        Splits.otherThan(
            tree,
            Set.copyOf(
                tree.tipNames().stream()
                    .filter(
                        name -> name.equals("t0") || (!name.equals("t1") && random.nextBoolean()))
                    .toList()));
    boolean contradicted = false;
    for (int node = 1; node < tree.nodeCount(); node++) {
      Set<String> below = Splits.tipsUnder(tree, node);
      contradicted |=
          tree.tipNames().stream()
                  .map(name -> List.of(below.contains(name), outgroup.contains(name)))
                  .distinct()
                  .count()
              == 4;
    }
    String list = String.join(",", outgroup);
    if (contradicted) {
      assertThatThrownBy(() -> rooted(tree, list)).hasMessageContaining("not monophyletic");
    } else {
      assertThat(sides(rooted(tree, list))).hasSize(2).contains(outgroup);
      assertThat(Splits.of(rooted(tree, list))).containsAllEntriesOf(Splits.of(tree));
    }
  }

  @Test
  void agreesWithApeAndPhytools(@TempDir Path folder) throws IOException, InterruptedException {
    Random random = new Random(3);
    List<String> cases = new ArrayList<>();
    while (cases.size() < 200) {
      Tree tree = Splits.randomUnrooted(random, 4 + random.nextInt(25), 2);
      String root =
          cases.size() % 4 == 0
              ? "midpoint"
              : String.join(",", Splits.randomOutgroup(random, tree));
      cases.add(root + "\t" + NewickWriter.write(tree).strip());
    }
    List<String> answers = askR(Files.write(folder.resolve("cases.tsv"), cases));
    assertThat(answers).hasSameSizeAs(cases).contains("refused");
    for (int at = 0; at < cases.size(); at++) {
      String[] fields = cases.get(at).split("\t", -1);
      Tree given = TreeFiles.parse(fields[1]);
      if (answers.get(at).equals("refused")) {
        assertThatThrownBy(() -> rooted(given, fields[0]), cases.get(at))
            .isInstanceOf(InputException.class);
        continue;
      }
      Tree ours = rooted(given, fields[0]);
      Tree theirs = TreeFiles.parse(answers.get(at));
      if (fields[0].equals("midpoint")) {
        assertThat(Splits.depths(ours)).as(cases.get(at)).isEqualTo(Splits.depths(theirs));
      } else {
        assertThat(Splits.of(ours)).as(cases.get(at)).isEqualTo(Splits.of(theirs));
      }
    }
  }

  private static List<String> askR(Path cases) throws IOException, InterruptedException {
    boolean present;
    try {
      present =
          rscript("-e", "stopifnot(nzchar(system.file(package = 'phytools')))").waitFor() == 0;
    } catch (IOException noR) {
      present = false;
    }
    String message = "This test needs R with ape and phytools: install Debian's r-cran-phytools.";
    assertThat(present || System.getenv("CLADEATLAS_REQUIRE_TOOLS") == null).as(message).isTrue();
    assumeTrue(present, message);
    Process r = rscript("src/test/r/root.R", cases.toString());
    String output = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(r.waitFor()).isZero();
    return output.lines().toList();
  }

  private static Process rscript(String first, String second) throws IOException {
    return new ProcessBuilder("Rscript", first, second).redirectError(Redirect.DISCARD).start();
  }
}
