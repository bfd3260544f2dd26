package org.cladeatlas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layout.LabelStyle;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.style.Graphic;
import org.geotools.api.style.Mark;
import org.geotools.api.style.PointSymbolizer;
import org.geotools.api.style.Rule;
import org.geotools.api.style.Symbolizer;
import org.geotools.api.style.TextSymbolizer;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** GeoTools reads from our styles what the rows say. */
class GeoToolsStylesTest {
  private static final Atlas ATLAS =
      CladeAtlas.create(
          Workbench.ROOT.resolve("test-data/lizards.nwk"),
          Workbench.ROOT.resolve("test-data/lizards.csv"),
          AtlasOptions.builder()
              .colorBy("sample")
              .label("species")
              .labelStyle(LabelStyle.ITALIC)
              .noBasemap()
              .build(),
          Monitor.NONE);

  private static SimpleFeature feature(String layer, String tip) {
    return DataUtilities.list(ATLAS.features(layer, 0)).stream()
        .filter(row -> tip.equals(row.getAttribute("tip")))
        .findFirst()
        .orElseThrow();
  }

  private static <S extends Symbolizer> S only(Class<S> type, String layer, SimpleFeature row) {
    List<S> found =
        ATLAS.style(layer, 0).featureTypeStyles().get(0).rules().stream()
            .filter(rule -> rule.getFilter().evaluate(row))
            .flatMap(rule -> rule.symbolizers().stream())
            .filter(type::isInstance)
            .map(type::cast)
            .toList();
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "LZ01, circle, 1",
    "LZ10, square, 0.707",
    "LZ18, triangle, 0.866",
    "LZ02, circle, 0.577",
    "LZ04, circle, 1"
  })
  void aSiteIsItsShapeOrARingOfItsPie(String tip, String name, double share) {
    SimpleFeature site = feature("sites", tip);
    Graphic graphic = only(PointSymbolizer.class, "sites", site).getGraphic();
    Mark mark = (Mark) graphic.graphicalSymbols().get(0);

    assertThat(mark.getWellKnownName().evaluate(site, String.class)).isEqualTo(name);
    assertThat(mark.getFill().getColor().evaluate(site, String.class))
        .isEqualTo(site.getAttribute("color"));
    assertThat(graphic.getSize().evaluate(site, Double.class) / (Double) site.getAttribute("size"))
        .isCloseTo(share, within(0.001));
  }

  @Test
  void aLabelStandsAtItsOwnPointInItalics() {
    SimpleFeature label = feature("labels", "LZ01");
    TextSymbolizer text = only(TextSymbolizer.class, "labels", label);

    assertThat(text.getLabel().evaluate(label)).isEqualTo("Exemplum boreale");
    assertThat(text.getFont().getStyle().evaluate(label)).isEqualTo("italic");
    assertThat(
            text.getGeometry()
                .evaluate(label, Geometry.class)
                .getCoordinate()
                .equals2D(
                    new Coordinate(
                        (Double) label.getAttribute("text_x"),
                        (Double) label.getAttribute("text_y"))))
        .isTrue();
  }

  @Test
  void aFiguresSiteIsDrawnAtItsMarker() {
    Atlas figure =
        CladeAtlas.createFigure(
            Workbench.ROOT.resolve("test-data/newts.nwk"),
            Workbench.ROOT.resolve("test-data/newts.csv"),
            AtlasOptions.builder().noBasemap().build(),
            Monitor.NONE);
    for (Rule rule : figure.style("sites", 0).featureTypeStyles().get(0).rules()) {
      for (SimpleFeature site : DataUtilities.list(figure.features("sites", 0))) {
        assertThat(
                rule.symbolizers()
                    .get(0)
                    .getGeometry()
                    .evaluate(site, Geometry.class)
                    .getCoordinate())
            .isEqualTo(
                new Coordinate(
                    (Double) site.getAttribute("marker_x"),
                    (Double) site.getAttribute("marker_y")));
      }
    }
  }

  /** The renderer reprojects a computed place only if its expression names a geometry. */
  @Test
  void aLabelsPlaceNamesTheGeometry() {
    SimpleFeature label = feature("labels", "LZ01");
    assertThat(
            DataUtilities.attributeNames(only(TextSymbolizer.class, "labels", label).getGeometry()))
        .contains(label.getFeatureType().getGeometryDescriptor().getLocalName());
  }
}
