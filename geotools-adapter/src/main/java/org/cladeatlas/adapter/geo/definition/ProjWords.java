package org.cladeatlas.adapter.geo.definition;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cladeatlas.adapter.geo.datum.Ellipsoid;
import org.cladeatlas.adapter.geo.datum.Tables;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The words of a PROJ string, with the names of ellipsoids, meridians and units looked up. */
final class ProjWords {
  private static final Set<String> KNOWN =
      Set.of(
          ("proj type no_defs wktext over title vunits vto_meter geoidgrids geoid_crs datum a b f rf"
                  + " R R_A pm towgs84 nadgrids to_meter axis zone south lat_0 lon_0 lat_1 lat_2"
                  + " lon_1 lon_2 lat_ts alpha gamma k_0 h x_0 y_0 no_uoff hyperbolic guam")
              .split(" "));
  private static final Map<String, String> SYNONYMS =
      Map.of("k", "k_0", "lonc", "lon_0", "azi", "alpha", "h_0", "h", "no_off", "no_uoff");

  private final Map<String, String> words = new LinkedHashMap<>();

  /** That of +ellps, which +a and the like override. */
  private @Nullable Ellipsoid named;

  ProjWords(String text) {
    for (String word : text.strip().replaceAll("\\s*=\\s*", "=").split("\\s+", -1)) {
      add(word.startsWith("+") ? word.substring(1) : word);
    }
    words.remove("sweep", "y");
  }

  /** As in PROJ, the first of two words with one key counts. */
  private void add(String word) {
    List<List<String>> meaning =
        word.matches("(ellps|units|pm)=[a-zA-Z].*") ? Tables.rows("proj-words", word) : List.of();
    if (meaning.isEmpty()) {
      String[] parts = word.split("=", 2);
      words.putIfAbsent(
          SYNONYMS.getOrDefault(parts[0], parts[0]), parts.length > 1 ? parts[1] : "");
    } else if (word.startsWith("ellps=")) {
      named = new ProjWords(meaning.get(0).get(1)).ellipsoid(Ellipsoid.WGS84);
    } else {
      add(meaning.get(0).get(1));
    }
  }

  boolean has(String key) {
    return words.containsKey(key);
  }

  /** Empty if there is none. */
  String get(String key) {
    return words.getOrDefault(key, "");
  }

  double number(String key, double otherwise) {
    return has(key) ? Numerals.parse(get(key)) : otherwise;
  }

  IllegalArgumentException refusal(String key) {
    String word = "+" + key + (get(key).isEmpty() ? "" : "=" + get(key));
    return new IllegalArgumentException("its " + Words.quote(word) + " is not implemented");
  }

  void requireKnown() {
    for (String key : words.keySet()) {
      if (!KNOWN.contains(key)) {
        throw refusal(key);
      }
    }
  }

  boolean hasEllipsoid() {
    return named != null || has("a") || has("R");
  }

  /** The ellipsoid that the words give, or else that of the datum. */
  Ellipsoid ellipsoid(Ellipsoid datum) {
    if (has("R")) {
      return new Ellipsoid(number("R", 0), 0);
    }
    Ellipsoid start = named == null ? datum : named;
    double major = number("a", start.semiMajor());
    if (has("rf") || has("b")) {
      return new Ellipsoid(major, has("rf") ? 1 / number("rf", 0) : 1 - number("b", 0) / major);
    }
    boolean sphere = has("a") && named == null && !has("datum");
    return new Ellipsoid(major, number("f", sphere ? 0 : start.flattening()));
  }
}
