package org.cladeatlas.core.figure.maps;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private final Ground ground;
  private final @Nullable Place home;

  /** Takes all sites of the figure. */
  public Headings(List<Site> sites, Ground ground) {
    this.ground = ground;
    home = Whereabouts.home(degrees(sites));
  }

  private List<Coordinate> degrees(List<Site> sites) {
    return sites.stream()
        .map(Site::place)
        .distinct()
        .map(ground::toDegrees)
        .filter(Objects::nonNull)
        .toList();
  }

  /** Where some sites are, in ever fewer words. Empty if they are not on the globe. */
  public List<String> places(List<Site> sites) {
    List<Coordinate> degrees = degrees(sites);
    if (degrees.isEmpty()) {
      return List.of();
    }
    Map<Coordinate, Place> named = new HashMap<>();
    for (Site site : sites) {
      Place place = site.named();
      if (place != null) {
        degrees(List.of(site)).forEach(at -> named.put(at, place));
      }
    }
    Whereabouts where = new Whereabouts(degrees, named, home);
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
