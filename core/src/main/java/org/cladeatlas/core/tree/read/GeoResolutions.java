package org.cladeatlas.core.tree.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Namesakes;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Remark.Topic;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Auspice's gazetteers, one for each of region, country and so on, which place tips by a trait. */
final class GeoResolutions {
  /** Nextstrain's own, from coarse to fine. */
  private static final List<String> USUAL = List.of("region", "country", "division", "location");

  private static final String COUNTRY = "country";
  private static final List<String> WITHIN_COUNTRIES = List.of("division", "location");
  private static final int MOST = 100;

  private static final class Resolution {
    String key = "";
    final Map<String, Map<String, String>> places = new HashMap<>();

    /** Older versions of augur wrote the places in lower case. */
    @Nullable Map<String, String> placeOf(Tree tree, int tip) {
      String name = tree.annotations(tree.tipNode(tip)).getOrDefault(key, "");
      return places.getOrDefault(name, places.get(name.toLowerCase(Locale.ROOT)));
    }
  }

  private final List<Resolution> resolutions = new ArrayList<>();

  void read(JsonCursor json) throws IOException {
    if (!json.atArray()) {
      json.skip();
      return;
    }
    while (json.nextValue()) {
      if (resolutions.size() == MOST) {
        throw json.fault("there are more than 100 geo_resolutions. Remove some.");
      }
      Resolution resolution = new Resolution();
      resolutions.add(resolution);
      json.forEachMember(
          member -> {
            switch (member) {
              case "key" -> resolution.key = json.scalar();
              case "demes" -> json.forEachMember(name -> readPlace(json, name, resolution));
              default -> json.skip();
            }
          });
    }
  }

  private static void readPlace(JsonCursor json, String name, Resolution into) throws IOException {
    Places place = new Places();
    json.forEachMember(part -> place.put(part, json.scalar()));
    Map<String, String> coordinates = place.annotations();
    coordinates.keySet().retainAll(Places.COORDINATES);
    if (coordinates.size() == 2) {
      into.places.put(name, coordinates);
    }
  }

  /** The tree with each tip at its own coordinates, or else at the finest place known for it. */
  Tree placing(Tree tree, Reading reading) {
    String chosen = reading.options.geoResolution();
    List<Resolution> order = chosen == null ? finestFirst(tree) : List.of(named(chosen, reading));
    Map<String, Integer> counts = new LinkedHashMap<>();
    order.forEach(resolution -> counts.put(resolution.key, 0));
    Namesakes namesakes = namesakes(tree);
    Tree.Builder placed = tree.toBuilder();
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      Map<String, String> own = new LinkedHashMap<>(tree.annotations(tree.tipNode(tip)));
      if (chosen != null) {
        own.keySet().removeAll(Places.COORDINATES);
      }
      for (Resolution resolution : order) {
        Map<String, String> place = resolution.placeOf(tree, tip);
        if (place != null
            && !own.keySet().containsAll(Places.COORDINATES)
            && !(WITHIN_COUNTRIES.contains(resolution.key)
                && namesakes.isElsewhere(
                    nameIn(own, resolution.key), point(place), nameIn(own, COUNTRY)))) {
          own.putAll(place);
          counts.merge(resolution.key, 1, Integer::sum);
        }
      }
      placed.annotations(tree.tipNode(tip), own);
    }
    counts.values().removeIf(count -> count == 0);
    if (chosen == null && resolutions.size() > 1 && !counts.isEmpty()) {
      reading.remark(
          Topic.PLACES,
          counts.entrySet().stream()
                  .map(
                      used ->
                          Words.count(used.getValue(), "tip") + " by " + Words.quote(used.getKey()))
                  .collect(Collectors.joining(", ", "Placed ", ", the finest known for each."))
              + " --geo-resolution chooses one of "
              + keys()
              + ".");
    }
    return placed.build();
  }

  private Namesakes namesakes(Tree tree) {
    Map<String, Coordinate> countries = new HashMap<>();
    resolutions.stream()
        .filter(resolution -> resolution.key.equals(COUNTRY))
        .forEach(
            resolution ->
                resolution.places.forEach(
                    (name, place) -> countries.put(name.toLowerCase(Locale.ROOT), point(place))));
    Namesakes namesakes = new Namesakes(countries);
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      Map<String, String> own = tree.annotations(tree.tipNode(tip));
      WITHIN_COUNTRIES.forEach(key -> namesakes.claim(nameIn(own, key), nameIn(own, COUNTRY)));
    }
    return namesakes;
  }

  private static String nameIn(Map<String, String> annotations, String key) {
    return annotations.getOrDefault(key, "").toLowerCase(Locale.ROOT);
  }

  private static Coordinate point(Map<String, String> place) {
    return new Coordinate(
        Cells.number(nameIn(place, Places.LONGITUDE)),
        Cells.number(nameIn(place, Places.LATITUDE)));
  }

  private Resolution named(String key, Reading reading) {
    return resolutions.stream()
        .filter(resolution -> resolution.key.equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    reading.source
                        + ": it has no geo_resolution "
                        + Words.quote(key)
                        + ". For --geo-resolution it has "
                        + keys()
                        + "."));
  }

  private String keys() {
    return Words.some(resolutions.stream().map(resolution -> resolution.key).toList(), 10);
  }

  /** By selection, because "finer" need not be transitive. */
  private List<Resolution> finestFirst(Tree tree) {
    List<Resolution> left = new ArrayList<>(resolutions);
    List<Resolution> order = new ArrayList<>();
    while (!left.isEmpty()) {
      Resolution finest = left.get(0);
      for (Resolution other : left.subList(1, left.size())) {
        finest = isFiner(other, finest, tree) ? other : finest;
      }
      left.remove(finest);
      order.add(finest);
    }
    return order;
  }

  /** The finer of two tells more places apart, among the tips that both place. */
  private static boolean isFiner(Resolution one, Resolution other, Tree tree) {
    if (USUAL.contains(one.key) && USUAL.contains(other.key)) {
      return USUAL.indexOf(one.key) > USUAL.indexOf(other.key);
    }
    Set<Map<String, String>> byOne = new HashSet<>();
    Set<Map<String, String>> byOther = new HashSet<>();
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      Map<String, String> first = one.placeOf(tree, tip);
      Map<String, String> second = other.placeOf(tree, tip);
      if (first != null && second != null) {
        byOne.add(first);
        byOther.add(second);
      }
    }
    // In a tie, a name of the user's own, such as city, is more likely the finer.
    return byOne.size() == byOther.size()
        ? USUAL.contains(other.key)
        : byOne.size() > byOther.size();
  }
}
