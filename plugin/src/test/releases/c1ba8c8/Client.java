import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cladeatlas.Atlas;
import org.cladeatlas.AtlasOptions;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.OutputOptions;
import org.cladeatlas.Report;
import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layout.Graticule;
import org.cladeatlas.core.layout.LabelStyle;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.paging.TipOrder;
import org.cladeatlas.core.tree.TreeReader;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Envelope;

/** Arguments: the folder of the example, and a folder to write into. */
public class Client {
  public static void main(String[] args) throws Exception {
    Path treeFile = Path.of(args[0], "lizards.nwk");
    Path sitesFile = Path.of(args[0], "lizards.csv");
    SimpleFeatureCollection sites = CladeAtlas.readLayer(sitesFile, null);
    AtlasOptions options =
        AtlasOptions.builder()
            .keepUnplaced(true).root("midpoint").clade(null).drop("LZ18").collapseBy(null)
            .order(TipOrder.CROSSINGS).leaders(Leaders.ELBOW).graticule(Graticule.NONE)
            .colorBy("habitat").colors("forest=navy").label("species").labelStyle(LabelStyle.ITALIC)
            .timeAxis("2020").supportDots(70, 95).noKey(true).width(175.0).side(Side.LEFT)
            .joinOn(null).headerLine(null).pairOrder("lon-lat").letterO("west").zoneField("none")
            .plainNames(true).noInnerSites(true).supportField(TreeReader.SupportField.AUTO)
            .geoResolution(null).htmlColumns("habitat").option("crs", "EPSG:3035")
            .build();
    Atlas map = CladeAtlas.create(sites, CladeAtlas.readTree(treeFile), options, Monitor.NONE);
    Report report = map.report();
    expect("17 17 EPSG:3035", report.tips(), report.pageOf().size(), report.crs());
    expect("true true", report.totalCrossings() >= report.crossings(), report.advice() != null);
    expect("3035", CRS.lookupEpsgCode(map.crs(), false));
    expect("false notes", map.features("notes", 0).isEmpty(), map.style("notes", 0).getName());

    AtlasOptions letter = AtlasOptions.builder().paper("letter").noBasemap().build();
    Atlas book = CladeAtlas.createBook(treeFile, sitesFile, letter, Monitor.NONE);
    expect("18 0", book.features("leaders").size(), book.features("leaders", 0).size());
    expect("true", book.features("pointers", 0).size() == book.report().pages());
    OutputOptions html = new OutputOptions(Set.of(OutputOptions.Figure.HTML), Set.of(), false);
    expect("true", book.write(Path.of(args[1], "web"), html, Monitor.NONE).files().contains("atlas.html"));
    Report whole =
        CladeAtlas.book(treeFile, sitesFile, Path.of(args[1], "book"), letter, OutputOptions.bookDefaults(), Monitor.NONE);
    expect("true", whole.files().containsAll(List.of("atlas.pdf", "atlas.html", "overview.png", "pages/page-01.gpkg")));

    Map<String, Object> input = new HashMap<>(Map.of("sites", sites, "tree", Files.readString(treeFile)));
    input.putAll(Map.of("drawing", 1, "paper", "a3", "colorBy", "habitat", "labelStyle", LabelStyle.RAW));
    input.putAll(Map.of("basemap", "none", "leaders", "straight", "supportDots", "70,95", "drop", "LZ18"));
    input.put("extent", new Envelope(-12, 6, 34, 45));
    Map<String, Object> results = Processors.createProcess(new NameImpl("cladeatlas", "Book")).execute(input, null);
    expect("0 false", (Long) results.get("crossings"), ((SimpleFeatureCollection) results.get("leaders")).isEmpty());
    expect("true", ((String) results.get("report")).contains("\"coloring\" : \"book\""));
    input.remove("paper");
    input.putAll(Map.of("coloring", "free", "method", "ilp", "maxPages", 2, "order", "pages"));
    results = Processors.createProcess(new NameImpl("cladeatlas", "PagedGeophylogeny")).execute(input, null);
    expect("true true", (Integer) results.get("pages") <= 2, (Boolean) results.get("optimal"));
    System.out.println("as released");
  }

  private static void expect(String wanted, Object... found) {
    String text = String.join(" ", java.util.Arrays.stream(found).map(String::valueOf).toList());
    if (!text.equals(wanted)) {
      throw new AssertionError("Expected " + wanted + ", not " + text);
    }
  }
}
