package org.cladeatlas.adapter.source.open;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cladeatlas.adapter.source.DeclaredLayer;
import org.cladeatlas.adapter.source.Role;
import org.cladeatlas.adapter.source.Scratch;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.core.ColumnStyle;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** A project of Microreact, whose data sets, trees and maps refer to the files that it holds. */
final class Microreact extends Bundle {
  private final Json project;
  private final Attachments attachments;

  private Microreact(Json project, Attachments attachments) {
    this.project = project;
    this.attachments = attachments;
  }

  static @Nullable Bundle of(Path file, Scratch scratch) throws IOException {
    Json project = Json.read(file);
    return project.get("datasets").first().get("file").text().isEmpty()
            && project.get("trees").items().isEmpty()
        ? null
        : new Microreact(project, new Attachments(file, scratch));
  }

  @Override
  public String title() {
    return project.get("meta").get("name").text();
  }

  @Override
  public String colorBy() {
    String column = project.get("styles").get("coloursField").text();
    return column.equals(idColumn()) ? "" : column;
  }

  /** A column names its palette. Only a custom one without bins pairs values with colours. */
  @Override
  public Map<String, ColumnStyle> styles() {
    Json styles = project.get("styles");
    Map<String, ColumnStyle> byColumn = new LinkedHashMap<>();
    for (String column : styles.get("colourSettings").names()) {
      String chosen = styles.get("colourSettings").get(column).get("palette").text();
      for (Json palette : styles.get("colourPalettes").items()) {
        if (palette.get("name").text().equals(chosen)
            && palette.get("type").text().equals("custom")
            && palette.get("bins").text("-1").startsWith("-")) {
          Map<String, String> colours = new LinkedHashMap<>();
          palette.get("entries").items().stream()
              .map(Json::items)
              .filter(entry -> entry.size() == 2)
              .forEach(entry -> colours.put(entry.get(0).text(), entry.get(1).text()));
          byColumn.put(column, new ColumnStyle("", /* categorical= */ true, colours));
        }
      }
    }
    return byColumn;
  }

  /** The main one first, which is that with the samples' ids. */
  private List<Json> datasets() {
    return project.get("datasets").items().stream()
        .sorted(Comparator.comparing(dataset -> dataset.get("idFieldName").text().isEmpty()))
        .toList();
  }

  private String idColumn() {
    return datasets().isEmpty() ? "" : datasets().get(0).get("idFieldName").text();
  }

  @Override
  public int treeCount() {
    return project.get("trees").items().size();
  }

  @Override
  public TreeFile tree(int index) throws IOException {
    Json pane = project.get("trees").items().get(index);
    return new TreeFile(fileOf(pane), shown(pane), "");
  }

  @Override
  List<List<SourceLayer>> tables(Tables reader) throws Exception {
    Json map = project.get("maps").first();
    Map<Role, String> roles = new EnumMap<>(Role.class);
    roles.put(Role.NAME, project.get("trees").first().get("labelField").text(idColumn()));
    roles.put(Role.X, map.get("longitudeField").text());
    roles.put(Role.Y, map.get("latitudeField").text());
    List<List<SourceLayer>> tables = new ArrayList<>();
    for (Json dataset : datasets()) {
      tables.add(
          reader.read(fileOf(dataset), shown(dataset)).stream()
              .<SourceLayer>map(layer -> new DeclaredLayer(layer, roles))
              .toList());
    }
    return tables;
  }

  private Json entryOf(Json user) {
    return project.get("files").get(user.get("file").text());
  }

  private String nameOf(Json user) {
    return entryOf(user).get("name").text(user.get("file").text());
  }

  private String shown(Json user) {
    return attachments.owner() + " (" + nameOf(user) + ")";
  }

  private Path fileOf(Json user) throws IOException {
    String blob = entryOf(user).get("blob").text();
    String url = blob.isEmpty() ? entryOf(user).get("url").text() : blob;
    if (url.isEmpty()) {
      throw new InputException(
          attachments.owner()
              + ": this Microreact project lacks its file "
              + Words.quote(nameOf(user))
              + ". Download the project again.");
    }
    // Projects that scripts write hold the plain text.
    return blob.isEmpty() || blob.startsWith("data:")
        ? attachments.at(url, nameOf(user))
        : attachments.saved(blob.getBytes(StandardCharsets.UTF_8), nameOf(user));
  }
}
