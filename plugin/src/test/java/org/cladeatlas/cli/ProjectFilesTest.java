package org.cladeatlas.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.Workbench;
import org.cladeatlas.Workbench.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that hold a tree with its sites, and say how to show them. */
class ProjectFilesTest {
  private static final String TABLE =
      "key,alias,phi,lambda,lat,lon,ST,ST__colour\na,b,10,20,1,1,11,#102030\nb,a,11,22,2,2,15,#405060\n";
  private static final String AUSPICE =
      """
      {"meta": {"title": "Pond survey", "colorings": [
         {"key": "ST", "type": "categorical", "scale": [["11", "#102030"], [15, "#405060"]]}]},
       "tree": {"name": "NODE_0000000", "children": [
         {"name": "a", "node_attrs": {"lat": 1, "lon": 2, "ST": {"value": 11}}},
         {"name": "b", "node_attrs": {"lat": 2, "lon": 4, "ST": {"value": 15}, "hidden": "timetree"}},
         {"name": "c", "node_attrs": {"lat": 3, "lon": 3, "ST": {"value": 11}, "hidden": "always"}}]}}
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Run map(Path tree, Object... options) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "map",
                    "--figures=none",
                    "--overwrite",
                    "--basemap=none",
                    "--tree",
                    tree,
                    "--out",
                    folder.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  private List<String> sites(String expression) throws SQLException {
    return Workbench.query(
        folder.resolve("out/atlas.gpkg"),
        "SELECT " + expression + " FROM sites WHERE drawing = 0 ORDER BY tip");
  }

  private List<String> titles() throws SQLException {
    return Workbench.query(folder.resolve("out/atlas.gpkg"), "SELECT title FROM drawings");
  }

  private Path microreact(String treeFile) throws IOException {
    return write(
        "p.microreact",
        """
        {"meta": {"name": "Pond survey"}, "datasets": {"d": {"file": "f1", "idFieldName": "key"}},
         "files": {"f1": {"name": "data.csv", "blob": "data:text/csv;base64,%s"}, "f2": %s},
         "trees": {"t": {"file": "f2"}}, "maps": {"m": {"latitudeField": "phi", "longitudeField": "lambda"}},
         "styles": {"coloursField": "ST"}}
        """
            .formatted(
                Base64.getEncoder().encodeToString(TABLE.getBytes(StandardCharsets.UTF_8)),
                treeFile));
  }

  @Test
  void aCustomPaletteGoesBeforeTheColumnOfColours() throws IOException, SQLException {
    Path project = microreact("{\"blob\": \"(a,b);\"}");
    String palettes =
        """
        "colourSettings": {"ST": {"palette": "second"}}, "colourPalettes": [
          {"name": "first", "type": "custom", "entries": [[11, "#000001"], [15, "#000002"]]},
          {"name": "second", "type": "custom", "entries": [[11, "#aa0000"], ["15", "#00bb00"]]}],
        "coloursField"
        """;
    Files.writeString(project, Files.readString(project).replace("\"coloursField\"", palettes));
    map(project).succeeded();
    assertThat(sites("color")).containsExactly("#aa0000", "#00bb00");
  }

  @Test
  void aMicroreactProjectIsTheTreeTheSitesAndTheColours() throws IOException, SQLException {
    Path project = microreact("{\"blob\": \"(a,b);\"}");
    Run run = map(project);
    run.succeeded();
    assertThat(sites("tip || ' ' || phi || ' ' || color"))
        .containsExactly("a 10 #102030", "b 11 #405060");
    assertThat(titles()).contains("Pond survey");
    assertThat(Cli.run("check", "--tree", write("t.nwk", "(a,b);"), "--sites", project).out())
        .contains("'phi'", "'lambda'", "names from 'key'");
    assertThat(CladeAtlas.readTree(project).tipNames()).containsExactly("a", "b");
  }

  @Test
  void aProjectMayHaveBeenSavedInACodePage() throws IOException {
    Path project = microreact("{\"blob\": \"(a,b);\"}");
    Files.writeString(
        project, Files.readString(project).replace("Pond", "Étang"), StandardCharsets.ISO_8859_1);
    Cli.run("check", "--tree", project).succeeded();
  }

  @Test
  void aProjectThatOnlyLinksToItsFilesSaysSo() throws IOException {
    assertThat(map(microreact("{\"url\": \"https://example.org/t.nwk\"}")).err())
        .contains("links are not followed");
  }

  @Test
  void auspiceGivesItsTypesColoursTitleAndHiddenTips() throws IOException, SQLException {
    Path dataset = write("d.json", AUSPICE);
    assertThat(map(dataset, "--color-by=ST").err()).contains("hides: 'c'");
    assertThat(sites("tip || color")).containsExactly("a#102030", "b#405060");
    assertThat(titles()).contains("Pond survey").noneMatch(title -> title.contains("NODE"));
    map(dataset, "--title=Mine", "--colors", write("colors.tsv", "st\t11\t#aabbcc\n")).succeeded();
    assertThat(sites("color")).startsWith("#aabbcc");
    assertThat(titles()).contains("Mine");
    map(dataset, "--color-by=ST", "--table", write("colors.tsv", "st\t11\t#ccbbaa\n")).succeeded();
    assertThat(sites("color")).startsWith("#ccbbaa");
  }

  private static String component(String url, String term, String... namesAndProperties) {
    List<String> columns =
        Stream.of(namesAndProperties)
            .map(
                pair ->
                    "{\"name\": \"%s\", \"propertyUrl\": \"@%s\"}"
                        .formatted((Object[]) pair.split("=")))
            .toList();
    return "{\"url\": \"%s\", \"dc:conformsTo\": \"@%s\", \"tableSchema\": {\"columns\": %s}}"
        .formatted(url, term, columns);
  }

  @Test
  void cldfIsReadByItsTermsAndNotByItsNames() throws IOException, SQLException {
    write("lects.tsv", "Key\tName\tPhi\tLambda\n1\t2\t10\t20\n2\t1\t11\t22\n");
    write(
        "data.tsv",
        "Key\tLect\tFeature\tCode\n1\t2\torder\tSOV\n2\t1\torder\tSVO\n3\t1\ttone\tyes\n");
    write("trees.tsv", "Key\tName\tKind\tFile\np\tdraw\tsample\tm\ns\tbest\tsummary\tm\n");
    write("media.tsv", "Key\tUrl\nm\tfile:///all.trees\n");
    write("all.trees", "#NEXUS begin trees; tree draw = (x,y); tree best = (1:1,2:1); end;");
    List<String> tables =
        List.of(
            component(
                "data.tsv",
                "ValueTable",
                "Key=id",
                "Lect=languageReference",
                "Feature=parameterReference",
                "Code=value"),
            component(
                "lects.tsv",
                "LanguageTable",
                "Key=id",
                "Name=name",
                "Phi=latitude",
                "Lambda=longitude"),
            component(
                "trees.tsv",
                "TreeTable",
                "Key=id",
                "Name=name",
                "Kind=treeType",
                "File=mediaReference"),
            component("media.tsv", "MediaTable", "Key=id", "Url=downloadUrl"));
    Path metadata =
        write(
            "metadata.json",
            ("{\"dc:conformsTo\": \"@Generic\", \"dialect\": {\"delimiter\": \"\\t\"}, \"tables\": "
                    + tables
                    + "}")
                .replace("@", "http://cldf.clld.org/v1.0/terms.rdf#"));
    map(metadata, "--where=Feature=order").succeeded();
    assertThat(sites("tip || ' ' || Phi || ' ' || Code")).containsExactly("1 10 SVO", "2 11 SOV");
  }

  @Test
  void anOutgroupOffTheMapStaysInTheTree() throws IOException, SQLException {
    Path tree = write("t.nwk", "(a:1,b:1,(c:1,far:9):1);");
    Path sites = write("s.csv", "id,lat,lon\na,40,-4\nb,41,-3\nc,39,-2\nc,50,0\nfar,59,18\n");
    assertThat(map(tree, "--sites", sites, "--extent=-10,36,3,44").err())
        .contains("--keep-unplaced");
    assertThat(
            map(tree, "--sites", sites, "--root=far", "--extent=-10,36,3,44", "--keep-unplaced")
                .err())
        .contains("2 sites outside --extent, of 'c', 'far'");
    assertThat(sites("tip")).containsExactly("a", "b", "c");
    assertThat(folder.resolve("out/tree.nwk")).content().contains("far");
  }
}
