package org.cladeatlas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.logging.Handler;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.tree.Tree;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.style.LineSymbolizer;
import org.geotools.api.style.Rule;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.util.AffineTransformation;

class CladeAtlasTest {
  private static final Tree TREE = CladeAtlas.readTree(Workbench.TREE);
  private static final SimpleFeatureCollection SITES = CladeAtlas.readLayer(Workbench.SITES, null);

  private static Atlas atlasOf(SimpleFeatureCollection sites) {
    return CladeAtlas.create(sites, TREE, AtlasOptions.defaults(), Monitor.NONE);
  }

  private static List<List<Object>> leaders(Atlas atlas) {
    return DataUtilities.list(atlas.features("leaders")).stream()
        .map(SimpleFeature::getAttributes)
        .toList();
  }

  /** The example with its degrees times a factor, declared in a system in either axis order. */
  private static SimpleFeatureCollection declaredIn(String code, double factor, boolean eastFirst)
      throws Exception {
    SimpleFeatureType type =
        SimpleFeatureTypeBuilder.retype(SITES.getSchema(), CRS.decode(code, eastFirst));
    assertThat(CRS.getAxisOrder(type.getCoordinateReferenceSystem()))
        .isEqualTo(eastFirst ? CRS.AxisOrder.EAST_NORTH : CRS.AxisOrder.NORTH_EAST);
    AffineTransformation change =
        eastFirst
            ? new AffineTransformation(factor, 0, 0, 0, factor, 0)
            : new AffineTransformation(0, factor, 0, factor, 0, 0);
    ListFeatureCollection features = new ListFeatureCollection(type);
    for (SimpleFeature site : DataUtilities.list(SITES)) {
      SimpleFeature copy = SimpleFeatureBuilder.build(type, site.getAttributes(), null);
      copy.setDefaultGeometry(change.transform((Geometry) site.getDefaultGeometry()));
      features.add(copy);
    }
    return features;
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:4326", "EPSG:4258", "EPSG:3035"})
  void axisOrderMakesNoDifference(String code) throws Exception {
    double factor = code.equals("EPSG:3035") ? 60_000 : 1;
    Atlas northFirst = atlasOf(declaredIn(code, factor, false));
    Atlas eastFirst = atlasOf(declaredIn(code, factor, true));
    assertThat(leaders(northFirst)).isEqualTo(leaders(eastFirst));
    assertThat(northFirst.features("basemap", 0).size())
        .isEqualTo(eastFirst.features("basemap", 0).size());
    assertThat(CRS.getAxisOrder(northFirst.crs())).isEqualTo(CRS.AxisOrder.EAST_NORTH);
  }

  @Test
  void threadsDoNotDisturbEachOther(@TempDir Path folder) throws Exception {
    List<Callable<Object>> runs = new ArrayList<>();
    for (String name : List.of("a", "b", "c")) {
      runs.add(
          () -> {
            atlasOf(SITES).write(folder.resolve(name), OutputOptions.defaults(), Monitor.NONE);
            return Workbench.snapshot(folder.resolve(name));
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(3);
    List<Future<Object>> results = pool.invokeAll(runs);
    pool.shutdown();
    assertThat(results.get(0).get())
        .isEqualTo(results.get(1).get())
        .isEqualTo(results.get(2).get());
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:32631", "EPSG:3857", "EPSG:3413"})
  void printsAndLogsNothingAndSetsNoGlobalState(String crs, @TempDir Path folder) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    PrintStream err = System.err;
    Handler log = new StreamHandler(printed, new SimpleFormatter());
    try (PrintStream trap = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
      System.setOut(trap);
      System.setErr(trap);
      Logger.getLogger("").addHandler(log);
      CladeAtlas.create(SITES, TREE, AtlasOptions.builder().crs(crs).build(), Monitor.NONE)
          .write(folder, OutputOptions.defaults(), Monitor.NONE);
      log.flush();
    } finally {
      Logger.getLogger("").removeHandler(log);
      System.setOut(out);
      System.setErr(err);
    }
    assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
    assertThat(System.getProperty("org.geotools.referencing.forceXY")).isNull();
    assertThat(Hints.getSystemDefault(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER)).isNull();
  }

  @Test
  void changingWhatAnAtlasReturnsDoesNotChangeIt() {
    Atlas atlas = atlasOf(SITES);
    List<List<Object>> before = leaders(atlas);
    ((Geometry) DataUtilities.first(atlas.features("leaders")).getDefaultGeometry())
            .getCoordinate()
            .x =
        0;
    assertThat(leaders(atlas)).isEqualTo(before);
    assertThatThrownBy(() -> atlas.features("leaders", 99)).hasMessageContaining("There are 0 to");
    assertThatThrownBy(() -> atlas.style("roads", 0)).hasMessageContaining("leaders");
  }

  @Test
  void stylesPickTheirDrawingAndReadItsColumns() {
    Atlas atlas = atlasOf(SITES);
    SimpleFeature leader = DataUtilities.first(atlas.features("leaders", 2));
    Rule rule = atlas.style("leaders", 2).featureTypeStyles().get(0).rules().get(0);
    assertThat(rule.getFilter().evaluate(leader)).isTrue();
    assertThat(rule.getFilter().evaluate(DataUtilities.first(atlas.features("leaders", 0))))
        .isFalse();
    assertThat(
            ((LineSymbolizer) rule.symbolizers().get(0))
                .getStroke()
                .getColor()
                .evaluate(leader, Color.class))
        .isEqualTo(Color.decode((String) leader.getAttribute("color")));

    SimpleFeature label = DataUtilities.first(atlas.features("labels", 2));
    var text =
        (TextSymbolizer)
            atlas.style("labels", 2).featureTypeStyles().get(0).rules().get(1).symbolizers().get(0);
    assertThat(text.getLabel().evaluate(label)).isEqualTo(label.getAttribute("tip"));
    assertThat(((Point) text.getGeometry().evaluate(label)).getY())
        .isEqualTo(label.getAttribute("text_y"));
    atlas
        .layerNames()
        .forEach(
            layer ->
                assertThat(atlas.style(layer, 0).featureTypeStyles().get(0).rules()).isNotEmpty());
  }

  @Test
  void progressRisesAndCancellingLeavesNothing(@TempDir Path folder) {
    List<Double> seen = new CopyOnWriteArrayList<>();
    Monitor untilWriting =
        new Monitor() {
          @Override
          public void progress(String step, double fraction) {
            seen.add(fraction);
          }

          @Override
          public boolean isCancelled() {
            return Collections.max(seen) > 0.65;
          }
        };
    assertThatThrownBy(
            () ->
                CladeAtlas.map(
                    Workbench.TREE,
                    Workbench.SITES,
                    folder.resolve("out"),
                    AtlasOptions.defaults(),
                    OutputOptions.defaults(),
                    untilWriting))
        .isInstanceOf(CancellationException.class);
    assertThat(seen).isSorted().hasSizeGreaterThan(5);
    assertThat(folder).isEmptyDirectory();
  }
}
