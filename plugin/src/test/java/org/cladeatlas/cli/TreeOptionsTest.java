package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.Workbench;
import org.cladeatlas.Workbench.Run;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tree's formats and edits, from the command line to the files. */
class TreeOptionsTest {
  private static final String UNROOTED = "(((a:1,b:1)70:1,out:9)90:1,c:1,(d:1,e:1)60:1);";
  private static final String SITES =
      """
      id,lat,lon,group,host
      a,10,20,North,oak
      b,10,20,North ,elm
      c,11,22,NA,oak
      d,12,21,South,oak
      e,13,24,South,elm
      """;

  @TempDir Path folder;

  private Run map(String tree, boolean withSites, String... options) throws IOException {
    Path treeFile = Files.writeString(folder.resolve("tree"), tree);
    Path sites = Files.writeString(folder.resolve("sites.csv"), SITES);
    return Cli.run(
        Stream.of(
                List.of("map", "--quiet", "--figures=none", "--overwrite", "--basemap=none"),
                List.of("--tree", treeFile, "--out", folder.resolve("out")),
                withSites ? List.of("--sites", sites) : List.of(),
                List.of(options))
            .flatMap(List::stream)
            .toArray());
  }

  private String reported(String key) throws IOException {
    return String.valueOf(Workbench.report(folder.resolve("out")).get(key));
  }

  private Tree drawn() {
    return TreeFiles.read(folder.resolve("out/tree.nwk"), 1).tree();
  }

  private List<String> sites(String expression) throws SQLException {
    return Workbench.query(
        folder.resolve("out/atlas.gpkg"),
        "SELECT DISTINCT " + expression + " FROM sites ORDER BY 1");
  }

  @Test
  void anOutgroupNeedsNoSiteAndEndsTheNoticeOnTheRoot() throws IOException {
    map(UNROOTED, true).succeeded();
    assertThat(reported("warnings")).contains("arbitrary", "--root");

    map(UNROOTED, true, "--root", "out").succeeded();
    assertThat(reported("warnings")).doesNotContain("arbitrary");
    Tree tree = drawn();
    assertThat(tree.children(0)).hasSize(2);
    for (int child : tree.children(0)) {
      assertThat(tree.support(child)).isEqualTo(tree.tipCount(child) == 2 ? "70" : "90");
    }
  }

  @Test
  void theSitesOfTipsLeftOutAreNoSurprise() throws IOException {
    map(UNROOTED, true, "--root=out", "--clade=c,e", "--drop=d", "--strict").succeeded();
    assertThat(drawn().tipNames()).containsExactlyInAnyOrder("c", "e");
    assertThat(reported("unmatched_sites")).isEqualTo("[]");
  }

  @Test
  void aCollapsedTipHasAllItsCladesSites() throws IOException, SQLException {
    map(UNROOTED, true, "--root=out", "--collapse-by=Group").succeeded();
    assertThat(sites("tip || '|' || original_tips || '|' || ifnull(host, '')"))
        .containsExactly(
            "North (2 tips)|a, b|", "South (2 tips)|d|oak", "South (2 tips)|e|elm", "c|c|oak");
    assertThat(reported("warnings")).contains("5 tips became 3 tips");
  }

  @Test
  void aCollapsedTipsMarkerCountsTheTipsThatWereSampledThere() throws IOException, SQLException {
    map(UNROOTED, true, "--root=out", "--collapse-by=Group").succeeded();
    assertThat(
            sites(
                "original_tips || '|' || shared || '|' || (size > (SELECT min(size) FROM sites WHERE drawing = 0))"))
        .contains("a, b|2|1", "c|1|0", "d|1|0", "e|1|0");
  }

  @ParameterizedTest
  @CsvSource({
    "NA, NA, EU, 3",
    "NA, NA, Europe, 4",
    "not applicable, not applicable, vole, 4",
    "TRUE, true, False, 3"
  })
  void collapsingReadsValuesAsColouringDoes(String first, String second, String other, int tips)
      throws IOException {
    map(
            "((a[&k=%s],b[&k=%s]),(c[&k=%s],d));".formatted(first, second, other),
            true,
            "--collapse-by=k")
        .succeeded();
    assertThat(drawn().tipCount()).isEqualTo(tips);
  }

  @Test
  void collapsesByAnAnnotation() throws IOException {
    map("((a[&k=x],b[&k=x]),(c[&k=x],d[&k=y]));", true, "--collapse-by=k").succeeded();
    assertThat(drawn().tipNames()).containsExactlyInAnyOrder("x (2 tips)", "c", "d");
  }

  @Test
  void keptTipsWithoutASiteCollapseToo() throws IOException {
    String tree = "(((a[&k=x],p[&k=x]),(q[&k=y],r[&k=y])),(c,s));";
    map(tree, true, "--collapse-by=k", "--keep-unplaced").succeeded();
    assertThat(drawn().tipNames()).containsExactlyInAnyOrder("x (2 tips)", "y (2 tips)", "c", "s");
  }

  @Test
  void aMisspeltTipOrColumnGetsItsNearMiss() throws IOException {
    assertThat(map(UNROOTED, true, "--root=oat").err()).contains("Did you mean 'out'?");
    assertThat(map(UNROOTED, true, "--collapse-by=grop").err()).contains("Did you mean 'group'?");
    assertThat(folder.resolve("out/atlas.gpkg")).doesNotExist();
  }

  @Test
  void saysSoWhenThereIsNoSupportToShow() throws IOException, SQLException {
    map("((a,b)AB,c);", true, "--support", "--support-dots=70").succeeded();
    assertThat(reported("warnings"))
        .contains("no support values", "only the names of clades", "--support-dots marks nothing");
    map("((a:1,b:1):0.1[87],c:1);", true, "--support").succeeded();
    assertThat(reported("warnings")).doesNotContain("support");
    assertThat(Workbench.query(folder.resolve("out/atlas.gpkg"), "SELECT text FROM tree"))
        .contains("87");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        #NEXUS begin trees; tree t=(a,b); end;
        begin characters; format datatype=geographic; matrix a 1 10 a 2 12 b -3 11; end;
        """,
        """
        <phyloxml><phylogeny><clade>
        <clade><name>a</name><distribution><point><lat>1</lat><long>10</long></point>
          <point><lat>2</lat><long>12</long></point></distribution></clade>
        <clade><name>b</name><distribution><point><lat>-3</lat><long>11</long></point></distribution>
        </clade></clade></phylogeny></phyloxml>
        """
      })
  void aTreesOwnCoordinatesAreTheSitesWithNoFlag(String tree) throws IOException {
    map(tree, false, "--crs=EPSG:4326").succeeded();
    assertThat(DataUtilities.list(CladeAtlas.readLayer(folder.resolve("out/atlas.gpkg"), "sites")))
        .extracting(site -> site.getAttribute("tip") + " " + site.getDefaultGeometry())
        .containsOnly("a POINT (10 1)", "a POINT (12 2)", "b POINT (11 -3)");
  }

  @Test
  void brokenCoordinatesMatterOnlyWhenTheyAreTheSites() throws IOException {
    String tree =
        "#NEXUS begin trees; tree t=(a,b); end;"
            + " begin data; format datatype=geographic; matrix a 1 b 2 3; end;";
    assertThat(map(tree, false).err()).contains("the longitude of 'a'");
    map(tree, true).succeeded();
    assertThat(reported("warnings")).doesNotContain("longitude");
  }
}
