package org.cladeatlas.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table;
import org.cladeatlas.core.layout.plan.Drawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** The styles, and their QML and SLD. */
class LayerStyleTest {
  private static final Drawing DRAWING = SampleRows.drawing();

  private static LayerStyle style(Layer layer) {
    return LayerStyle.of(layer, layer.shape()).suiting(List.of(DRAWING));
  }

  private static List<String> find(String xml, String path) throws Exception {
    var document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml.replaceAll("(</?)(se|ogc):", "$1"))));
    NodeList found =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, document, XPathConstants.NODESET);
    return IntStream.range(0, found.getLength())
        .mapToObj(at -> found.item(at).getTextContent())
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Layer.class)
  void bothFormatsHaveEveryRuleAndReadOnlyColumnsThatExist(Layer layer) throws Exception {
    LayerStyle style = style(layer);
    String qml = Qml.write(style, DRAWING, 1);
    String sld = Sld.write(style, 1, 1);
    List<String> columns = layer.columns().stream().map(Column::name).toList();
    List<String> names = style.rules().stream().map(rule -> rule.name(layer)).toList();

    // In QML a marker's symbol draws its slices too.
    List<String> listed = names.stream().filter(name -> !name.equals("pie")).toList();
    assertThat(find(qml, "//renderer-v2/rules/rule/@label")).isEqualTo(listed);
    assertThat(find(qml, "//symbols/symbol")).hasSameSizeAs(listed);
    assertThat(find(sld, "//Rule[not(TextSymbolizer)]/Name")).isEqualTo(names);
    assertThat(find(sld, "//PropertyName[. != 'geom']")).isNotEmpty().isSubsetOf(columns);
    String expressions = String.join(" ", find(qml, "//@value | //@filter | //@fieldName"));
    assertThat(
            Pattern.compile("\"(\\w+)\"")
                .matcher(expressions)
                .results()
                .map(found -> found.group(1)))
        .isNotEmpty()
        .isSubsetOf(columns);
  }

  @Test
  void eachSiteHasOneSymbol() {
    List<LayerStyle.Rule> rules = style(Layer.SITES).rules();

    assertThat(
            DRAWING.rows(Layer.SITES).stream()
                .flatMap(row -> rules.stream().filter(rule -> rule.matches(Layer.SITES, row))))
        .extracting(rule -> rule.name(Layer.SITES))
        .containsExactly("pie", "pie", "triangle");
  }

  @Test
  void withoutShapesOrItalicsTheStylesStaySimpleToEdit() throws Exception {
    String qml =
        Qml.write(LayerStyle.of(Layer.LABELS, Table.Shape.POINT).suiting(List.of()), DRAWING, 1);

    assertThat(find(qml, "//rule")).hasSize(1);
    assertThat(find(qml, "//labeling/@type | //text-style/@fieldName | //text-style/@allowHtml"))
        .containsExactlyInAnyOrder("simple", "text", "0");
  }

  @Test
  void theFontsWeightIsNormalUnderBothQt5AndQt6() throws Exception {
    assertThat(find(Qml.write(style(Layer.LABELS), DRAWING, 1), "//@fontWeight"))
        .isNotEmpty()
        .containsOnly("-1");
  }

  @Test
  void theSldPlacesTextAtItsOwnPointAndSizesItInMetres() throws Exception {
    String sld = Sld.write(style(Layer.LABELS), 0, 0.3048);

    assertThat(find(sld, "//TextSymbolizer/Geometry//PropertyName"))
        .containsExactly("geom", "geom", "text_x", "text_y", "geom", "geom", "text_x", "text_y");
    assertThat(find(sld, "//SvgParameter[@name='font-size']//Literal")).containsOnly("0.3048");
    assertThat(find(sld, "//Rule[.//SvgParameter='italic']/Filter//Not//PropertyName"))
        .contains("italics");
  }

  @Test
  void rangesAreTranslucentInBothFormats() throws Exception {
    assertThat(find(Sld.write(style(Layer.RANGES), 0, 1), "//SvgParameter[@name='fill-opacity']"))
        .containsExactly("0.25");
    assertThat(find(Qml.write(style(Layer.RANGES), DRAWING, 1), "//Option[@name='color']/@value"))
        .containsExactly("0,0,0,64");
  }
}
