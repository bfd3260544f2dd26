package org.cladeatlas.adapter.source.open;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.adapter.source.DeclaredLayer;
import org.cladeatlas.adapter.source.FileNames;
import org.cladeatlas.adapter.source.Role;
import org.cladeatlas.adapter.source.Scratch;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.adapter.source.table.DescribedTable;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.TextFile;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The metadata of a CLDF data set. Tables and columns are known by their terms, not their names.
 */
final class Cldf extends Bundle {
  private final Json metadata;
  private final Attachments attachments;

  private Cldf(Json metadata, Attachments attachments) {
    this.metadata = metadata;
    this.attachments = attachments;
  }

  static @Nullable Bundle of(Path file, Scratch scratch) throws IOException {
    Json metadata = Json.read(file);
    return metadata.get("tables").items().isEmpty()
        ? null
        : new Cldf(metadata, new Attachments(file, scratch));
  }

  private static String term(Json url) {
    return url.text().replaceFirst(".*cldf.*#", "");
  }

  private @Nullable Json table(String component) {
    return metadata.get("tables").items().stream()
        .filter(table -> term(table.get("dc:conformsTo")).equals(component))
        .findFirst()
        .orElse(null);
  }

  private static List<Json> columns(Json table) {
    return table.get("tableSchema").get("columns").items();
  }

  private static String nameOf(Json column) {
    return column.get("name").or(column.get("titles").first()).text();
  }

  /** The name of the column with a property, or the empty string. */
  private static String column(Json table, String property) {
    return columns(table).stream()
        .filter(column -> term(column.get("propertyUrl")).equals(property))
        .map(Cldf::nameOf)
        .findFirst()
        .orElse("");
  }

  /** A data set's title is its citation, which is too long for a map. */
  @Override
  public String title() {
    return "";
  }

  @Override
  List<List<SourceLayer>> tables(Tables reader) throws IOException {
    Json languages = table("LanguageTable");
    if (languages == null) {
      throw new InputException(
          attachments.owner()
              + ": this CLDF data set has no LanguageTable, and so no places. Give Glottolog's languages as --sites, and a table of this data set as --table.");
    }
    String id = column(languages, "id");
    Json values = table("ValueTable");
    String reference = values == null ? "" : column(values, "languageReference");
    String link = id + "=" + reference;
    Map<Role, String> roles =
        Map.of(
            Role.LINK,
            link,
            Role.NAME,
            id,
            Role.X,
            column(languages, "longitude"),
            Role.Y,
            column(languages, "latitude"));
    List<List<SourceLayer>> tables = new ArrayList<>();
    tables.add(List.of(new DeclaredLayer(read(languages), roles)));
    if (values != null) {
      tables.add(
          List.of(new DeclaredLayer(read(values), Map.of(Role.LINK, link, Role.NAME, reference))));
    }
    return tables;
  }

  private SourceLayer read(Json table) throws IOException {
    String url = table.get("url").text();
    TextFile text = TextFile.of(attachments.at(url, url));
    DescribedTable.Dialect dialect = dialect(table.get("dialect").or(metadata.get("dialect")));
    List<String> header = DescribedTable.header(text, dialect);
    List<DescribedTable.Field> fields = new ArrayList<>();
    for (Json column : columns(table)) {
      int index =
          Stream.concat(Stream.of(column.get("name")), column.get("titles").items().stream())
              .mapToInt(name -> header.indexOf(name.text()))
              .filter(at -> at >= 0)
              .findFirst()
              .orElse(header.isEmpty() ? fields.size() : -1);
      Set<String> nulls =
          column.get("null").or(table.get("null")).or(metadata.get("null")).items().stream()
              .map(Json::text)
              .collect(Collectors.toSet());
      fields.add(
          new DescribedTable.Field(nameOf(column), index, column.get("default").text(), nulls));
    }
    for (int index = 0; index < header.size(); index++) {
      int at = index;
      if (fields.stream().noneMatch(field -> field.index() == at)) {
        fields.add(new DescribedTable.Field(header.get(at), at, "", Set.of()));
      }
    }
    return new DescribedTable(
        attachments.owner() + " (" + url + ")",
        FileNames.stem(url),
        List.of(text),
        dialect,
        fields);
  }

  private static DescribedTable.Dialect dialect(Json said) {
    String headers =
        said.get("headerRowCount").text(said.get("header").text().equals("false") ? "0" : "1");
    return new DescribedTable.Dialect(
        (said.get("delimiter").text() + ",").charAt(0),
        true,
        (int) (Cells.number(headers) + Cells.number(said.get("skipRows").text("0"))),
        said.get("commentPrefix").text());
  }

  /** The rows of a small table, each by the terms of its columns. */
  private List<Map<String, String>> rows(String component) throws IOException {
    Json table = table(component);
    List<Map<String, String>> rows = new ArrayList<>();
    if (table != null) {
      List<String> terms =
          columns(table).stream().map(column -> term(column.get("propertyUrl"))).toList();
      read(table)
          .scan(
              Monitor.NONE,
              row -> {
                Map<String, String> cells = new HashMap<>();
                for (int at = 0; at < terms.size(); at++) {
                  cells.put(terms.get(at), Values.text(row.values().get(at)));
                }
                rows.add(cells);
              });
    }
    return rows;
  }

  @Override
  public int treeCount() throws IOException {
    return rows("TreeTable").size();
  }

  /** Summary trees come before the samples of a posterior. */
  @Override
  public TreeFile tree(int index) throws IOException {
    Map<String, String> tree =
        rows("TreeTable").stream()
            .sorted(Comparator.comparing(row -> "sample".equals(row.get("treeType"))))
            .toList()
            .get(index);
    String reference = tree.getOrDefault("mediaReference", "");
    Map<String, String> media =
        rows("MediaTable").stream()
            .filter(row -> reference.equals(row.get("id")))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        attachments.owner()
                            + ": its MediaTable has no row "
                            + Words.quote(reference)
                            + " for the tree. Name the tree's own file with --tree."));
    Path file = attachments.at(media.getOrDefault("downloadUrl", ""), reference);
    String inZip = media.getOrDefault("pathInZip", "");
    Path unpacked = inZip.isEmpty() ? file : Archives.unpackOne(file, inZip, attachments.scratch());
    return new TreeFile(
        unpacked,
        attachments.owner() + " (" + unpacked.getFileName() + ")",
        tree.getOrDefault("name", ""));
  }
}
