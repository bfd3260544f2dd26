package org.cladeatlas.core.place;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.core.place.Gazetteer.Land;
import org.cladeatlas.core.place.Place.Level;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Says in a few words where some sites are, as in "Philippines and Borneo". */
public final class Whereabouts {
  /** How finely it is said. Each holds for all the sites. */
  public enum Detail {
    BRIEF,
    STATES,
    TOWNS,
    DEGREES
  }

  private static final int MOST_NAMES = 3;

  /** An index would cut off what follows a longer one, which is what tells pages apart. */
  private static final int LONGEST_PREFIX = 18;

  private static final double SHORE_KM = 30;
  private static final double OFFSHORE_KM = 400;
  private static final double TOWN_KM = 90;

  /** A further name must shrink the land that is meant by this factor, and a zone counts larger. */
  private static final double WORTH_OF_NAME = 2.5;

  private static final double VAGUENESS_OF_ZONE = 8;
  private static final double LEAST_KM2 = 500;
  private static final double CONTINENT_KM2 = 7_000_000;

  /** Readers know large islands, and the parts of huge countries, without their country. */
  private static final double LARGE_ISLAND_KM2 = 25_000;

  private static final double HUGE_COUNTRY_KM2 = 1_500_000;
  private static final double HOME_SHARE = 0.8;

  private final List<Coordinate> sites;
  private final Map<Coordinate, Place> named;
  private final List<Land> lands;
  private final @Nullable Place home;
  private final boolean oneCountry;

  /**
   * Takes one site at least, in degrees.
   *
   * @param home the country that goes without saying, if any
   */
  public Whereabouts(List<Coordinate> sites, @Nullable Place home) {
    this(sites, Map.of(), home);
  }

  /** The same where some sites are only the middle of a place, of which nothing finer is said. */
  public Whereabouts(List<Coordinate> sites, Map<Coordinate, Place> named, @Nullable Place home) {
    this.named = named;
    this.sites = sites;
    this.home = home;
    lands = sites.stream().map(this::landAt).filter(Objects::nonNull).toList();
    oneCountry = lands.stream().map(Whereabouts::country).distinct().count() == 1;
  }

  private @Nullable Land landAt(Coordinate site) {
    Land land = Gazetteer.bundled().nearestLand(site, OFFSHORE_KM);
    Place place = named.get(site);
    return land == null || place == null
        ? land
        : new Land(
            land.areas().stream()
                .filter(area -> area.level().compareTo(Level.COUNTRY) <= 0 || place.isIn(area))
                .toList(),
            0);
  }

