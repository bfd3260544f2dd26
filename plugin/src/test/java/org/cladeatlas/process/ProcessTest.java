package org.cladeatlas.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.Workbench;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessTest {
  private static final Name NAME = new NameImpl("cladeatlas", "PagedGeophylogeny");

  private static Map<String, Object> execute(Map<String, Object> changes, ProgressListener listener)
      throws Exception {
    Map<String, Object> input =
        new HashMap<>(
            Map.of(
                "sites",
                CladeAtlas.readLayer(Workbench.SITES, null),
                "tree",
                Files.readString(Workbench.TREE)));
    input.putAll(changes);
    return Processors.createProcess(NAME).execute(input, listener);
  }

  @Test
  void describesWhatItTakesAndGives() throws Exception {
    var parameters = Processors.getParameterInfo(NAME);
    assertThat(parameters.values())
        .allSatisfy(each -> assertThat(each.description.toString()).contains(" "));
    assertThat(
            parameters.values().stream().filter(each -> each.minOccurs > 0).map(each -> each.key))
        .containsExactlyInAnyOrder("sites", "tree");
    Map<String, Object> results = execute(Map.of(), null);
    var described = Processors.getResultInfo(NAME, Map.of());
    assertThat(described.keySet()).containsAll(results.keySet());
    results.forEach((name, value) -> assertThat(value).isInstanceOf(described.get(name).type));
    assertThat(((SimpleFeatureCollection) results.get("labels")).size()).isEqualTo(2 * 22);
  }

  @Test
  void givesOneDrawingAndTakesOptionsAsText() throws Exception {
    DefaultProgressListener listener = new DefaultProgressListener();
    Map<String, Object> results =
        execute(Map.of("drawing", "1", "maxPages", "1", "side", "LEFT"), listener);
    assertThat(((SimpleFeatureCollection) results.get("leaders")).size()).isEqualTo(22);
    assertThat(Workbench.json((String) results.get("report")))
        .containsEntry("pages", 1)
        .containsEntry("side", "left");
    assertThat(listener.getProgress()).isGreaterThan(99);
  }

  @ParameterizedTest
  @CsvSource({
    "drawing,-1,drawing",
    "drawing,99,from 0 to",
    "maxPages,0,maxPages",
    "timeLimit,-1,timeLimit",
    "tree,(a,unbalanced",
    "nameField,x,Choose from",
    "side,NORTH,NORTH",
    "drop,@tips.txt,takes no file names",
    "root,' @tips.txt',takes no file names",
    "clade,@tips.txt,takes no file names",
    "basemap,land.gpkg,takes no file names"
  })
  void refusesBadParameters(String name, String value, String message) {
    assertThatThrownBy(() -> execute(Map.of(name, value), null))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining(message);
  }

  @Test
  void stopsWhenCancelled() {
    ProgressListener listener = new DefaultProgressListener();
    listener.setCanceled(true);
    assertThatThrownBy(() -> execute(Map.of(), listener)).hasMessageContaining("Cancelled");
  }
}
