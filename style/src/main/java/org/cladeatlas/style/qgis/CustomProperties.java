package org.cladeatlas.style.qgis;

import java.util.Map;
import java.util.TreeMap;
import org.cladeatlas.style.Xml;

/** What the plugin knows a group, a layer or a layout by, and a variable that it may have. */
final class CustomProperties {
  private final Map<String, String> texts = new TreeMap<>();
  private final Map<String, String> lists = new TreeMap<>();

  CustomProperties(String role) {
    with("role", role);
  }

  CustomProperties with(String name, String value) {
    texts.put("cladeatlas/" + name, value);
    return this;
  }

  CustomProperties variable(String name, String value) {
    lists.put("variableNames", name);
    lists.put("variableValues", value);
    return this;
  }

  void writeInto(Xml xml) {
    xml.open("customproperties").open("Option", "type", "Map");
    texts.forEach(
        (name, value) -> xml.empty("Option", "name", name, "type", "QString", "value", value));
    lists.forEach(
        (name, value) ->
            xml.open("Option", "name", name, "type", "StringList")
                .empty("Option", "type", "QString", "value", value)
                .close());
    xml.close().close();
  }
}
