package org.cladeatlas.core.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.cladeatlas.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeReaderTest {
  @TempDir Path folder;

  private TreeReader.Result read(byte[] bytes, int index) throws IOException {
    return TreeReader.read(Files.write(folder.resolve("tree.any"), bytes), index);
  }

  private static String rewritten(String text) {
    return NewickWriter.write(TreeReader.parse(text.replace("\\n", "\r\n"))).strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `#nexus BEGIN\\nTrees;TREE\\n* t=[&U]\\n(a,b);END;`                    | (a,b);
          `#NEXUS begin trees; translate 0 a, 1 'b c', 2 clade; tree t=(0,1)2;` | (a,'b c')clade;
          `#NEXUS begin trees; translate\\n1 a,\\n2 b\\n;tree t=((1,2)1,c)2;`     | ((a,b)1,c)2;
          `#NEXUS begin taxa; taxlabels a b; end; begin trees; tree t=(2,1);`   | (b,a);
          `#NEXUS begin data; matrix a 01(01) b 1; end; begin trees; tree t=(a,b);` | (a,b);
          [x[y]](a[&k={1,2},s="a,]b"]:[c]1[d],b:2[&&NHX:S=x])[&r=1];            | (a:1,b:2);
          ('a:,;()[]','it''s',Ålesund,中文,two words,"x y");                     | ('a:,;()[]','it''s',Ålesund,中文,'two words','x y');
          ((a,b)94.3/99:1,c)007;                                                | ((a,b)94.3/99:1,c)007;
          (a:1E-5,b,c:-0.5,d:);                                                 | (a:0.00001,b,c:-0.5,d);
          (a,b,((c)),(d,e,f,g));                                                | (a,b,((c)),(d,e,f,g));
          (alp\\nha:0.1\\n25,\\nb)                                                | (alpha:0.125,b);
          """)
  void readsWhatProgramsWrite(String text, String expected) {
    assertThat(rewritten(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ((a,b),\\nc;            | line 2, column 2: unbalanced brackets
          (a,b));                | line 1, column 6: unbalanced brackets
          (a,b),c);              | column 6: unbalanced brackets
          (a,(b,a));             | column 7: the tip 'a' occurs twice
          (a,,b);                | a tip has no name
          (a:x,b);               | 'x' is not a branch length
          (a,'b);                | column 4: this quote is never closed
          (a[,b);                | this comment is never closed
          ` `                    | it is empty
          >seq1\\nACGT            | FASTA alignment
          2 4\\na ACGT            | PHYLIP alignment
          name,lat,lon           | a table
          <phyloxml>             | XML
          `#NEXUS begin data; matrix a ACGT; end;` | holds an alignment but no tree
          """)
  void saysWhatIsWrongAndWhere(String text, String message) {
    assertThatThrownBy(() -> rewritten(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void keepsTipAnnotationsAndSupport() {
    Tree tree =
        TreeReader.parse(
            "(a[&k={1,2},s=\"a,b\"]:[&rate=3]1,b:2[&&NHX:S=x:D=N])[&posterior=0.9,height=1];");
    assertThat(tree.annotations(tree.tipNode(0)))
        .isEqualTo(Map.of("k", "{1,2}", "s", "a,b", "rate", "3"));
    assertThat(tree.annotations(tree.tipNode(1))).isEqualTo(Map.of("S", "x", "D", "N"));
    assertThat(tree.support(0)).isEqualTo("0.9");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a,b);\n(c,d);\n(broken",
        "#NEXUS begin trees; tree x=('a',b); tree 'y;'=(c,d); tree z=(broken"
      })
  void picksOneOfSeveralTreesWithoutParsingTheRest(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    assertThat(read(bytes, 1).tree().tipNames()).containsExactly("a", "b");
    assertThat(read(bytes, 1).warnings()).singleElement().asString().contains("--tree-index");
    assertThat(read(bytes, 2).tree().tipNames()).containsExactly("c", "d");
    assertThatThrownBy(() -> read(bytes, 4)).hasMessageContaining("holds 3 trees");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsEachEncoding(String charset, boolean marked) throws IOException {
    TreeReader.Result result =
        read(
            ((marked ? "\uFEFF" : "") + "(Côte,Šibenik);\r\n").getBytes(Charset.forName(charset)),
            1);
    assertThat(result.tree().tipNames()).containsExactly("Côte", "Šibenik");
    assertThat(result.warnings()).hasSize(charset.startsWith("UTF") ? 0 : 1);
  }

  @Test
  void readsGzipByContent() throws IOException {
    Path file = folder.resolve("tree.txt");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("(a,b);".getBytes(StandardCharsets.UTF_8));
    }
    assertThat(TreeReader.read(file, 1).tree().tipNames()).containsExactly("a", "b");
  }

  @Test
  void aLadderOverflowsNoStack() {
    int tips = 50_000;
    String ladder =
        IntStream.range(1, tips)
            .mapToObj(tip -> ",t" + tip + ")")
            .collect(Collectors.joining("", "(".repeat(tips - 1) + "t0", ";"));
    assertThat(rewritten(ladder)).isEqualTo(ladder);
    assertThat(TreeReader.parse(ladder).restrictedTo(tip -> tip % 2 == 0).tipCount())
        .isEqualTo(tips / 2);
  }

  @Test
  void refusesMoreThanAMillionTips() {
    String star =
        IntStream.rangeClosed(0, 1_000_000)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(",", "(", ");"));
    assertThatThrownBy(() -> TreeReader.parse(star))
        .hasMessageContaining("limit of 1,000,000 tips");
  }
}
