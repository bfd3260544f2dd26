package org.cladeatlas.adapter.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cladeatlas.adapter.input.Fixtures.CLEAN;
import static org.cladeatlas.adapter.input.Fixtures.TREE;
import static org.cladeatlas.adapter.input.Fixtures.read;
import static org.cladeatlas.adapter.input.Fixtures.sitesOf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layer.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatsTest extends InFolder {
  static final String KML =
      """
      <?xml version="1.0"?><!-- <Not/> -->
      <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Trip</name><Style id="s"/>
        <Folder><name>North</name>
          <Placemark><name> a </name><description><![CDATA[<b>big</b> & wet]]></description>
            <LookAt><longitude>1</longitude></LookAt>
            <ExtendedData><Data name="host"><displayName>Host</displayName><value>pig</value></Data></ExtendedData>
            <Point><extrude>1</extrude><coordinates> 10.5, 50,300 </coordinates></Point></Placemark>
        </Folder>
        <Placemark><name>b</name>
          <ExtendedData><SchemaData><SimpleData name="host">hen</SimpleData></SchemaData></ExtendedData>
          <MultiGeometry><Polygon><tessellate>1</tessellate><outerBoundaryIs><LinearRing>
            <coordinates>-12,-13 -10,-13 -10,-12
              -12,-12</coordinates></LinearRing></outerBoundaryIs></Polygon></MultiGeometry></Placemark>
        <Placemark><name>b</name></Placemark>
        <Placemark><name>other</name><Point><coordinates>broken</coordinates></Point></Placemark>
      </Document></kml>""";

  static final String GPX =
      """
      <gpx version="1.1" xmlns:ogr="x"><metadata><name>Trip</name></metadata>
        <wpt lat="50" lon="10.5"><ele>3</ele><name>a</name><extensions><ogr:host>pig</ogr:host></extensions></wpt>
        <rte><name>r</name><rtept lat="-12.5" lon="-11"><name>b</name></rtept></rte>
        <trk><name>t</name><trkseg><trkpt lat="0" lon="1"/><trkpt lat="1" lon="2"/><trkpt lat="2" lon="3"/></trkseg></trk>
      </gpx>""";

  static final String ODS =
      """
      <office:document-content xmlns:office="o" xmlns:table="t" xmlns:text="x"><office:body><office:spreadsheet>
      <table:table table:name="Notes"><table:table-row><table:table-cell><text:p>a</text:p></table:table-cell></table:table-row></table:table>
      <table:table table:name="Sites"><table:table-column table:number-columns-repeated="9"/>
      <table:table-row table:number-rows-repeated="2"><table:table-cell/></table:table-row>
      <table:table-header-rows><table:table-row><table:table-cell><text:p>name</text:p></table:table-cell>
        <table:table-cell><text:p>note</text:p></table:table-cell><table:covered-table-cell table:number-columns-repeated="2"/>
        <table:table-cell><text:p>lat</text:p></table:table-cell><table:table-cell><text:p>lon</text:p></table:table-cell>
      </table:table-row></table:table-header-rows>
      <table:table-row><table:table-cell><office:annotation><text:p>check</text:p></office:annotation><text:p>a</text:p></table:table-cell>
        <table:table-cell table:number-columns-repeated="3"><text:p>big <text:s/><text:span>wet</text:span> pond</text:p></table:table-cell>
        <table:table-cell office:value-type="float" office:value="50"><text:p>50,0</text:p></table:table-cell>
        <table:table-cell office:value-type="float" office:value="10.5"><text:p>11</text:p></table:table-cell>
        <table:table-cell table:number-columns-repeated="16000"/></table:table-row>
      <table:table-row><table:table-cell><text:p>b</text:p></table:table-cell><table:table-cell table:number-columns-repeated="3"/>
        <table:table-cell office:value-type="string"><text:p>12°30'S</text:p></table:table-cell>
        <table:table-cell office:value-type="float" office:value="-11"/></table:table-row>
      <table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>
      </table:table></office:spreadsheet></office:body></office:document-content>""";

  static byte[] workbook(String name) throws IOException {
    try (InputStream bytes = FormatsTest.class.getResourceAsStream(name)) {
      return bytes.readAllBytes();
    }
  }

  private Path zipped(String entry, String content) throws IOException {
    return make.zip(
        Map.of(entry, content.getBytes(StandardCharsets.UTF_8), "files/icon.png", new byte[3]));
  }

  @Test
  void kmlAndKmz() throws IOException {
    for (Path file : List.of(make.text(KML), zipped("doc.kml", KML))) {
      Samples samples = read(TREE, file);
      assertThat(sitesOf(samples)).isEqualTo(CLEAN);
      assertThat(samples.columns())
          .extracting(Column::name)
          .containsExactly("name", "description", "host", "folder");
      assertThat(samples.sites().get(0).values())
          .containsExactly("a", "<b>big</b> & wet", "pig", "North");
      assertThat(samples.sites().get(1).values()).containsExactly("b", null, "hen", null);
      assertThat(samples.sites().get(1).range().getArea()).isEqualTo(2);
      assertThatThrownBy(() -> read("(a,other);", file)).hasMessageContaining("placemark 4");
    }
  }

  @Test
  void aKmzMayKeepItsPlacemarksInASecondDocument() throws IOException {
    byte[] links = "<kml><NetworkLink/></kml>".getBytes(StandardCharsets.UTF_8);
    Path file =
        make.zip(
            Map.of("doc.kml", links, "layers/sites.kml", KML.getBytes(StandardCharsets.UTF_8)));
    assertThat(sitesOf(read(TREE, file))).isEqualTo(CLEAN);
  }

  @Test
  void gpx() throws IOException {
    Samples samples = read(TREE, make.text(GPX));
    assertThat(sitesOf(samples)).isEqualTo(CLEAN);
    assertThat(samples.sites().get(0).values()).containsExactly("3", "a", "pig");
    assertThat(sitesOf(read("(r,t);", make.text(GPX)))).containsExactly("r -11 -12.5", "t 2 1");
  }

  @Test
  void odsZippedOrFlat() throws IOException {
    for (Path file :
        List.of(
            zipped("content.xml", ODS), make.text(ODS.replace("document-content", "document")))) {
      Samples samples = read(TREE, file);
      assertThat(sitesOf(samples)).isEqualTo(CLEAN);
      assertThat(samples.sites().get(0).values().get(3)).isEqualTo("big  wet pond");
    }
    assertThatThrownBy(() -> read(TREE, zipped("content.xml", ODS.replace("12°30'S", "up"))))
        .hasMessageContaining("sheet 'Sites', row 5");
  }

  @Test
  void xlsFromGnumericWithFormulasDatesAndGaps() throws IOException {
    Samples samples = read(TREE, Files.write(folder.resolve("sites.xls"), workbook("sites.xls")));
    assertThat(sitesOf(samples)).isEqualTo(CLEAN);
    assertThat(samples.sites().get(0).values()).contains("éЖук", "true", "2020-02-29");
    assertThat(samples.sites().get(1).values()).contains("12:45:00");
  }

  @Test
  void xlsFromBeforeExcel97IsRefusedWithARemedy() throws IOException {
    Path file = Files.write(folder.resolve("sites.xls"), workbook("excel95.xls"));
    assertThatThrownBy(() -> read(TREE, file)).hasMessageContaining("before Excel 97");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void xmlInOtherEncodingsAndLineEnds(String charset) throws IOException {
    for (String xml : List.of(KML, GPX)) {
      String text = xml.replace("> a <", ">é<").replace(">a<", ">é<").replace("\n", "\r\n");
      Path file = Files.writeString(folder.resolve("sites"), text, Charset.forName(charset));
      assertThat(sitesOf(read("(é,b);", file))).contains("é 10.5 50");
    }
  }

  @Test
  void aPrjInWkt2() throws Exception {
    Path shp = make.shapefile(Fixtures.points(Layer.SITES, "a", "b"));
    Files.writeString(
        folder.resolve("sites.prj"),
        """
        GEOGCRS["WGS 84",DATUM["World Geodetic System 1984",ELLIPSOID["WGS 84",6378137,298.257223563]],
          CS[ellipsoidal,2],AXIS["latitude",north],AXIS["longitude",east],ANGLEUNIT["degree",0.0174532925199433]]""");
    Samples samples = read(TREE, shp);
    assertThat(sitesOf(samples)).isEqualTo(CLEAN);
    assertThat(samples.warnings()).isEmpty();
  }

  @Test
  void noEntityIsResolved() throws IOException {
    Path other = make.lines("other.txt", "a");
    for (String xml :
        List.of(
            KML.substring(KML.indexOf("<kml")), GPX, ODS.replace("document-content", "document"))) {
      Path file =
          make.text(
              "<!DOCTYPE x [<!ENTITY e SYSTEM '"
                  + other.toUri()
                  + "'>]>"
                  + xml.replaceAll("> ?a ?<", ">&e;<"));
      assertThatThrownBy(() -> read(TREE, file))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("never read");
    }
  }

  @Test
  void theLimitsHold() throws IOException {
    for (String deep :
        List.of(
            "<kml>" + "<Folder>".repeat(50_000),
            "<kml><Placemark>" + "<MultiGeometry>".repeat(50_000),
            "<gpx>" + "<trkseg>".repeat(50_000))) {
      Path file = make.text(deep);
      assertThatThrownBy(() -> read(TREE, file)).hasMessageContaining("limit of 1,000 levels");
    }
    assertThatThrownBy(
            () ->
                make.readLines(
                    TREE, "id,wkt~a," + "GEOMETRYCOLLECTION(".repeat(50_000) + "~b,POINT (1 2)"))
        .hasMessageContaining("limit of 50 brackets");
    Path wide =
        zipped("content.xml", ODS.replace("repeated=\"3\"><text", "repeated=\"2000000000\"><text"));
    assertThatThrownBy(() -> read(TREE, wide)).hasMessageContaining("limit of 16,384 columns");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<!DOCTYPE html><html><body>Sign in</body></html>|this is a web page",
        "<phyloxml><phylogeny/></phyloxml>|XML that starts with 'phyloxml'",
        "<kml><NetworkLink><Link><href>other.kml</href></Link></NetworkLink></kml>|has no placemarks",
        "<gpx/>|has no waypoints",
        "<kml><Placemark><name>a</name>|broken or cut short"
      })
  void otherXmlIsNamedForWhatItIs(String content, String message) throws IOException {
    Path file = make.text(content);
    assertThatThrownBy(() -> read(TREE, file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
