package org.cladeatlas.core.place;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cladeatlas.core.place.Place.Level;
import org.cladeatlas.core.text.Cells;
import org.jspecify.annotations.Nullable;

/**
 * What the names in one row mean together. Each narrows the readings of the wider ones, and nothing
 * is chosen for being larger or likelier.
 *
 * @param readings one if the row is placed, none if it is unknown, and else all that it may mean
 * @param passedOver the finer names that were not found within the place
 */
public record Address(List<Place> readings, List<String> passedOver) {
  private static final Address UNKNOWN = new Address(List.of(), List.of());
  private static final Pattern REGION =
      Pattern.compile("(?i)\\.$|\\b(county|co|district|parish|province|state)\\b");

  /**
   * A name, and all that it can mean.
   *
   * @param said the level that its heading or its position gives it, if any
   */
  public record Part(String text, @Nullable Level said, List<Place> readings) {
    /** The parts of a cell: one name, several between commas, or "Country: region, town". */
    public static List<Part> of(String cell, @Nullable Level said) {
      Part whole = named(cell, said);
      int colon = cell.indexOf(':');
      if (colon < 0 && !whole.readings.isEmpty()) {
        return List.of(whole);
      }
      List<Part> parts = new ArrayList<>();
      if (colon >= 0) {
        parts.add(named(cell.substring(0, colon), Level.COUNTRY));
      }
      List<String> rest =
          Stream.of(cell.substring(colon + 1).split("[,;:/()]", 0))
              .filter(name -> !Cells.isMissing(name))
              .toList();
      List<Part> finer =
          rest.stream()
              .map(name -> named(name, colon < 0 && rest.size() == 1 ? said : null))
              .toList();
      if (colon < 0) {
        return finer;
      }
      Part country = parts.get(0);
      List<Part> inCountry = finer.stream().map(part -> part.within(country)).toList();
      if (endsWithState(inCountry)) {
        parts.addAll(inCountry);
        return parts;
      }
      for (int at = 0; at < finer.size(); at++) {
        Part part = finer.get(at);
        parts.add(new Part(part.text, at == 0 ? Level.STATE : Level.TOWN, part.readings));
      }
      return parts;
    }

    /** As "USA: Washington, DC" does, against GenBank's rule that the region comes first. */
    private static boolean endsWithState(List<Part> parts) {
      if (parts.size() < 2) {
        return false;
      }
      Part first = parts.get(0);
      Part last = parts.get(parts.size() - 1);
      return last.canBe(Level.STATE) && !(last.canBe(Level.TOWN) && first.canBe(Level.STATE));
    }

    private Part within(Part wider) {
      return new Part(
          text,
          said,
          readings.stream()
              .filter(place -> wider.readings.stream().anyMatch(place::isIn))
              .toList());
    }

    private static Part named(String name, @Nullable Level said) {
      String text = name.strip();
      List<Place> all = NameIndex.bundled().readings(text, said == Level.COUNTRY);
      // Scotland and Sumatra are often given as countries, but a town is a misspelling's namesake.
      return new Part(text, said, said == Level.COUNTRY ? withoutTowns(all) : all);
    }

    /** The same where it is known not to be a town. */
    public Part noTown() {
      return new Part(text, said, withoutTowns(readings));
    }

    /** The same where it may also stand for another name. */
    public Part or(String name) {
      return new Part(
          text,
          said,
          Stream.concat(readings.stream(), named(name, said).readings.stream()).toList());
    }

    private static List<Place> withoutTowns(List<Place> places) {
      return places.stream().filter(place -> place.level() != Level.TOWN).toList();
    }

    /** Whether it can be a place of a level. */
    public boolean canBe(Level level) {
      return readings.stream().anyMatch(place -> place.level() == level);
    }

    /** Whether it seems to say where a town is, as "Calif." and "Marin County" do. */
    private boolean seemsRegion() {
      return said == Level.STATE || REGION.matcher(text).find();
    }

