package org.cladeatlas.core.tree.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.tree.NewickWriter;
import org.cladeatlas.core.tree.Remark;
import org.cladeatlas.core.tree.Remark.Topic;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.TreeReader;
import org.cladeatlas.core.tree.TreeReader.Options;
import org.cladeatlas.core.tree.TreeReader.SupportField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** phyloXML, NeXML, Auspice JSON, and the places in NEXUS. */
class TreeFormatsTest {
  static final String PHYLOXML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <phyloxml xmlns="http://www.phyloxml.org">
        <phylogeny rooted="false"><name>newts</name>
          <clade>
            <clade branch_length="0.5"><name>North</name>
              <confidence type="other">3</confidence><confidence type="bootstrap">88</confidence>
              <clade id_source="k"><name>Côte</name><branch_length>1</branch_length>
                <distribution><desc>Coast</desc>
                  <point geodetic_datum="WGS84"><lat>1.5</lat><long>10</long></point>
                  <point geodetic_datum="WGS84"><lat>2</lat><long>-20</long></point>
                </distribution>
              </clade>
              <clade><taxonomy><scientific_name>T. rex</scientific_name></taxonomy>
                <sequence><name>cytb</name><annotation><confidence>1</confidence></annotation></sequence>
                <property ref="a:host">oak</property><property ref="b:host">elm</property>
                <date unit="mya"><value>66</value></date>
              </clade>
            </clade>
            <clade><name><![CDATA[c]]></name><distribution><polygon>
              <point><lat>0</lat><long>178</long></point><point><lat>0</lat><long>-174</long></point>
              <point><lat>4</lat><long>-174</long></point><point><lat>4</lat><long>178</long></point>
            </polygon></distribution></clade>
          </clade>
          <property id_ref="k" ref="x:depth"> 12 </property>
        </phylogeny>
        <phylogeny rooted="true"><name>frogs</name>
          <clade><clade><name>x</name></clade><clade><name>y</name></clade></clade>
        </phylogeny>
      </phyloxml>
      """;

  static final String NEXML =
      """
      <nex:nexml xmlns:nex="http://www.nexml.org/2009">
        <otus id="o">
          <otu id="t1" label="Côte"><meta rel="dwc:Location">
            <meta property="DwC:DecimalLatitude" content="1.5"/>
            <meta property="DwC:DecimalLongitude" content="10"/></meta></otu>
          <otu id="t2"/><otu id="t3"><meta property="ot:originalLabel">c</meta></otu>
        </otus>
        <characters xsi:type="nex:ContinuousCells">
          <format><char id="c1" label="lat"/><char id="c2" label="lon"/></format>
          <matrix><row otu="t2"><cell char="c1" state="3"/><cell char="c2" state="4"/></row></matrix>
        </characters>
        <trees otus="o"><tree id="first">
          <node id="n1" root="true"/><node id="n2" label="95"/><node id="n3" otu="t1" label="other"/>
          <node id="n4" otu="t2" label="b"/><node id="n5" otu="t3"/>
          <rootedge target="n1" length="0.1"/>
          <edge source="n1" target="n2" length="2"/><edge source="n2" target="n3" length="1"/>
          <edge source="n2" target="n4"/><edge source="n1" target="n5" length="3"/>
        </tree></trees>
      </nex:nexml>
      """;

  static final String AUSPICE =
      """
      {"version": "v2", "meta": {"geo_resolutions": [
         {"key": "country", "demes": {"Peru": {"latitude": -10, "longitude": -75}}},
         {"key": "city", "demes": {"Lima": {"latitude": -12, "longitude": -77},
                                   "Cusco": {"latitude": -13.5, "longitude": -72}}}]},
       "tree": {"name": "NODE_0", "node_attrs": {"div": 0, "num_date": {"value": 2019.5}}, "children": [
         {"name": "NODE_1", "node_attrs": {"div": 0.1, "num_date": {"value": 2020}},
          "branch_attrs": {"labels": {"clade": "20A"}, "mutations": {"nuc": ["A1T"]}}, "children": [
           {"name": "Côte", "node_attrs": {"div": 0.3, "num_date": {"value": 2021, "confidence": [1, 2]},
             "country": {"value": "Peru"}, "city": {"value": "Lima"}, "accession": "X1"}},
           {"name": "b", "children": [], "node_attrs": {"div": 0.1, "num_date": {"value": 2020.25},
             "country": {"value": "Peru"}, "city": {"value": "Cusco"}}}]},
         {"name": "c", "node_attrs": {"div": 1, "num_date": {"value": 2022},
           "country": {"value": "Peru"}, "city": {"value": "?"}}}]}}
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("tree.any"), text);
  }

  private static Map<String, String> tip(Tree tree, int tip) {
    return tree.annotations(tree.tipNode(tip));
  }

  private static String place(Tree tree, int tip) {
    return tip(tree, tip).get("latitude") + " " + tip(tree, tip).get("longitude");
  }

  private static List<String> remarks(Tree tree, Topic topic) {
    return TreeReader.remarks(tree).stream()
        .filter(remark -> remark.topic() == topic)
        .map(Remark::text)
        .toList();
  }

  @Test
  void readsPhyloXml() throws IOException {
    Tree tree = TreeFiles.parse(PHYLOXML);
    assertThat(NewickWriter.write(tree)).isEqualTo("((Côte:1,'T. rex')North:0.5,c);\n");
    assertThat(tree.support(1)).isEqualTo("88");
    assertThat(place(tree, 0)).isEqualTo("{1.5,2} {10,-20}");
    assertThat(tip(tree, 0)).containsEntry("depth", "12").containsEntry("distribution", "Coast");
    assertThat(tip(tree, 1))
        .containsAllEntriesOf(Map.of("host", "oak", "b:host", "elm", "date", "66"));
    assertThat(place(tree, 2)).isEqualTo("2 -178");
    assertThat(TreeReader.remarks(tree).toString())
        .contains("2 trees ('newts', 'frogs')", "unrooted", "1 polygon");
    assertThat(TreeFiles.read(file(PHYLOXML), 2).tree().tipNames()).containsExactly("x", "y");
    assertThat(remarks(TreeFiles.parse(PHYLOXML.replace("WGS84", "NAD27")), Topic.PLACES))
        .anyMatch(text -> text.contains("'NAD27'"));
  }

  @Test
  void readsNexml() {
    Tree tree = TreeFiles.parse(NEXML);
    assertThat(NewickWriter.write(tree)).isEqualTo("((Côte:1,b)95:2,c:3):0.1;\n");
    assertThat(List.of(place(tree, 0), place(tree, 1))).containsExactly("1.5 10", "3 4");
    assertThat(TreeReader.remarks(tree)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          source="n1" target="n5" | source="n1" target="n3" | two edges lead to the node 'n3'
          source="n1" target="n5" | source="n1" target="n9" | 'n9', which is missing
          source="n1" target="n2" | source="n4" target="n2" | circle
          source="n1" target="n5" | target="n5"             | no edge joins the nodes 'n1', 'n5'
          length="3"              | length="far"            | 'far' is not a branch length
          id="n5"                 | id="n4"                 | 'n4' is on two nodes
          """)
  void refusesNexmlThatIsNoTree(String right, String wrong, String message) {
    assertThatThrownBy(() -> TreeFiles.parse(NEXML.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsAuspiceAtTheFinestResolution() {
    Tree tree = TreeFiles.parse(AUSPICE);
    assertThat(NewickWriter.write(tree)).isEqualTo("((Côte:0.2,b:0)20A:0.1,c:1)NODE_0;\n");
    assertThat(tip(tree, 0))
        .containsAllEntriesOf(Map.of("num_date", "2021", "city", "Lima", "accession", "X1"));
    assertThat(List.of(place(tree, 0), place(tree, 1), place(tree, 2)))
        .containsExactly("-12 -77", "-13.5 -72", "-10 -75");
    assertThat(remarks(tree, Topic.PLACES))
        .singleElement()
        .asString()
        .contains("2 tips by 'city', 1 tip by 'country'", "--geo-resolution");
  }

  @Test
  void theUserCanChooseAuspicesMeasureAndResolution() throws IOException {
    Path file = file(AUSPICE);
    Tree tree = TreeFiles.read(file, new Options(1, SupportField.AUTO, true, "country"));
    assertThat(NewickWriter.write(tree)).isEqualTo("((Côte:1,b:0.25)20A:0.5,c:2.5)NODE_0;\n");
    assertThat(place(tree, 0)).isEqualTo("-10 -75");
    assertThatThrownBy(() -> TreeFiles.read(file, new Options(1, SupportField.AUTO, true, "town")))
        .hasMessageContaining("'country', 'city'");
  }

  @Test
  void auspicesSubtreesAreSeveralTrees() throws IOException {
    Path file =
        file(
            """
            {"tree": [{"name": "p", "children": [{"name": "a"}, {"name": "b"}]},
                      {"children": [{"name": "c"}, {"name": "d"}], "name": "q"}]}
            """);
    assertThat(TreeFiles.read(file, 1).warnings().toString()).contains("2 trees ('p', 'q')");
    assertThat(TreeFiles.read(file, 2).tree().tipNames()).containsExactly("c", "d");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          format datatype=geographic; matrix a_b 1.5 10 c ? ? d -3 4;                   | 1.5 10
          format datatype=geographic; charlabels long lat; matrix 'a b' 10 1.5 d 4 -3;  | 1.5 10
          format datatype=geographic nolabels; matrix 1.5 10 - - -3 4;                  | 1.5 10
          format datatype=geographic; matrix [x] a_b 1,5 10,0 d -3 4;                   | 1,5 10,0
          format datatype=geographic; matrix a_b 1 10 a_b 7 ? a_b 2 20 d -3 4;                  | {1,2} {10,20}
          format datatype=continuous; charlabels mass lat lon; matrix a_b 7 1 2 d 8 -3 4; | 1 2
          """)
  void readsPlacesFromANexusBlockBeforeOrAfterTheTrees(String commands, String first) {
    String taxa = "#NEXUS begin taxa; taxlabels 'a b'[&host=oak,!color=#f00] c d; end;";
    String block = "begin characters; " + commands + " end;";
    String trees = "begin trees; tree one=((1,2),3); tree two=(1,(2,3)); end;";
    for (String text : List.of(taxa + block + trees, taxa + trees + block)) {
      Tree tree = TreeFiles.parse(text);
      assertThat(List.of(place(tree, 0), place(tree, 1), place(tree, 2)))
          .containsExactly(first, "null null", "-3 4");
      assertThat(tip(tree, 0)).containsEntry("host", "oak").doesNotContainKey("!color");
    }
  }

  @Test
  void aShortRowOfCoordinatesShiftsNoOther() {
    Tree tree =
        TreeFiles.parse(
            "#NEXUS begin data; format datatype=geographic; matrix\na 1\nb 3 4; end;"
                + " begin trees; tree t=(a,b);");
    assertThat(tree.tipAnnotationNames()).isEmpty();
    assertThat(remarks(tree, Topic.BROKEN_PLACES))
        .singleElement()
        .asString()
        .contains("line 3, column 1: the longitude of 'a' should stand here, not 'b'");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void eachFormatIsReadGzippedInEachEncoding(String charset, boolean marked) throws IOException {
    for (String text : List.of(PHYLOXML, NEXML, AUSPICE)) {
      Path file = folder.resolve("tree.nwk");
      String saved = (marked ? "\uFEFF" : "") + ("\n" + text).replace("\n", "\r\n");
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
        out.write(saved.getBytes(Charset.forName(charset)));
      }
      assertThat(TreeFiles.read(file, 1).tree().tipName(0)).isEqualTo("Côte");
      assertThat(TreeFiles.parse(saved).tipName(0)).isEqualTo("Côte");
    }
  }

  @Test
  void xmlMayDeclareACodePage() throws IOException {
    String text = "<?xml version='1.0' encoding='KOI8-R'?>" + NEXML.replace("Côte", "Волга");
    TreeFiles.Result read =
        TreeFiles.read(Files.write(folder.resolve("t"), text.getBytes("KOI8-R")), 1);
    assertThat(read.tree().tipName(0)).isEqualTo("Волга");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void xmlResolvesNoEntityAndReadsNoDtd() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "leaked");
    String body = PHYLOXML.substring(PHYLOXML.indexOf("<phyloxml"));
    for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'leaked'")) {
      String text =
          "<!DOCTYPE phyloxml [<!ENTITY e " + entity + ">]>" + body.replace("Côte", "&e;");
      assertThatThrownBy(() -> TreeFiles.parse(text))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("DOCTYPE")
          .hasMessageNotContaining("leaked");
    }
    // That file is no DTD, so reading it would fail.
    assertThat(
            TreeFiles.parse("<!DOCTYPE phyloxml SYSTEM '" + other.toUri() + "'>" + body).tipCount())
        .isEqualTo(3);
  }

  @Test
  void limitsHoldInEachFormat() {
    Map.of(
            "<phyloxml><phylogeny><clade>" + "<clade id_source='a'/>".repeat(1_000_001),
            "1,000,000 tips",
            "{\"tree\":{\"children\":[" + "{\"name\":\"a\"},".repeat(1_000_001),
            "1,000,000 tips",
            IntStream.rangeClosed(0, 1_000_000)
                .mapToObj(id -> "<node id='" + id + "'/>")
                .collect(Collectors.joining("", "<nexml><trees><tree>", "</tree></trees></nexml>")),
            "1,000,000 tips",
            "<phyloxml>" + "<x>".repeat(2000),
            "1,000 levels",
            "<nexml><otus><otu>" + "<meta>".repeat(2000),
            "1,000 levels",
            "{\"meta\":" + "[".repeat(2000),
            "1,000 levels",
            "<nexml a='" + "x".repeat(17_000_000),
            "16 MB",
            AUSPICE.replace("Côte", "x".repeat(10_001)),
            "10,000 characters")
        .forEach(
            (text, limit) ->
                assertThatThrownBy(() -> TreeFiles.parse(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(limit));
  }

  @ParameterizedTest
  @CsvSource({
    "phyloxml-distribution.xml,1,4",
    "phyloxml-examples.xml,14,3",
    "nexml-trees.xml,2,5",
    "nexml-treebase.xml,1,52"
  })
  void readsEveryTreeOfThePublishedExamples(String name, int trees, int tipsOfFirst) {
    Path file =
        Path.of(System.getProperty("cladeatlas.root", ".."), "../shared/data/formats", name);
    assumeTrue(Files.exists(file), "The published examples are not in ../shared/data.");
    assertThat(TreeFiles.read(file, 1).tree().tipCount()).isEqualTo(tipsOfFirst);
    for (int index = 2; index <= trees; index++) {
      assertThat(TreeFiles.read(file, index).tree().tipCount()).isGreaterThan(2);
    }
    assertThatThrownBy(() -> TreeFiles.read(file, trees + 1))
        .hasMessageContaining("holds " + trees + " tree");
  }
}
