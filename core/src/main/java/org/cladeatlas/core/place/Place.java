package org.cladeatlas.core.place;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** An entry of the gazetteer. Each exists once, so places are compared by identity. */
public final class Place {
  /** From the widest to the finest. */
  public enum Level {
    /** Several countries, such as Melanesia. */
    ZONE,
    COUNTRY,
    ISLAND,
    STATE,
    TOWN
  }

  private static final Pattern VAGUE =
      Pattern.compile("(?i)((north|south|east|west)(ern)?|cent(ral|re)|region|province|[ -])+");

  private static final double REMOTE_KM = 800;
  private static final double LARGEST_REMOTE_KM2 = 20_000;

  private final Level level;
  private final String name;
  private final double longitude;
  private final double latitude;
  private final double size;
  private final List<Place> within;

  Place(Level level, String name, Coordinate degrees, double size, List<Place> holders) {
    this.level = level;
    this.name = name;
    this.size = size;
    longitude = degrees.x;
    latitude = degrees.y;
    within = withHolders(holders);
  }

  /** Zones are not handed down: Réunion is within France, but not within Europe. */
  private static List<Place> withHolders(List<Place> places) {
    Set<Place> all = new LinkedHashSet<>(places);
    for (Place place : places) {
      place.within.stream().filter(holder -> holder.level != Level.ZONE).forEach(all::add);
    }
    return List.copyOf(all);
  }

  public Level level() {
    return level;
  }

  public String name() {
    return name;
  }

  /** Whether its name says nothing without its country's, as "Eastern Region" does. */
  public boolean isVague() {
    return VAGUE.matcher(name).matches();
  }

  /** Whether it is a small part of a country and far from the rest, as Hawaii is. */
  public boolean isRemote() {
    Place country = level == Level.STATE || level == Level.ISLAND ? holder(Level.COUNTRY) : null;
    return country != null
        && country.size > 2 * LARGEST_REMOTE_KM2
        && size < LARGEST_REMOTE_KM2
        && holder(Level.ISLAND) == null
        && Gazetteer.km(degrees(), country.degrees()) > REMOTE_KM + Math.sqrt(country.size);
  }

  /** A point on its main land. */
  public Coordinate degrees() {
    return new Coordinate(longitude, latitude);
  }

  /** A town's people, or an area's square kilometres. */
  public double size() {
    return size;
  }

  /** The wider places that hold it. */
  public List<Place> within() {
    return within;
  }

  public boolean isIn(Place other) {
    return equals(other) || within.contains(other);
  }

  /** The first place of a level that holds it, if any does. */
  public @Nullable Place holder(Level wanted) {
    return within.stream().filter(place -> place.level == wanted).findFirst().orElse(null);
  }

  /** As in "Springfield, Illinois, United States". */
  public String address() {
    Place state = level == Level.TOWN ? holder(Level.STATE) : null;
    Place country = level == Level.COUNTRY ? null : holder(Level.COUNTRY);
    return name
        + (state == null || NameIndex.key(state.name).equals(NameIndex.key(name))
            ? ""
            : ", " + state.name)
        + (country == null ? "" : ", " + country.name);
  }

  @Override
  public String toString() {
    return address();
  }
}
