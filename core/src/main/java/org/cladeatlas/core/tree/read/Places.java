package org.cladeatlas.core.tree.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cladeatlas.core.text.XmlCursor;

/**
 * Collects a node's attributes, among which coordinates get the names {@code latitude} and {@code
 * longitude}. Several places are parallel lists, such as {@code {1,2}} and {@code {10,20}}.
 */
final class Places {
  static final String LATITUDE = "latitude";
  static final String LONGITUDE = "longitude";
  static final Set<String> COORDINATES = Set.of(LATITUDE, LONGITUDE);

  private static final int MOST_KEYS = 10_000;
  private static final Pattern NORTHWARDS = Pattern.compile("(?i)(decimal_?)?lat(itude)?");
  private static final Pattern EASTWARDS = Pattern.compile("(?i)(decimal_?)?(lon(g|gitude)?|lng)");

  private final Map<String, String> values = new LinkedHashMap<>();
  private final Map<String, String> origins = new LinkedHashMap<>();
  private final List<String> latitudes = new ArrayList<>();
  private final List<String> longitudes = new ArrayList<>();

  /** The annotation for an attribute's name. */
  static String key(String name) {
    if (NORTHWARDS.matcher(name).matches()) {
      return LATITUDE;
    }
    return EASTWARDS.matcher(name).matches() ? LONGITUDE : name;
  }

  /** Adds an attribute. Of two with one name the first stays, but coordinates add up. */
  void put(String name, String value) {
    String key = key(name);
    if (value.isBlank() || key.isBlank()) {
      return;
    }
    if (key.equals(LATITUDE)) {
      latitudes.add(value.strip());
    } else if (key.equals(LONGITUDE)) {
      longitudes.add(value.strip());
    } else if (values.size() < MOST_KEYS) {
      values.putIfAbsent(key, value.strip());
    }
  }

  /** Adds a term such as {@code dwc:country}, keeping its prefix only to tell it from another. */
  void putTerm(String term, String value) {
    String name = XmlCursor.withoutPrefix(term).replaceFirst(".*[/#]", "");
    boolean coordinate = COORDINATES.contains(key(name));
    String origin = origins.computeIfAbsent(name, any -> values.containsKey(name) ? "" : term);
    put(coordinate || origin.equals(term) ? name : term, value);
  }

  String get(String key) {
    return values.getOrDefault(key, "");
  }

  Map<String, String> annotations() {
    Map<String, String> all = new LinkedHashMap<>(values);
    if (!latitudes.isEmpty()) {
      all.put(LATITUDE, list(latitudes));
    }
    if (!longitudes.isEmpty()) {
      all.put(LONGITUDE, list(longitudes));
    }
    return all;
  }

  private static String list(List<String> numbers) {
    return numbers.size() == 1
        ? numbers.get(0)
        : numbers.stream()
            .map(number -> number.replace(',', '.'))
            .collect(Collectors.joining(",", "{", "}"));
  }
}