    private List<Place> preferred() {
      return said != null && canBe(said)
          ? readings.stream().filter(place -> place.level() == said).toList()
          : readings;
    }

    private Level level() {
      return said != null
          ? said
          : readings.stream().map(Place::level).min(Comparator.naturalOrder()).orElse(Level.TOWN);
    }
  }

  public static Address of(List<Part> given) {
    List<Part> parts = widestFirst(given);
    List<Part> known = parts.stream().filter(part -> !part.readings.isEmpty()).toList();
    List<String> passedOver = new ArrayList<>();
    for (Part part : parts) {
      if (part.readings.isEmpty()) {
        // The name that is not known may be the country or county of a town's small namesake.
        if (known.isEmpty() || part.said == Level.COUNTRY || !isAnchor(known.get(0))) {
          return UNKNOWN;
        }
        passedOver.add(part.text);
      }
    }
    if (known.isEmpty()) {
      return UNKNOWN;
    }
    List<Place> readings = known.get(0).preferred();
    Level reached = known.get(0).level();
    boolean inUnknownRegion =
        parts.stream().anyMatch(part -> part.readings.isEmpty() && part.seemsRegion());
    for (Part part : known.subList(1, known.size())) {
      List<Place> agreed = agreeing(readings, part.preferred());
      agreed = agreed.isEmpty() ? agreeing(readings, part.readings) : agreed;
      // The country alone does not tell a village in that region from a town elsewhere.
      if (inUnknownRegion && readings.stream().allMatch(place -> place.level() == Level.COUNTRY)) {
        agreed = Part.withoutTowns(agreed);
      }
      if (!agreed.isEmpty()) {
        readings = agreed;
        reached = part.level();
      } else if (part.level() == reached || (reached == Level.COUNTRY && part.canBe(reached))) {
        return new Address(
            Stream.concat(readings.stream(), part.preferred().stream()).toList(), List.of());
      } else {
        passedOver.add(part.text);
      }
    }
    return new Address(outermost(readings), List.copyOf(passedOver));
  }

  private static boolean isAnchor(Part part) {
    return part.preferred().stream().allMatch(place -> place.level() != Level.TOWN);
  }

  /** Tables repeat the country where they know no state, which must not make Mexico a state. */
  private static List<Part> widestFirst(List<Part> parts) {
    List<Part> sorted = new ArrayList<>(parts);
    sorted.sort(Comparator.comparing(Part::level));
    if (!sorted.isEmpty() && sorted.get(0).said == Level.COUNTRY) {
      String country = NameIndex.key(sorted.get(0).text);
      sorted.subList(1, sorted.size()).removeIf(part -> NameIndex.key(part.text).equals(country));
    }
    return sorted;
  }

  /** The finer of each pair of which one lies in the other. */
  private static List<Place> agreeing(List<Place> some, List<Place> others) {
    Set<Place> agreed = new LinkedHashSet<>();
    for (Place one : some) {
      for (Place other : others) {
        if (other.isIn(one) || one.isIn(other)) {
          agreed.add(other.isIn(one) ? other : one);
        }
      }
    }
    // "USA: Florida" is the state, though a territory of that country has a Florida too.
    List<Place> direct =
        agreed.stream()
            .filter(place -> some.stream().anyMatch(one -> one.equals(place.holder(Level.COUNTRY))))
            .toList();
    return direct.isEmpty() ? List.copyOf(agreed) : direct;
  }

  /** New York lies in the state of New York, so the state is right under both readings. */
  private static List<Place> outermost(List<Place> readings) {
    return readings.stream()
        .filter(outer -> readings.stream().allMatch(place -> place.isIn(outer)))
        .findFirst()
        .map(List::of)
        .orElse(readings);
  }

  /** The place, if there is just one. */
  public @Nullable Place place() {
    return readings.size() == 1 ? readings.get(0) : null;
  }
}
