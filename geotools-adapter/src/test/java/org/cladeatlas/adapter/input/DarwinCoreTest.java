package org.cladeatlas.adapter.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cladeatlas.adapter.input.Fixtures.CLEAN;
import static org.cladeatlas.adapter.input.Fixtures.TREE;
import static org.cladeatlas.adapter.input.Fixtures.read;
import static org.cladeatlas.adapter.input.Fixtures.sitesOf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.cladeatlas.core.layer.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DarwinCoreTest extends InFolder {
  private static final String TERMS = "http://rs.tdwg.org/dwc/terms/";

  /** A table with tabs and no quotes, whose first column is the id. */
  private static String entity(
      String element, String rowType, int headers, String files, String... terms) {
    StringBuilder xml =
        new StringBuilder(
            "<%s rowType='%s' fieldsTerminatedBy='\\t' fieldsEnclosedBy='' ignoreHeaderLines='%d'><files>"
                .formatted(element, TERMS + rowType, headers));
    for (String file : files.split(" ", -1)) {
      xml.append("<location>" + file + "</location>");
    }
    xml.append("</files><" + (element.equals("core") ? "id" : "coreid") + " index='0'/>");
    for (int at = 0; at < terms.length; at++) {
      xml.append("<field index='" + (at + 1) + "' term='" + TERMS + terms[at] + "'/>");
    }
    return xml + "<field term='" + TERMS + "country' default='Chad'/></" + element + ">";
  }

  private Path archive(String entities, String... namesAndLines) throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    entries.put(
        "data/meta.xml", ("<archive>" + entities + "</archive>").getBytes(StandardCharsets.UTF_8));
    for (int at = 0; at < namesAndLines.length; at += 2) {
      entries.put(
          "data/" + namesAndLines[at],
          namesAndLines[at + 1]
              .replace('|', '\t')
              .replace('~', '\n')
              .getBytes(StandardCharsets.UTF_8));
    }
    return make.zip(entries);
  }

  @Test
  void theDescriptorNamesTheFilesAndTheColumns() throws IOException {
    Path zip =
        archive(
            entity(
                    "core",
                    "Occurrence",
                    0,
                    "1.txt 2.txt",
                    "locality",
                    "species",
                    "decimalLongitude",
                    "decimalLatitude",
                    "occurrenceStatus")
                + entity(
                    "extension",
                    "Occurrence",
                    1,
                    "verbatim.txt",
                    "species",
                    "decimalLongitude",
                    "decimalLatitude"),
            "1.txt",
            "7|\"Big|a|10.5|50|PRESENT~8|pond\"|a|1|1|ABSENT",
            "2.txt",
            "9||b|-11|-12.5",
            "verbatim.txt",
            "id|species|lon|lat~7|a|2|2~9|b|3|3");
    Samples samples = read(TREE, zip);
    assertThat(sitesOf(samples)).isEqualTo(CLEAN);
    assertThat(samples.columns()).extracting(Column::name).startsWith("id", "locality");
    assertThat(samples.sites().get(0).values()).contains("\"Big", "Chad");
  }

  @Test
  void occurrencesFindTheirEvents() throws IOException {
    Path zip =
        archive(
            entity("core", "Event", 1, "event.txt", "decimalLatitude", "decimalLongitude")
                + entity(
                    "extension",
                    "Occurrence",
                    1,
                    "occurrence.txt",
                    "scientificName",
                    "occurrenceStatus"),
            "event.txt",
            "h|h|h~1|-12.5|-11~2|50|10.5",
            "occurrence.txt",
            "h|h|h~2|a|present~1|a|absent~1|b|present");
    assertThat(sitesOf(read(TREE, zip))).isEqualTo(CLEAN);
  }

  @Test
  void anUnpackedArchiveIsReadByItsDescriptor() throws IOException {
    make.lines("o.txt", "name,lat,lon~a,50,10.5~b,-12.5,-11");
    Path descriptor =
        make.lines(
            "meta.xml",
            "<archive><core><files><location>o.txt</location></files></core></archive>");
    assertThat(sitesOf(read(TREE, descriptor))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"https://example.org/o.txt", "../o.txt"})
  void noFileOutsideItsFolderIsOpened(String location) throws IOException {
    Path descriptor =
        make.lines(
            "meta.xml",
            "<archive>" + entity("core", "Occurrence", 0, location, "species") + "</archive>");
    assertThatThrownBy(() -> read(TREE, descriptor)).hasMessageContaining("links are not followed");
  }

  @Test
  void theAcceptedNameGoesBeforeTheVerbatimOne() throws IOException {
    assertThat(
            sitesOf(
                make.readLines(
                    TREE, "verbatimScientificName,species,lat,lon~b,a,50,10.5~a,b,-12.5,-11")))
        .isEqualTo(CLEAN);
  }
}
