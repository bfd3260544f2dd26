package host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;

class HostTest {
  @Test
  void findsAndRunsTheProcessWithNoImportFromCladeatlas() throws Exception {
    SimpleFeatureType type = DataUtilities.createType("sites", "geom:Point:srid=32633,name:String");
    ListFeatureCollection sites = new ListFeatureCollection(type);
    sites.add(DataUtilities.createFeature(type, "1=POINT(400000 5500000)|a"));
    sites.add(DataUtilities.createFeature(type, "2=POINT(500000 5500000)|b"));
    sites.add(DataUtilities.createFeature(type, "3=POINT(600000 5500000)|c"));

    // The middle site's tip is the outer one, so one page cannot do, with either kind of page.
    for (String coloring : new String[] {"CLADES", "FREE"}) {
      Map<String, Object> result =
          Processors.createProcess(new NameImpl("cladeatlas", "PagedGeophylogeny"))
              .execute(
                  Map.of("sites", sites, "tree", "((a,c),b);", "drawing", 0, "coloring", coloring),
                  null);

      assertEquals(2, result.get("pages"));
      assertEquals(3, ((SimpleFeatureCollection) result.get("leaders")).size());
    }
  }
}
