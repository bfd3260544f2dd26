package org.cladeatlas.core.tree.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.tree.NewickWriter;
import org.cladeatlas.core.tree.Support;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.TreeReader;
import org.cladeatlas.core.tree.TreeReader.Options;
import org.cladeatlas.core.tree.TreeReader.SupportField;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeReaderTest {
  @TempDir Path folder;

  private TreeFiles.Result read(byte[] bytes, int index) throws IOException {
    return TreeFiles.read(Files.write(folder.resolve("tree.any"), bytes), index);
  }

  private static String rewritten(String text) {
    return NewickWriter.write(TreeFiles.parse(text.replace("\\n", "\r\n"))).strip();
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
          (a,(b,a));                                                            | (a,(b,a));
          ('O\\'Brien':1,'5\\'',b);                                             | ('O''Brien':1,'5''',b);
          ('a\\', b',c);                                                         | ('a'', b',c);
          ('a \\','b \\');                                                      | ('a \\','b \\');
          `#NEXUS begin taxa; taxlabels 'O\\'B' c; end; begin trees; tree t=(1,2);` | ('O''B',c);
          `#NEXUS begin trees; translate 1 'O\\'B', 2 c; tree t=(1,2);`          | ('O''B',c);
          1\\n(a,b);                                                             | (a,b);
          `  2  1\\n\\n(a,b);`                                                    | (a,b);
          ((a:0,1,b:1,25):0,05,c:2);                                            | ((a:0.1,b:1.25):0.05,c:2);
          ((a:1,5E-3,b:-0,5)0,95:1,c:2,5):0,0;                                  | ((a:0.0015,b:-0.5)0.95:1,c:2.5):0;
          ((1:0,5,2:0,25)0,9:0,7,3:1,75);                                       | ((1:0.5,2:0.25)0.9:0.7,3:1.75);
          (((a,b)0,95,c)0,7,d);                                                 | (((a,b)0.95,c)0.7,d);
          (((1,2)0,3)0,4);                                                      | (((1,2)0,3)0,4);
          `#NEXUS begin trees; translate 1 a, 2 b, 3 c; tree t=((1:0,2),3:1);`  | ((a:0,b),c:1);
          `#NEXUS begin trees; translate 1 a, 2 b; tree t=(1:0,2,2:1);`         | (a:0.2,b:1);
          ((a:0,1,b:1):0,95:0,01,c:1);                                          | ((a:0.1,b:1)0.95:0.01,c:1);
          ((1:1,2:0):0,3:1);                                                    | ((1:1,2:0):0,3:1);
          ((1:0,2):2,3);                                                        | ((1:0,2):2,3);
          ((1:1,2),3);                                                          | ((1:1,2),3);
          (a:1,'2',b:3);                                                        | (a:1,2,b:3);
          ((a:1,b:1):95:0.01,c:1);                                              | ((a:1,b:1)95:0.01,c:1);
          ((a:1,b:1):0.01:95,c:1);                                              | ((a:1,b:1)95:0.01,c:1);
          ((a:1,b:1):0.01:0.9:1,c:1::0.3);                                      | ((a:1,b:1)0.9:0.01,c:1);
          ((a:1,b:1):0.1[87],c:1)[0.5];                                         | ((a:1,b:1)87:0.1,c:1);
          ((a:1[0],b:1[1]):1[2],c:1[3]);                                        | ((a:1,b:1):1,c:1);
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
          (a,,b);                | a tip has no name
          (a:x,b);               | 'x' is not a branch length
          (a,'b);                | column 4: this quote is never closed
          (a[,b);                | this comment is never closed
          ` `                    | it is empty
          >seq1\\nACGT            | FASTA alignment
          2 4\\na ACGT            | PHYLIP alignment
          name,lat,lon           | a table
          <phyloxml>             | line 1, column 11: this XML is broken or cut short
          <html><p>               | a web page
          <!DOCTYPE a [<!        | ends before its first element
          <beast/>               | the input of BEAST
          {"features":[]}        | GeoJSON
          {"name":"r","children":[]} | version 1 of Auspice
          {"tree":{"name":"r",   | this JSON is broken or cut short
          (a:1,2,b:3);           | '1,2' may be a number with a decimal comma
          ((a,b)0,95,c);         | '0,95' may be a number with a decimal comma
          (a:0,5,b:0.25);        | column 5: '0,5' may be a number with a decimal comma
          ((1:0,7,2:3):1,3:4);   | decimal comma
          ('a\\'b,c:(;           | a backslash before a quote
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
        TreeFiles.parse(
            "(a[&k={1,2},s=\"a,b\"]:[&rate=3]1,b:2[&&NHX:S=x:D=N])[&posterior=0.9,height=1];");
    assertThat(tree.annotations(tree.tipNode(0)))
        .isEqualTo(Map.of("k", "{1,2}", "s", "a,b", "rate", "3"));
    assertThat(tree.annotations(tree.tipNode(1))).isEqualTo(Map.of("S", "x", "D", "N"));
    assertThat(tree.support(0)).isEqualTo("0.9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          :0.1[87]                      | 87     | 0.1
          [87]:0.1                      | 87     | 0.1
          Name:0.1[87]                  | 87     | 0.1
          [&bs=87]:0.1                  | 87     | 0.1
          :0.1[&BS=87,rate=2]           | 87     | 0.1
          :0.1[&&NHX:B=87]              | 87     | 0.1
          Name[&posterior=0.98]:0.1     | 0.98   | 0.1
          [&prob=1,prob_stddev=0]:0.1   | 1      | 0.1
          :95:0.01                      | 95     | 0.01
          :12:0.7                       | 12     | 0.7
          :0.3:0.7                      | 0.3    | 0.7
          :0:0.6                        | 0      | 0.6
          :0.98:2                       | 0.98   | 2
          :100:60.5                     | 100    | 60.5
          :94.3/99:0.1                  | 94.3/99 | 0.1
          :250.5:80                     | 80     | 250.5
          :0.02:0.9                     | 0.9    | 0.02
          '[q1=0.5;pp1=0.99]':0.1       | 0.99   | 0.1
          '[q1=0.5;q2=0.3;q3=0.2]':0.1  | 0.5    | 0.1
          [pp1=0.99;pp2=0.01]:0.1       | 0.99   | 0.1
          Name:0.1[checked in 2020]     | Name   | 0.1
          """)
  void findsSupportAndLength(String branch, String support, double length) {
    Tree tree = TreeFiles.parse("((a:1,b:1)" + branch + ",c:1);");
    assertThat(tree.support(1)).isEqualTo(support);
    assertThat(tree.length(1)).isEqualTo(length);
    assertThat(Support.isIn(tree)).isEqualTo(!support.equals("Name"));
  }

  @Test
  void aConsensusTreesCountsAreItsSupport() {
    String counts = "(((a:200.0,b:200.0):109.0,c:200.0):40.0,d:200.0);";
    Tree tree = TreeFiles.parse(counts);
    assertThat(List.of(tree.support(1), tree.support(2))).containsExactly("20", "54.5");
    assertThat(tree.length(2)).isEqualTo(109);
    assertThat(Support.isIn(TreeFiles.parse(counts.replace("d:200", "d:349")))).isFalse();
  }

  @Test
  void theUserCanSayWhichFieldIsSupport() throws IOException {
    Path file = Files.writeString(folder.resolve("two.nwk"), "((a:1,b:1):0.9:0.8,c:1);");
    assertThat(TreeFiles.read(file, 1).warnings())
        .singleElement()
        .asString()
        .contains("':0.9:0.8', read as support and then length", "--support-field second");
    Tree tree = TreeFiles.read(file, new Options(1, SupportField.SECOND, false, null));
    assertThat(NewickWriter.write(tree)).isEqualTo("((a:1,b:1)0.8:0.9,c:1);\n");
    assertThat(TreeReader.remarks(tree)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (a,b,(c,d));                                    | three branches at its root
          [&U] ((a,b),c);                                 | unrooted, so the root as drawn is arbitrary. --root
          `#NEXUS begin trees; tree t = [&u] ((a,b),c);`  | unrooted
          `#NEXUS begin trees; utree t = ((a,b),c);`      | unrooted
          [&R] (a,b,c);                                   |
          (a,b,c,d);                                      |
          (a,b);(c,d);(e,f)                               | holds 3 trees, and the first was used
          (a,b)\\n(c,d)\\n(e,f)\\n                            | holds 3 trees, and
          (a,b);(c,'d                                     | holds 2 trees, and
          `#NEXUS begin trees; tree * ml=(a,b); tree 'm p'=[&U](a,b,c);` | holds 2 trees ('ml', 'm p')
          2 1\\n(a,b);                                     | line of counts
          (a:0,5,b:1,5);                                  | decimal commas, so '0,5'
          ('a\\'b',c);                                     | was read as a quote
          """)
  void statesEachGuessOnce(String text, @Nullable String notice) throws IOException {
    List<String> warnings =
        read(text.replace("\\n", "\n").getBytes(StandardCharsets.UTF_8), 1).warnings();
    if (notice == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(notice);
    }
  }

  @Test
  void namesOnlyTheFirstOfManyTrees() throws IOException {
    String chain =
        IntStream.range(0, 2000)
            .mapToObj(state -> "tree STATE_" + state + " [&lnP=-1] = [&R] (a[&x=1]:1,b:1);\n")
            .collect(Collectors.joining("", "#NEXUS\nbegin trees;\n", "end;"));
    assertThat(read(chain.getBytes(StandardCharsets.UTF_8), 1).warnings())
        .singleElement()
        .asString()
        .contains("2,000 trees ('STATE_0', ", "'STATE_4' and 1,995 more)");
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
    TreeFiles.Result result =
        read(
            ((marked ? "\uFEFF" : "") + "(Côte,Šibenik);\r\n").getBytes(Charset.forName(charset)),
            1);
    assertThat(result.tree().tipNames()).containsExactly("Côte", "Šibenik");
    assertThat(result.warnings()).hasSize(charset.startsWith("UTF") ? 0 : 1);
  }

  @Test
  void aStrayByteSpoilsNoOtherName() throws IOException {
    List<String> names = IntStream.range(0, 5000).mapToObj(tip -> "Côte中" + tip).toList();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(("(" + String.join(",", names) + ",").getBytes(StandardCharsets.UTF_8));
    bytes.write("Bogotá)é".getBytes(StandardCharsets.ISO_8859_1));
    TreeFiles.Result result = read(bytes.toByteArray(), 1);
    assertThat(result.tree().tipNames().subList(0, 5000)).isEqualTo(names);
    assertThat(result.tree().tipName(5000) + result.tree().label(0)).isEqualTo("Bogotáé");
    assertThat(result.warnings()).singleElement().asString().contains("bytes that are not UTF-8");
  }

  @Test
  void readsGzipByContent() throws IOException {
    Path file = folder.resolve("tree.txt");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("(a,b);".getBytes(StandardCharsets.UTF_8));
    }
    assertThat(TreeFiles.read(file, 1).tree().tipNames()).containsExactly("a", "b");
  }

  @Test
  void aLadderOverflowsNoStack() {
    int tips = 50_000;
    String ladder =
        IntStream.range(1, tips)
            .mapToObj(tip -> ",t" + tip + ")")
            .collect(Collectors.joining("", "(".repeat(tips - 1) + "t0", ";"));
    assertThat(rewritten(ladder)).isEqualTo(ladder);
    assertThat(TreeFiles.parse(ladder).restrictedTo(tip -> tip % 2 == 0).tipCount())
        .isEqualTo(tips / 2);
  }

  @Test
  void refusesMoreThanAMillionTips() {
    String star =
        IntStream.rangeClosed(0, 1_000_000)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(",", "(", ");"));
    assertThatThrownBy(() -> TreeFiles.parse(star)).hasMessageContaining("limit of 1,000,000 tips");
  }
}
