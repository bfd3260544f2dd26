package org.cladeatlas.core.figure.maps;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.place.Place;
import org.cladeatlas.core.place.Whereabouts;
import org.cladeatlas.core.place.Whereabouts.Detail;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Words the headings of close-ups, which say where each is. */
public final class Headings {
  private Headings() {}

  /** For the sites of each close-up, where they are, in ever fewer words; none off the globe. */
  public static List<List<String>> places(List<List<Site>> closeUps, Ground ground) {
    Map<Coordinate, Place> named = new HashMap<>();
    List<List<Coordinate>> degrees = new ArrayList<>();
    for (List<Site> sites : closeUps) {
      Set<Coordinate> own = new LinkedHashSet<>();
      for (Site site : sites) {
        Coordinate at = ground.toDegrees(site.place());
        Place place = site.named();
        if (at != null && own.add(at) && place != null) {
          named.put(at, place);
        }
      }
      degrees.add(List.copyOf(own));
    }
    Place home = Whereabouts.home(degrees.stream().flatMap(List::stream).toList());
    List<List<String>> all =
        degrees.stream()
            .map(own -> own.isEmpty() ? List.<String>of() : ways(new Whereabouts(own, named, home)))
            .toList();
    List<String> firsts = all.stream().flatMap(ways -> ways.stream().limit(1)).toList();
    // "Europe" on each would tell none apart.
    return all.stream()
        .map(
            ways ->
                ways.size() > 1 && Collections.frequency(firsts, ways.get(0)) > 1
                    ? ways.subList(1, ways.size())
                    : ways)
        .toList();
  }

  private static List<String> ways(Whereabouts where) {
    return Stream.concat(Stream.of(where.say(Detail.BRIEF)), where.sayRoughly().stream()).toList();
  }

  /**
   * The texts to try, the best first.
   *
   * @param name the group's, or null if it has a letter
   */
  public static List<String> texts(@Nullable String name, List<String> places, int tips) {
    String count = Words.count(tips, "tip");
    List<String> leads =
        name == null
            ? places
            : places.stream()
                .filter(place -> !place.contains(name))
                .map(place -> name + ": " + place)
                .toList();
    List<String> texts = new ArrayList<>();
    leads.forEach(lead -> texts.add(lead + ", " + count));
    texts.addAll(leads);
    texts.addAll(name == null ? List.of(count) : List.of(name + ", " + count, name));
    return texts;
  }
}
