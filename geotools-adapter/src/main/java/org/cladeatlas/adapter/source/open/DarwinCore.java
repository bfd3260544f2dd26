package org.cladeatlas.adapter.source.open;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cladeatlas.adapter.source.DeclaredLayer;
import org.cladeatlas.adapter.source.FileNames;
import org.cladeatlas.adapter.source.Role;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.table.DescribedTable;
import org.cladeatlas.adapter.source.table.DescribedTable.Dialect;
import org.cladeatlas.adapter.source.table.DescribedTable.Field;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.TextFile;
import org.cladeatlas.core.text.XmlCursor;

/** A Darwin Core archive, as its meta.xml describes it: a core table, and extensions of it. */
final class DarwinCore {
  static final String DESCRIPTOR = "meta.xml";

  private static final String ID = "id";
  private static final String CORE_ID = "coreid";

  /** Finds a file by its location in the descriptor. */
  interface Files {
    Path at(String location) throws IOException;
  }

  private record Entity(
      boolean isCore, String rowType, Dialect dialect, List<String> locations, List<Field> fields) {
    boolean hasPlaces() {
      return fields.stream().anyMatch(field -> field.name().equals("decimalLatitude"));
    }
  }

  private final String shown;
  private final Files files;
  private final Bundle.Tables reader;

  DarwinCore(String shown, Files files, Bundle.Tables reader) {
    this.shown = shown;
    this.files = files;
    this.reader = reader;
  }

  /**
   * The core. Where that lists events or taxa, the occurrences too, and the table with the places
   * comes first. Other extensions, such as GBIF's verbatim records, are not read.
   */
  List<List<SourceLayer>> tables(TextFile descriptor) throws Exception {
    List<Entity> entities = new ArrayList<>();
    try (Reader text = descriptor.open()) {
      XmlCursor xml = new XmlCursor(text, shown);
      xml.nextChild();
      while (xml.nextChild()) {
        entities.add(entity(xml));
      }
    }
    Entity core =
        entities.stream()
            .filter(entity -> entity.isCore && !entity.locations.isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        shown
                            + ": this Darwin Core archive names no core file. Give its table of occurrences itself."));
    Entity occurrences =
        entities.stream()
            .filter(entity -> entity.rowType.equals("Occurrence") && !entity.locations.isEmpty())
            .findFirst()
            .orElse(core);
    if (occurrences.isCore || core.rowType.isEmpty()) {
      return List.of(read(core));
    }
    List<List<SourceLayer>> tables = new ArrayList<>();
    for (Entity entity :
        core.hasPlaces() ? List.of(core, occurrences) : List.of(occurrences, core)) {
      tables.add(
          List.of(new DeclaredLayer(read(entity).get(0), Map.of(Role.LINK, CORE_ID + "=" + ID))));
    }
    return tables;
  }

  private static Entity entity(XmlCursor xml) throws IOException {
    String separator = xml.attribute("fieldsTerminatedBy").replace("\\t", "\t") + ",";
    // An empty fieldsEnclosedBy cannot be told from none here, and archives with tabs quote
    // nothing.
    boolean quoted = xml.attribute("fieldsEnclosedBy").equals("\"") || !separator.startsWith("\t");
    Dialect dialect =
        new Dialect(
            separator.charAt(0),
            quoted,
            (int) Cells.number(xml.attribute("ignoreHeaderLines")),
            "");
    Entity entity =
        new Entity(
            xml.name().equals("core"),
            localName(xml.attribute("rowType")),
            dialect,
            new ArrayList<>(),
            new ArrayList<>());
    while (xml.nextChild()) {
      if (xml.name().equals("files")) {
        while (xml.nextChild()) {
          entity.locations.add(xml.text().strip());
        }
      } else {
        String name =
            xml.name().equals("field")
                ? localName(xml.attribute("term"))
                : entity.isCore ? ID : CORE_ID;
        double index = Cells.number(xml.attribute("index"));
        entity.fields.add(
            new Field(
                name, Double.isNaN(index) ? -1 : (int) index, xml.attribute("default"), Set.of()));
        xml.skip();
      }
    }
    return entity;
  }

  private static String localName(String term) {
    return term.replaceFirst(".*[/#:]", "");
  }

  private List<SourceLayer> read(Entity entity) throws Exception {
    String first = entity.locations.get(0);
    String file = shown + " (" + first + ")";
    if (entity.fields.size() < 2) {
      return reader.read(files.at(first), file);
    }
    List<TextFile> parts = new ArrayList<>();
    for (String location : entity.locations) {
      parts.add(TextFile.of(files.at(location)));
    }
    return List.of(
        new DescribedTable(file, FileNames.stem(first), parts, entity.dialect, entity.fields));
  }
}
