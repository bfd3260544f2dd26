package org.cladeatlas.core.tree.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cladeatlas.core.ColumnStyle;
import org.cladeatlas.core.tree.Presentation;

/** The part of an Auspice dataset that describes its tree. */
final class AuspiceMeta {
  final GeoResolutions geography = new GeoResolutions();

  private final JsonCursor json;
  private final Map<String, ColumnStyle> styles = new LinkedHashMap<>();
  private final Map<String, String> defaults = new HashMap<>();
  private String title = "";

  AuspiceMeta(JsonCursor json) {
    this.json = json;
  }

  void readMember(String name) throws IOException {
    switch (name) {
      case "geo_resolutions" -> geography.read(json);
      case "display_defaults" ->
          json.forEachMember(setting -> defaults.put(setting, json.scalar()));
      case "title" -> title = Reading.name(json.scalar(), json::fault);
      case "colorings" -> json.forEachItem(this::readColoring);
      default -> json.skip();
    }
  }

  private void readColoring() throws IOException {
    Map<String, String> said = new HashMap<>();
    Map<String, String> colours = new LinkedHashMap<>();
    json.forEachMember(
        member -> {
          if (member.equals("scale")) {
            json.forEachItem(() -> readColour(colours));
          } else {
            said.put(member, json.scalar());
          }
        });
    boolean categorical =
        switch (said.getOrDefault("type", "")) {
          case "categorical", "boolean" -> true;
          case "continuous", "temporal" -> false;
          default -> !colours.isEmpty();
        };
    styles.put(
        said.getOrDefault("key", ""),
        new ColumnStyle(
            Reading.name(said.getOrDefault("title", ""), json::fault), categorical, colours));
  }

  private void readColour(Map<String, String> into) throws IOException {
    List<String> pair = new ArrayList<>();
    json.forEachItem(() -> pair.add(json.scalar()));
    if (pair.size() == 2) {
      into.put(pair.get(0), pair.get(1));
    }
  }

  /** The attribute that the branches are measured in at first, or the empty string. */
  String shownMeasure() {
    return defaults.getOrDefault("distance_measure", "");
  }

  Presentation presentation(Set<String> hiddenTips) {
    return new Presentation(title, "", styles, hiddenTips, /* holdsSites= */ false);
  }
}
