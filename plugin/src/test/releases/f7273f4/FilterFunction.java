import java.nio.file.Files;
import java.nio.file.Path;
import org.cladeatlas.CladeAtlas;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Function;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;

/** Calls the process as a style's transformation does, and expects the leaders. */
public class FilterFunction {
  public static void main(String[] args) throws Exception {
    Path data = Path.of(args[0]);
    FilterFactory filters = CommonFactoryFinder.getFilterFactory();
    Function function =
        filters.function(
            new NameImpl("cladeatlas", "PagedGeophylogeny"),
            filters.function("parameter", filters.literal("sites")),
            filters.function(
                "parameter", filters.literal("tree"), filters.literal(Files.readString(data.resolve("example.nwk")))),
            filters.function("parameter", filters.literal("side"), filters.literal("RIGHT")),
            filters.function("parameter", filters.literal("drawing"), filters.literal("0")));
    Object result = function.evaluate(CladeAtlas.readLayer(data.resolve("example.gpkg"), null));
    if (!(result instanceof SimpleFeatureCollection leaders)
        || !leaders.getSchema().getTypeName().equals("leaders")
        || leaders.size() != 22) {
      throw new AssertionError("Expected 22 leaders, not " + result);
    }
    System.out.println("as released");
  }
}
