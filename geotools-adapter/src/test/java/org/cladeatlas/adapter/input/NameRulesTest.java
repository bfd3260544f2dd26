package org.cladeatlas.adapter.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cladeatlas.adapter.input.Fixtures.TREE;
import static org.cladeatlas.adapter.input.Fixtures.sitesOf;
import static org.cladeatlas.adapter.input.Fixtures.warningsOf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameRulesTest extends InFolder {
  /** The k-th name is at x = k. */
  private Samples pair(String tips, String names, String... options) throws IOException {
    List<String> rows = List.of(names.split(","));
    return make.readLines(
        Stream.of(tips.split(",")).collect(Collectors.joining("','", "('", "');")),
        IntStream.range(0, rows.size())
            .mapToObj(at -> rows.get(at) + ",50," + at)
            .collect(Collectors.joining("~", "name,lat,lon~", "")),
        options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      103_05,95_12B,same; 103-05,95-12B,same; ignoring punctuation
      A_x_1,B_y_2,Cote; A|x|1,B|y|2,Côte; ignoring punctuation and accents
      Homo_sapiens_ott770315,Pan_ott41,Gorilla; Homo sapiens,Pan,Gorilla; '_ott' number of the tips'
      a_scaffolds,b_scaffolds,c_scaffolds; a,b,c; file ending of the tips'
      a,b,c; a.fasta,b.fasta,c; file ending of the sites'
      a_S1_L001,b_S22_L001,c_S3_L002; a,b,c; '_S#_L#'
      x,y,z; pop_x,pop_y,pop_z; the start 'pop_' of the sites'
      Akan [akan1250][aka]-l-,Ewe [ewee1241],Ga (Accra) [gaaa1244]; Akan,Ewe,Ga (Accra); dropping the part in brackets
      Akan [akan1250],Ewe [ewee1241],Ga [gaaa1244]; akan1250,ewee1241,gaaa1244; keeping the part in brackets
      AB1_Bufo_bufo,XY22_Rana,Z3_Hyla_arborea; Bufo bufo,Rana,Hyla arborea; dropping the first 1 word
      A/x/1|EPI_1|2020,B/y/2|EPI_2|2021,C|EPI_3|2019; EPI_1,EPI_2,EPI_3; keeping field 2
      ab,cd,ef; abcontigs,cdcontigs,efcontigs; the ending 'contigs' of the sites'
      Alpha_one,Beta_two,Gamma_three; Alpha_,Beta_t,Gamma_; first 6 characters
      X101,X205,X317; 101,205,317; the start 'X'
      data/ab.aln,data/cd.aln,data/ef.aln; ab,cd,ef; the start 'data/' and the ending '.aln'
      Phyllomedusa_bicolor,Agalychnis_lemur,Hyla; Phyllomedusa_b,Agalychnis_lem,Hyla; first 14 characters of the tips'
      Phyllomedu,Agalychnis,Hyla; Phyllomedusa bicolor,Agalychnis lemur,Hyla; first 10 characters of the sites'
      """)
  void oneRulePairsThemAndIsStated(String tips, String names, String rule) throws IOException {
    Samples samples = pair(tips, names);
    List<String> each = List.of(tips.split(","));
    assertThat(sitesOf(samples))
        .containsExactly(each.get(0) + " 0 50", each.get(1) + " 1 50", each.get(2) + " 2 50");
    assertThat(samples.warnings()).singleElement().asString().contains(rule, "--plain-names");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      t1,t2,t3; 1,2,3
      1,2,3; pop1,pop2,pop3
      t1,t2,t3; 3,1,2
      a_1,a_2,b_1,b_2,c_1; a,b,c
      0101,0102; 101,102
      1_23,4_56; 12_3,45_6
      specimen10,specimen20; specimen1,specimen2
      a_b,b_c,c_a; a,b,c
      Bufo_bufo,Rana_arvalis; Bufo viridis,Rana temporaria
      """)
  void noRuleIsForced(String tips, String names) {
    assertThatThrownBy(() -> pair(tips, names)).hasMessageContaining("no tip matches");
  }

  @Test
  void aRuleNeverTakesAPlainMatchOrAFewLookAlikes() throws IOException {
    Samples samples = pair("a,b,c,a_2,Bufo_bufo_spinosus,x-1,x.1", "a,b,c,Bufo bufo,x+1");
    assertThat(samples.tree().tipNames()).containsExactly("a", "b", "c");
    assertThatThrownBy(() -> pair("a-1,b-1", "a_1,b_1", "plain-names", ""))
        .hasMessageContaining("no tip matches");
  }

  @Test
  void theDecoratedColumnIsFoundAmongOthers() throws IOException {
    Samples samples =
        make.readLines("(a_1,b_2,c_3);", "n,id,lat,lon~1,c-3,50,3~2,a-1,50,1~3,b-2,50,2");
    assertThat(sitesOf(samples)).containsExactly("c_3 3 50", "a_1 1 50", "b_2 2 50");
  }

  @Test
  void aNameInTwoColumnsIsPreferredToItsGenus() throws IOException {
    String lines = "genus,species,note,lat,lon~Aa,bb,,50,1~Aa,zz,,50,9~Cc,dd,x,50,2~Ee,ff,,50,3";
    Samples samples = make.readLines("(Aa_bb,Cc_dd,Ee_ff);", lines);
    assertThat(sitesOf(samples)).containsExactly("Aa_bb 1 50", "Cc_dd 2 50", "Ee_ff 3 50");
    assertThat(warningsOf(samples)).contains("'{genus} {species}'; --name-field");
    assertThat(make.readLines("('Aa:bb','Cc:dd','Ee:ff');", lines).sites()).hasSize(3);
    assertThat(
            make.readLines("(a_1,b_1,c_1);", "id,note,lat,lon~a-1,,50,1~b-1,,50,2~c-1,x,50,3")
                .sites())
        .hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ab-1~cd-2~ef-3", "ab_1~cd_2~ef_3.fasta", "x|ab 1~y|cd 2~z|ef 3", "ab~cd~ef"})
  void namesAreFoundFarDownALongTable(String names) throws IOException {
    String others =
        IntStream.range(0, 21_000)
            .mapToObj(row -> "other" + row + ",1,1~")
            .collect(Collectors.joining());
    Samples samples =
        make.readLines(
            "(ab_1,cd_2,ef_3);", "id,lat,lon~" + others + (names + "~").replace("~", ",50,10~"));
    assertThat(samples.unmatchedTips()).isEmpty();
  }

  @Test
  void theErrorOffersNamesAndNoCoordinates() {
    assertThatThrownBy(() -> make.readLines(TREE, "lat,lon,depth,name~1.5,2.5,7,x~3.5,4.5,8,y"))
        .hasMessageContaining("column 'name' has 'x', 'y'")
        .hasMessageNotContainingAny("1.5", "2.5", "depth");
  }

  @Test
  void anInnerNodeWithASiteGainsATip() throws IOException {
    String lines = "id,lat,lon~a,50,1~b,50,2~c,50,3";
    Samples samples = make.readLines("((a1,a2)a,(b,c));", lines);
    assertThat(sitesOf(samples)).containsExactly("a 1 50", "b 2 50", "c 3 50");
    assertThat(warningsOf(samples)).contains("1 inner node", "'a'", "--no-inner-sites");
    Tree both = make.readLines("((a1:1,a2:1)a:2,(b:1,c:1):1);", lines + "~a2,50,4").tree();
    assertThat(both.tipNames()).containsExactly("a", "a2", "b", "c");
    assertThat(both.length(both.tipNode(0))).isZero();
    assertThat(both.parent(both.tipNode(0))).isEqualTo(both.parent(both.tipNode(1)));
    assertThat(make.readLines("((a1,a2)a,(b,c));", lines, "no-inner-sites", "").unmatchedSites())
        .containsExactly("a");
  }

  @Test
  void supportValuesAndFamiliesAreNoSites() throws IOException {
    assertThat(make.readLines("((a,b)95,c);", "id,lat,lon~a,50,1~b,50,2~95,50,3").unmatchedSites())
        .containsExactly("95");
    Samples samples = make.readLines("((a,x)F,(b,y)G);", "family,id,lat,lon~F,a,50,1~G,b,50,2");
    assertThat(samples.tree().tipNames()).containsExactly("a", "b");
  }

  @Test
  void decoratedLanguagesAboveTheirDialects() throws IOException {
    String tree =
        "(('N [nort1]','S [sout1]')'Akan [akan1]',('E [east1]')'Ewe [ewee1]','Ga [gaaa1]')'Kwa [kwaa1]';";
    assertThat(
            make.readLines(tree, "code,lat,lon~akan1,50,1~ewee1,50,2~gaaa1,50,3").tree().tipNames())
        .containsExactly("Akan [akan1]", "Ewe [ewee1]", "Ga [gaaa1]");
  }

  @Test
  void aNameOnTwoTipsIsRefusedOnlyWhereItIsDrawn() throws IOException {
    String lines = "id,lat,lon~a,50,1~b,50,2";
    assertThat(make.readLines("(a,b,x,x);", lines).unmatchedTips()).containsExactly("x", "x");
    assertThatThrownBy(() -> make.readLines("(a,b,a);", lines))
        .hasMessageContaining("'a' occurs twice");
    assertThatThrownBy(() -> make.readLines("(a,b,x,x);", lines, "keep-unplaced", ""))
        .hasMessageContaining("'x' occurs twice");
  }

  @Test
  void unplacedTipsAreKeptWithTheirRows() throws IOException {
    Samples samples =
        make.readLines("(x,a,y,b);", "id,lat,lon~a,50,1~b,50,2~y,NA,", "keep-unplaced", "");
    assertThat(samples.tree().tipNames()).containsExactly("x", "a", "y", "b");
    assertThat(sitesOf(samples)).containsExactly("a 1 50", "b 2 50");
    assertThat(samples.unmatchedTips()).containsExactly("x", "y");
    assertThat(samples.unplacedValues().get(2)).containsExactly("y", "NA", null);
    assertThat(warningsOf(samples)).contains("No leader is drawn for 2 tips");
  }

  @Test
  void sitesOfTipsThatWereCutAwayArePassedOver() throws IOException {
    Path file = make.lines("s.csv", "id,lat,lon~ab,50,1~b-1,50,2~AB,50,3~c-1,50,4~stray,50,5");
    Samples samples =
        new SampleReader(
                TreeFiles.parse("(ab,b_1);"),
                TreeFiles.parse("(ab,b_1,AB,c_1);"),
                Fixtures.options(Map.of()),
                Monitor.NONE)
            .read(file);
    assertThat(sitesOf(samples)).containsExactly("ab 1 50", "b_1 2 50");
    assertThat(samples.unmatchedSites()).containsExactly("stray");
  }
}
