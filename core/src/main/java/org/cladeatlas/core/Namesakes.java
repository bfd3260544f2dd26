package org.cladeatlas.core;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/**
 * Nextstrain lists a place by its name alone, and gives a sample of unknown division its country's
 * name for one. So a sample from the country Georgia would find the American state. This tells when
 * a listed place is only a namesake of a sample's own.
 */
public final class Namesakes {
  /** In degrees of arc. A place this near to a country's point may well lie in that country. */
  private static final double NEAR = 15;

  private final Map<String, Coordinate> countries;
  private final Map<String, Set<String>> claimants = new HashMap<>();

  /** Takes each country's longitude and latitude. Names must be spelt alike throughout. */
  public Namesakes(Map<String, Coordinate> countries) {
    this.countries = countries;
  }

  /** Notes that a sample of a country is from a place of this name. */
  public void claim(String place, String country) {
    claimants.computeIfAbsent(place, unseen -> new HashSet<>()).add(country);
  }

  /**
   * Whether a listed place is far from a country, and either has that country's name or is nearer
   * to another country whose samples are from there too.
   */
  public boolean isElsewhere(String place, Coordinate listed, String country) {
    double own = arc(listed, country);
    return own > NEAR
        && (place.equals(country)
            || claimants.getOrDefault(place, Set.of()).stream()
                .anyMatch(other -> arc(listed, other) < own / 2));
  }

  /** NaN for a country that is not listed. */
  private double arc(Coordinate from, String country) {
    Coordinate to = countries.get(country);
    return to == null ? Double.NaN : Arcs.between(from, to);
  }
}