  /** The country that nearly all the sites of these are in, if there is one. */
  public static @Nullable Place home(List<Coordinate> sites) {
    List<Place> countries =
        sites.stream().flatMap(site -> Gazetteer.bundled().under(site).stream().limit(1)).toList();
    return counted(countries.stream()).entrySet().stream()
        .filter(each -> each.getValue() >= HOME_SHARE * countries.size())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  public String say(Detail detail) {
    if (lands.isEmpty()) {
      return "At sea, from " + position(sites.get(0), detail);
    }
    if (detail == Detail.DEGREES) {
      return say(Detail.BRIEF) + ", " + span();
    }
    String near = detail == Detail.TOWNS ? nearTowns() : null;
    if (near != null) {
      return near;
    }
    List<Place> cover = cover();
    String areas = byAreas(cover, detail);
    boolean offshore =
        2 * lands.stream().filter(land -> land.km() > SHORE_KM).count() > lands.size();
    return (offshore ? "Near " : "") + areas + (lands.size() < sites.size() ? ", and at sea" : "");
  }

  /** Ever shorter words for a narrow heading, which hold for most of the sites. */
  public List<String> sayRoughly() {
    List<Map.Entry<String, Long>> areas =
        List.copyOf(counted(lands.stream().map(land -> wideArea(land).name())).entrySet());
    List<String> ways = new ArrayList<>();
    for (int count = Math.min(2, areas.size()); count > 0; count--) {
      List<Map.Entry<String, Long>> first = areas.subList(0, count);
      long held = first.stream().mapToLong(Map.Entry::getValue).sum();
      String names = joined(first.stream().map(Map.Entry::getKey).toList());
      if (2 * held > sites.size()) {
        ways.add((held < sites.size() ? "Mostly " : "") + names);
      } else if (count == 1) {
        ways.add(names + " and others");
      }
    }
    return ways;
  }

  private String byAreas(List<Place> cover, Detail detail) {
    if (cover.isEmpty() || (home != null && cover.contains(home))) {
      return listed(lands.stream().map(detail == Detail.BRIEF ? this::wideArea : this::smallArea));
    }
    if (detail == Detail.BRIEF) {
      return isContinental(cover) ? listed(lands.stream().map(this::wideArea)) : qualified(cover);
    }
    String outer = oneCountry ? outerName(cover) : names(cover);
    String inner = listed(lands.stream().map(this::smallArea));
    return inner.equals(outer)
            || outer.length() > LONGEST_PREFIX
            || (oneCountry && country(lands.get(0)).equals(home))
        ? inner
        : outer + " – " + inner;
  }

  /** Whether it names a continent for sites of which most are in two countries. */
  private boolean isContinental(List<Place> cover) {
    long inTwo =
        counted(lands.stream().map(Whereabouts::country)).values().stream()
            .limit(2)
            .mapToLong(count -> count)
            .sum();
    return 2 * inTwo > lands.size()
        && cover.stream()
            .anyMatch(area -> area.level() == Level.ZONE && area.size() > CONTINENT_KM2);
  }

  /** What holds all the sites of one country. */
  private String outerName(List<Place> cover) {
    boolean island =
        cover.size() == 1 && cover.get(0).level() == Level.ISLAND && isKnown(cover.get(0));
    return (island ? cover.get(0) : country(lands.get(0))).name();
  }

  private Place wideArea(Land land) {
    return country(land).equals(home) ? smallArea(land) : country(land);
  }

  private Place smallArea(Land land) {
    return smallest(land, area -> oneCountry || !area.isVague());
  }

  private static Place smallest(Land land, Predicate<Place> allowed) {
    return land.areas().stream()
        .filter(area -> area.level() != Level.ZONE && allowed.test(area))
        .min(Comparator.comparingDouble(Place::size))
        .orElse(country(land));
  }

  private static Place country(Land land) {
    return land.areas().get(0);
  }

  private static boolean isKnown(Place area) {
    Place country = area.holder(Level.COUNTRY);
    return area.level().compareTo(Level.COUNTRY) <= 0
        || area.isRemote()
        || (area.level() == Level.ISLAND && area.size() >= LARGE_ISLAND_KM2)
        || (country != null && country.size() >= HUGE_COUNTRY_KM2 && !area.isVague());
  }

  /** The few areas that hold all the sites and the least besides, the fullest first; or none. */
  private List<Place> cover() {
    List<List<Place>> kinds =
        counted(lands.stream().map(Land::areas)).keySet().stream()
            .map(areas -> areas.stream().filter(area -> oneCountry || isKnown(area)).toList())
            .toList();
    return covers(kinds, List.of())
        .min(Comparator.comparingDouble(Whereabouts::vagueness))
        .orElse(List.of())
        .stream()
        .sorted(
            Comparator.comparingLong(
                area -> -lands.stream().filter(land -> land.areas().contains(area)).count()))
        .toList();
  }

  private static Stream<List<Place>> covers(List<List<Place>> left, List<Place> chosen) {
    if (left.isEmpty() || chosen.size() == MOST_NAMES) {
      return left.isEmpty() ? Stream.of(chosen) : Stream.empty();
    }
    return left.get(0).stream()
        .flatMap(
            area ->
                covers(
                    left.stream().filter(areas -> !areas.contains(area)).toList(),
                    Stream.concat(chosen.stream(), Stream.of(area)).toList()));
  }

  private static double vagueness(List<Place> cover) {
    double km2 = 0;
    for (Place area : cover) {
      km2 += (LEAST_KM2 + area.size()) * (area.level() == Level.ZONE ? VAGUENESS_OF_ZONE : 1);
    }
    return km2 * Math.pow(WORTH_OF_NAME, cover.size());
  }

  private String qualified(List<Place> cover) {
    Place country = country(lands.get(0));
    String names = names(cover);
    return (country.equals(home) && cover.stream().noneMatch(Place::isVague))
            || names.equals(country.name())
            || cover.stream().allMatch(Whereabouts::isKnown)
        ? names
        : country.name() + " – " + names;
  }

  private static String names(List<Place> areas) {
    return joined(areas.stream().map(Place::name).distinct().toList());
  }

  /** One or two towns that all sites are near, or else those at both ends; null if none are. */
  private @Nullable String nearTowns() {
    List<Place> ends = towns(ends());
    if (ends.isEmpty()) {
      return null;
    }
    List<Place> all = towns(sites.stream().distinct().toList());
    List<Place> cover = cover();
    String area = cover.size() == 1 ? cover.get(0).name() + ", " : "";
    if (!all.isEmpty() && all.stream().distinct().count() <= 2) {
      return (area.isEmpty() ? "Near " : area + "near ") + listed(all.stream());
    }
    return ends.get(0).equals(ends.get(1))
        ? null
        : area + ends.get(0).name() + " to " + ends.get(1).name();
  }

  /** The town of each of some sites; empty unless each has one near it. */
  private List<Place> towns(List<Coordinate> some) {
    List<Place> towns = new ArrayList<>();
    for (Coordinate site : some) {
      Place town =
          Gazetteer.bundled().townsNear(site, TOWN_KM).stream()
              .max(
                  Comparator.comparingDouble(
                      near -> near.size() / Math.pow(10 + Gazetteer.km(site, near.degrees()), 3)))
              .orElse(null);
      if (town == null || named.getOrDefault(site, town).level() != Level.TOWN) {
        return List.of();
      }
      towns.add(town);
    }
    return towns;
  }

  /** Two sites that are about as far apart as any, the northern first. */
  private List<Coordinate> ends() {
    Coordinate one = furthestFrom(sites.get(0));
    Coordinate other = furthestFrom(one);
    return one.y >= other.y ? List.of(one, other) : List.of(other, one);
  }

  private Coordinate furthestFrom(Coordinate from) {
    return Collections.max(sites, Comparator.comparingDouble(site -> Gazetteer.km(from, site)));
  }

  /** The latitudes of the sites, as in "27.5°N to 29.1°N". */
  private String span() {
    DoubleSummaryStatistics all = sites.stream().mapToDouble(site -> site.y).summaryStatistics();
    return Stream.of(all.getMin(), all.getMax())
        .map(each -> String.format(Locale.ROOT, "%.1f°%s", Math.abs(each), each < 0 ? "S" : "N"))
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  /** The commonest first. */
  private static String listed(Stream<Place> places) {
    List<Place> all = List.copyOf(counted(places).keySet());
    List<String> names = all.stream().map(Place::name).distinct().toList();
    if (names.size() <= MOST_NAMES) {
      return joined(names);
    }
    Level level = all.get(0).level();
    String noun =
        all.stream().anyMatch(place -> place.level() != level)
            ? "places"
            : switch (level) {
              case COUNTRY -> "countries";
              case STATE -> all.stream().allMatch(Whereabouts::isKnown) ? "states" : "regions";
              default -> level.name().toLowerCase(Locale.ROOT) + "s";
            };
    return joined(List.of(names.get(0), names.get(1), (names.size() - 2) + " more " + noun));
  }

  private static String joined(List<String> names) {
    int last = names.size() - 1;
    return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
  }

  /** With the commonest first, and equals in their order. */
  private static <T> Map<T, Long> counted(Stream<T> items) {
    Map<T, Long> sorted = new LinkedHashMap<>();
    items
        .collect(
            Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .forEach(each -> sorted.put(each.getKey(), each.getValue()));
    return sorted;
  }

  private static String position(Coordinate degrees, Detail detail) {
    String number = detail.compareTo(Detail.TOWNS) >= 0 ? "%.2f" : "%.0f";
    return String.format(
        Locale.ROOT,
        number + "°%s " + number + "°%s",
        Math.abs(degrees.y),
        degrees.y < 0 ? "S" : "N",
        Math.abs(degrees.x),
        degrees.x < 0 ? "W" : "E");
  }
}
