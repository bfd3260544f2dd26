package org.cladeatlas.core.tree.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.tree.NewickWriter;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeEditsTest {
  private static TreeEdits.Result edit(
      String tree, @Nullable String root, @Nullable String clade, @Nullable String drop) {
    return new TreeEdits(root, clade, drop).applyTo(TreeFiles.parse(tree));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (((a:2,b:1)70:1,c:1)90:2,d:1,e:1); | a        |      |     | (a:1,(b:1,(c:1,(d:1,e:1)90:2)70:1):1); |
          (((a,b)70,c)90,d,e);               | e,d,c    |      |     | ((a,b)70,(c,(d,e)90)70);    |
          ((a:1,b:1)80:1,(c:1,d:1):3);       | a        |      |     | (a:0.5,(b:1,(c:1,d:1)80:4):0.5); |
          ((a:1,b:1)80:1,(c:1,d:1):3);       | c,d      |      |     | ((a:1,b:1)80:1,(c:1,d:1):3); |
          ((a,b)80,c)100;                    | a        |      |     | (a,(b,c));                  |
          (((a,b)AB,c)ABC,(d,e)DE)All;       | a        |      |     | (a,(b,(c,(d,e)DE)))All;     | 2 named groups
          (((a,b)AB,c)ABC,(d,e)DE)All;       | AB       |      |     | ((a,b)AB,(c,(d,e)DE))All;   | 'ABC'
          (((((a,b)70),c),d,e));             | a        |      |     | ((a,(b,(c,(d,e))70)));      |
          (a:1,b:1,c:1,d:1);                 | a,c      |      |     | ((a:1,c:1):0,(b:1,d:1):0);  | polytomy
          ((a:1,b:1)90:1,c:8,d:1);           | Midpoint |      |     | (c:5,((a:1,b:1)90:1,d:1):3); |
          ((a:1,b)90:1,c:8);                 | midpoint |      |     | (c:5,(a:1,b)90:4);          | 1 missing length
          (((a,b)70,c)90,d,e);               |          | a,c  |     | ((a,b)70,c)90;              |
          (((a,b)70,c)90,d,e);               |          | a,e  | d   | (((a,b)70,c)90,e);          | the whole tree
          (((a,b)70,c)90,d,e);               | a        | c,d  | e,a | (c,(d)90)70;                |
          (((a,b)AB,c)X,d,e);                |          | X    | b   | ((a)AB,c)X;                 |
          (((a,b)AB,c)X,d,e);                |          |      | AB  | ((c)X,d,e);                 |
          (a_b,'c d',e,f);                   |          |      | `A b, c_d,` | (e,f);              |
          ('a, b',a,b,'c,d',e);              |          |      | `a, b,c,d` | (a,b,e);             |
          ('a,b',a,b,e);                     |          |      | `'a',"b"` | ('a,b',e);            |
          (a_b,'a b',e);                     |          |      | a b | (a_b,e);                    |
          (a,(a,b),e);                       |          |      | a   | ((b),e);                    | 2 times
          (midpoint,b,c);                    | 'midpoint' |    |     | (midpoint,(b,c));           |
          (@a,b,c);                          |          |      | @a  | (b,c);                      |
          """)
  void edits(
      String tree,
      @Nullable String root,
      @Nullable String clade,
      @Nullable String drop,
      String expected,
      @Nullable String notice) {
    TreeEdits.Result result = edit(tree, root, clade, drop);
    assertThat(NewickWriter.write(result.tree()).strip()).isEqualTo(expected);
    assertThat(result.whole().tipCount()).isEqualTo(TreeFiles.parse(tree).tipCount());
    if (notice == null) {
      assertThat(result.warnings()).isEmpty();
    } else {
      assertThat(result.warnings()).singleElement().asString().contains(notice);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Bufo_bufa  |           |          | --root: the tree has no tip 'Bufo_bufa'. Did you mean 'Bufo_bufo'?
                     | Rana,Hila |          | --clade: the tree has no tip 'Hila'. Did you mean 'Hyla'?
                     |           | Xenopus  | --drop: the tree has no tip 'Xenopus'. Its tips are 'Bufo_bufo',
                     |           | #12      | no tip '#12'
          midpiont   |           |          | midpoint
                     |           | A B      | could be 'a_b', 'a b'
          Hyla,Rana  |           |          | not monophyletic, wherever the root is put. The smallest clade that could hold it also holds 'Bufo_bufo'.
          All        |           |          | every tip
          midpoint   |           |          | needs branch lengths
          `,`        |           |          | names no tip
                     | Hyla      |          | only the tip 'Hyla'
                     | a_b,a b   | a_b      | leaves 1 tip
                     |           | @no/such | no such file
          """)
  void saysWhatIsWrong(
      @Nullable String root, @Nullable String clade, @Nullable String drop, String message) {
    assertThatThrownBy(() -> edit("((Bufo_bufo,Hyla),(Rana,(a_b,'a b')))All;", root, clade, drop))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void annotatedSupportStaysOnItsBranchAndTipsKeepTheirs() {
    Tree tree =
        edit("(((a[&x=1],b)AB[&posterior=0.7],c)[&posterior=0.9],d,e);", "a", null, null).tree();
    Map<String, String> support =
        IntStream.range(1, tree.nodeCount())
            .filter(node -> !tree.isTip(node))
            .boxed()
            .collect(
                Collectors.toMap(node -> Splits.tipsUnder(tree, node).toString(), tree::support));
    assertThat(support).isEqualTo(Map.of("[b, c, d, e]", "", "[c, d, e]", "0.7", "[d, e]", "0.9"));
    assertThat(tree.annotations(tree.tipNode(0))).isEqualTo(Map.of("x", "1"));
  }

  @Test
  void readsNamesFromAFile(@TempDir Path folder) throws IOException {
    String text = "\uFEFF# doubtful, to check\r\nCôte d'Or\r\n\r\n\"b, c\"\r\nd, e\r\n";
    Path list = Files.write(folder.resolve("tips.txt"), text.getBytes(StandardCharsets.UTF_16LE));
    assertThat(edit("('Côte_d''Or','b, c',d,e,f,g);", null, null, "@" + list).tree().tipNames())
        .containsExactly("f", "g");
  }

  @Test
  void collapsesEachLargestCladeThatAgrees() {
    Tree tree =
        TreeFiles.parse(
            "((((a[&k=1,m=1]:1,b[&k=1,m=2]:2):1,c[&k=1]:1)99:1,d:1)80:1,(e:1,f:1):1,(g,h),(i,j));");
    Collapse collapse = new Collapse(tree, List.of("x", "x", "x", "y", "x", "x", "", "", "y", "y"));
    assertThat(NewickWriter.write(collapse.tree()))
        .isEqualTo("(('x #1 (3 tips)':4,d:1)80:1,'x #2 (2 tips)':2,(g,h),'y (2 tips)');\n");
    assertThat(IntStream.range(0, 10).map(collapse::tipFor))
        .containsExactly(0, 0, 0, 1, 2, 2, 3, 4, 5, 5);
    assertThat(collapse.tree().annotations(collapse.tree().tipNode(0)))
        .isEqualTo(Map.of("k", "1", Collapse.COUNT, "3"));
  }

  @Test
  void aCollapsedTipTakesNoOtherTipsName() {
    Tree tree = TreeFiles.parse("((a,b),'x (2 tips)');");
    assertThat(new Collapse(tree, List.of("x", "x", "")).tree().tipNames()).doesNotHaveDuplicates();
    assertThatThrownBy(() -> new Collapse(tree, List.of("x", "x", "x")))
        .hasMessageContaining("every tip has the value 'x'");
  }

  @Test
  void aLadderOverflowsNoStack() {
    int tips = 10_000;
    StringBuilder rungs = new StringBuilder("(".repeat(tips - 1)).append("t0");
    IntStream.range(1, tips).forEach(tip -> rungs.append(":1,t").append(tip).append(":1)"));
    String ladder = rungs.toString();
    assertThat(edit(ladder, "midpoint", null, null).tree().tipCount()).isEqualTo(tips);
    Tree tree = edit(ladder, "t0", "t2,t9999", "t5").tree();
    assertThat(tree.tipCount()).isEqualTo(tips - 3);
    List<String> values =
        tree.tipNames().stream().map(name -> name.equals("t2") ? "" : "x").toList();
    assertThat(new Collapse(tree, values).tree().tipCount()).isEqualTo(2);
  }
}
