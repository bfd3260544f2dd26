package org.cladeatlas.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.CladeAtlas;
import org.cladeatlas.Workbench;
import org.geotools.api.data.Parameter;
import org.geotools.api.data.Query;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Function;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.DefaultProgressListener;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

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
    "maxPage,2,Did you mean 'maxPages'",
    "max-pages,2,Did you mean 'maxPages'",
    "layer,tree,Did you mean 'resultLayer'",
    "resultLayer,trees,'one of drawings, '",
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

  @Test
  void theListenerHearsOfTheStartAndOfTheEndOrTheFault() throws Exception {
    DefaultProgressListener listener = new DefaultProgressListener();
    assertThatThrownBy(() -> execute(Map.of("maxPages", 0), listener));
    assertThat(List.of(listener.isStarted(), listener.isCompleted())).containsExactly(true, false);
    assertThat(listener.getExceptions()).hasSize(1);
    execute(Map.of("basemap", "none"), listener);
    assertThat(listener.isCompleted()).isTrue();
  }

  private static Function function(String... namesAndValues) throws Exception {
    FilterFactory filters = CommonFactoryFinder.getFilterFactory();
    List<String> words =
        new ArrayList<>(
            List.of("tree", Files.readString(Workbench.TREE), "basemap", "none", "drawing", "0"));
    words.addAll(List.of(namesAndValues));
    List<Expression> given = new ArrayList<>();
    given.add(filters.function("parameter", filters.literal("sites")));
    for (int at = 0; at < words.size(); at += 2) {
      given.add(
          filters.function(
              "parameter", filters.literal(words.get(at)), filters.literal(words.get(at + 1))));
    }
    return filters.function(NAME, given.toArray(Expression[]::new));
  }

  @ParameterizedTest
  @CsvSource({"labels,22", "SITES,22", "ranges,0"})
  void aFunctionGivesTheChosenLayerEvenIfItIsEmpty(String layer, int size) throws Exception {
    SimpleFeatureCollection features =
        (SimpleFeatureCollection)
            function("resultLayer", layer, "side", "LEFT")
                .evaluate(CladeAtlas.readLayer(Workbench.SITES, null));
    assertThat(features.getSchema().getTypeName()).isEqualToIgnoringCase(layer);
    assertThat(features.getSchema().getCoordinateReferenceSystem()).isNotNull();
    assertThat(features.size()).isEqualTo(size);
  }

  @Test
  void aRendererIsToldToPassAllSitesWhateverIsInView() throws Exception {
    Query inView =
        new Query(null, CommonFactoryFinder.getFilterFactory().bbox("", 0, 0, 1, 1, null), "color");
    Query asked = ((RenderingTransformation) function()).invertQuery(inView, null);
    assertThat(asked.getFilter()).isEqualTo(Filter.INCLUDE);
    assertThat(asked.retrieveAllProperties()).isTrue();
  }

  @Test
  void eachValueThatAServerWouldListCanBeReadBack() {
    for (Name name : new CladeAtlasProcessFactory().getNames()) {
      for (Parameter<?> parameter : Processors.getParameterInfo(name).values()) {
        for (Object value :
            parameter.type.isEnum() ? parameter.type.getEnumConstants() : new Object[0]) {
          assertThat(value.toString()).isEqualToIgnoringCase(((Enum<?>) value).name());
        }
      }
    }
    Parameter<?> method = Processors.getParameterInfo(NAME).get("method");
    assertThat(method.type).isEqualTo(String.class);
    assertThat(method.metadata.get(Parameter.OPTIONS).toString()).contains("ilp-sym");
  }

  @ParameterizedTest
  @CsvSource({"ilp-sym", "ILP_SYM"})
  void aFunctionTakesTheMethodInEitherSpelling(String method) throws Exception {
    Object leaders =
        function("method", method, "timeLimit", "0")
            .evaluate(CladeAtlas.readLayer(Workbench.SITES, null));
    assertThat(((SimpleFeatureCollection) leaders).size()).isEqualTo(22);
  }

  @ParameterizedTest
  @CsvSource({
    "urn:ogc:def:crs:EPSG::4326, 30, 70, -30, 40, EPSG:4326",
    "EPSG:3857, -3339584.72, 4452779.63, 3503549.84, 11068715.66, EPSG:4326",
    "urn:ogc:def:crs:EPSG::4326, 30, 70, -30, 40,"
  })
  void anEnvelopeKeepsItsSystemAndAxisOrder(
      String code, double min1, double max1, double min2, double max2, String crs)
      throws Exception {
    Map<String, Object> input = new HashMap<>(Map.of("basemap", "none", "drawing", 0));
    input.put("crs", crs);
    input.put("extent", "-30,30,40,70");
    Envelope wanted = ((SimpleFeatureCollection) execute(input, null).get("frames")).getBounds();
    input.put("extent", new ReferencedEnvelope(min1, max1, min2, max2, CRS.decode(code)));
    Envelope found = ((SimpleFeatureCollection) execute(input, null).get("frames")).getBounds();
    assertThat(new double[] {found.getMinX(), found.getMaxX(), found.getMinY(), found.getMaxY()})
        .containsExactly(
            new double[] {wanted.getMinX(), wanted.getMaxX(), wanted.getMinY(), wanted.getMaxY()},
            within(1e-5));
  }
}
