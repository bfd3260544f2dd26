package org.cladeatlas.core.layout.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.names.Lettering.Beside;
import org.cladeatlas.core.layout.names.Survey.Area;
import org.cladeatlas.core.layout.names.Survey.Town;
import org.cladeatlas.core.layout.placer.Obstacle.Box;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.place.NameIndex;
import org.cladeatlas.core.place.Place;
import org.cladeatlas.core.place.Place.Level;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Chooses a few countries, islands, states and towns that suit a drawing's scale, those with sites
 * first. Lengths are in printed points, and a map's side is that of a square of its area.
 */
final class PlaceLabels {
  private static final double ROOM_PER_NAME = 125 * 125;
  private static final int FEWEST = 2;
  private static final int MOST = 12;

  /** Names that find no room are work too. */
  private static final int TRIES_PER_NAME = 4;

  private static final double SMALL_MAP = 260;
  private static final double SMALLEST_TEXT = 6;
  private static final double NAMES_APART = 4;

  /** The widest maps with such names. */
  private static final double ISLANDS_KM = 5000;

  private static final double TOWNS_KM = 1500;

  /** An area is divided once it is this share of the map's side, into parts of some size. */
  private static final double DIVIDED = 0.45;

  private static final double LEAST_STATE = 22;
  private static final double LEAST_ISLAND = 8;

  /** Land under so many probes, a twelfth of the map, is named however far the sites are. */
  private static final int LANDMARK_PROBES = 40;

  /** A state's name may be this many times as long as the state, or else this long. */
  private static final double OVERHANG = 2.5;

  private static final double SHORT_NAME = 50;

  /** From the sites to an area that has none, as a share of the side. */
  private static final double FURTHEST = 0.45;

  private static final double PEOPLE_PER_KM2 = 0.04;

  /** So much further from the sites, a town needs e times the people. */
  private static final double TOWN_FALLOFF = 50;

  private static final double TOWNS_APART = 50;
  private static final int MOST_TOWNS_TRIED = 80;
  private static final double AT_SITE = 6;
  private static final double TOWN_DOT = 2;
  private static final double OFF_TOWN = 3;
  private static final int[][] WAYS = {
    {1, 0}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}, {0, 1}, {0, -1}
  };

  private final Lettering lettering;
  private final Survey survey;
  private final double unit;
  private final double side;
  private final double km;
  private final @Nullable Place home;
  private final List<Place> written = new ArrayList<>();
  private final Set<String> said = new HashSet<>();

  /** Takes the country that goes without saying where its parts can be named, if any. */
  PlaceLabels(Lettering lettering, Ground ground, @Nullable Place home) {
    this.home = home;
    this.lettering = lettering;
    survey = new Survey(lettering.drawing, ground);
    unit = lettering.drawing.unit();
    side = Math.sqrt(lettering.drawing.frame().getArea()) / unit;
    km = side * survey.kmPerPoint;
  }

  /** Leaves out what the markers' own names say already. */
  void add(List<Row> siteLabels) {
    siteLabels.forEach(label -> said.add(NameIndex.key(Layer.NOTES.text(label, Field.TEXT))));
    int most = Math.max(FEWEST, Math.min(MOST, (int) Math.round(side * side / ROOM_PER_NAME)));
    int towns = km < TOWNS_KM ? most / 2 : 0;
    List<Area> areas =
        survey.areas().stream()
            .filter(area -> suits(area) && !area.place.equals(home))
            .sorted(byWorth())
            .toList();
    // Towns first, since their names cannot move.
    if (towns > 0) {
      nameTowns(PEOPLE_PER_KM2 * km * km, towns);
    }
    nameAreas(areas.stream().filter(area -> !area.sites.isEmpty()), most);
    if (home != null && written.stream().noneMatch(this::isPartOfHome)) {
      nameAreas(survey.areas().stream().filter(area -> area.place.equals(home)), most + 1);
    }
    nameAreas(
        areas.stream()
            .filter(PlaceLabels::isLandmark)
            .sorted(Comparator.comparingInt(area -> -area.probes.size())),
        most + (towns > 0 ? 1 : 0));
    nameAreas(
        areas.stream().filter(area -> area.sites.isEmpty()),
        Math.min(most - most / 4, written.size() + most / 2));
    if (written.isEmpty()) {
      nameAnything();
    }
  }

  private boolean isPartOfHome(Place place) {
    return place.level() != Level.TOWN && place.within().contains(home);
  }

  private static boolean isLandmark(Area area) {
    return area.sites.isEmpty()
        && area.place.level() != Level.STATE
        && area.probes.size() >= LANDMARK_PROBES;
  }

  private boolean suits(Area area) {
    Place place = area.place;
    if (area.sites.isEmpty()
        && !isLandmark(area)
        && (area.isSlight() || distanceToSites(area) > FURTHEST * side)) {
      return false;
    }
    if (!area.sites.isEmpty()
        && place.isRemote()
        && place.within().stream().noneMatch(Place::isRemote)) {
      return true;
    }
    return switch (place.level()) {
      case ISLAND -> km < TOWNS_KM || (km < ISLANDS_KM && survey.extent(place) >= LEAST_ISLAND);
      case STATE -> suitsAsState(area);
      default -> true;
    };
  }

  private boolean suitsAsState(Area area) {
    Place state = area.place;
    Place country = state.holder(Level.COUNTRY);
    double extent = survey.extent(state);
    double length = lettering.box(state.name(), size(state)).getWidth() / unit;
    // On an outlying islet, a large state's name would be taken for the islet's.
    boolean outlying =
        area.isSlight()
            && extent > 2 * LEAST_STATE
            && survey.inView(state) == null
            && survey.hasOnlyIslets(area);
    if (state.isVague()
        || !survey.hasSites(country)
        || outlying
        || length > Math.max(SHORT_NAME, OVERHANG * extent)) {
      return false;
    }
    boolean replacesHome = home != null && home.equals(country) && !area.sites.isEmpty();
    return (extent >= (replacesHome ? LEAST_ISLAND : LEAST_STATE) || km < TOWNS_KM / 2)
        && state.within().stream()
            .allMatch(
                holder ->
                    survey.extent(holder) >= DIVIDED * side * (area.sites.isEmpty() ? 1 : 2.0 / 3)
                        || (holder.level() == Level.COUNTRY && km < TOWNS_KM / 2));
  }

  /** Countries come first, but not one that the whole map lies deep within. */
  private Comparator<Area> byWorth() {
    return Comparator.comparingDouble(
        area -> {
          double worth =
              area.sites.isEmpty()
                  ? Math.sqrt(area.probes.size()) / (TOWN_FALLOFF + distanceToSites(area))
                  : area.sites.size()
                      + survey.extent(area.place) / (side + survey.extent(area.place));
          boolean country = area.place.level() == Level.COUNTRY;
          return -worth * (!country ? 1 : survey.extent(area.place) > 4 * side ? 0.4 : 3);
        });
  }

  private double distanceToSites(Area area) {
    return survey.distanceToSites(area.probes.get(area.probes.size() / 2));
  }

  private double size(Place place) {
    double size = place.level() == Level.COUNTRY ? 7.5 : place.level() == Level.TOWN ? 6 : 6.5;
    return Math.max(SMALLEST_TEXT, side < SMALL_MAP ? size - 1 : size);
  }

  private void nameAreas(Stream<Area> areas, int until) {
    for (Area area : areas.limit((long) TRIES_PER_NAME * until).toList()) {
      if (written.size() < until && isNew(area.place)) {
        write(area.place, size(area.place), room(area, size(area.place)).place());
      }
    }
  }

  private AreaLabel room(Area area, double size) {
    return new AreaLabel(area, lettering.box(area.place.name(), size), survey, lettering);
  }

  private void nameTowns(double people, int until) {
    List<Town> towns =
        survey.towns(people).stream()
            .map(
                town ->
                    Map.entry(
                        town,
                        survey.distanceToSites(town.point()) / TOWN_FALLOFF
                            - StrictMath.log(1 + town.place().size())))
            .sorted(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .toList();
    List<Coordinate> named = new ArrayList<>();
    // The largest is the one that readers know.
    Stream<Town> largest =
        towns.stream().max(Comparator.comparingDouble(town -> town.place().size())).stream();
    for (Town town :
        Stream.concat(largest.filter(unused -> until > 1), towns.stream().limit(MOST_TOWNS_TRIED))
            .toList()) {
      if (written.size() < until
          && isNew(town.place())
          && named.stream().allMatch(other -> other.distance(town.point()) > TOWNS_APART * unit)
          && towns.stream().noneMatch(other -> isSuburb(town, other))
          && name(town)) {
        named.add(town.point());
      }
    }
  }

  /** Better no name than a suburb's, where the city's finds no room. */
  private boolean isSuburb(Town town, Town city) {
    return city.place().size() > 2 * town.place().size()
        && city.point().distance(town.point()) < TOWNS_APART / 2 * unit;
  }

  /** A town at a site has its dot under the marker, and its name beside that. */
  private boolean name(Town town) {
    Envelope dot = new Envelope(town.point());
    dot.expandBy(TOWN_DOT / 2 * unit);
    boolean atSite = !survey.sites.isEmpty() && survey.distanceToSites(town.point()) < AT_SITE;
    if (!atSite && !lettering.space.isFree(dot)) {
      return false;
    }
    Place place = town.place();
    Envelope text = lettering.box(place.name(), size(place));
    Stream<Beside> ways =
        Stream.of(1, 2, 3)
            .limit(atSite ? 3 : 1)
            .flatMap(
                far ->
                    Stream.of(WAYS)
                        .map(
                            way ->
                                lettering.beside(
                                    text,
                                    town.point(),
                                    way,
                                    far * OFF_TOWN * (way[0] * way[1] == 0 ? 1 : 0.6))));
    boolean named = write(place, size(place), lettering.space.place(ways));
    if (named) {
      lettering.space.avoid(new Box(dot));
    }
    return named;
  }

  /** Any town will do, and then any area wherever it fits. */
  private void nameAnything() {
    if (km < ISLANDS_KM) {
      nameTowns(0, 1);
    }
    if (written.isEmpty() && survey.areas().isEmpty()) {
      survey.probeFinely();
    }
    for (Area area : survey.areas().stream().sorted(byWorth()).limit(TRIES_PER_NAME).toList()) {
      if (written.isEmpty()) {
        write(area.place, SMALLEST_TEXT, room(area, SMALLEST_TEXT).placeAnywhere());
      }
    }
  }

  private boolean write(Place place, double size, @Nullable Beside at) {
    Kind kind =
        switch (place.level()) {
          case COUNTRY -> Kind.COUNTRY;
          case TOWN -> Kind.TOWN;
          default -> Kind.STATE;
        };
    if (at != null) {
      written.add(place);
      Envelope apart = at.box().copy();
      apart.expandBy(NAMES_APART * unit);
      lettering.space.avoid(new Box(apart));
    }
    return lettering.add(kind, place.name(), size, at);
  }

  /** A town and the state that is named after it need one name. */
  private static String stem(Place place) {
    return place.level() == Level.STATE ? place.name().replace(" City", "") : place.name();
  }

  /** New Guinea beside Papua New Guinea reads as a slip. */
  private static boolean repeats(Place place, Place other) {
    return stem(place).equals(stem(other))
        || (place.level() == Level.ISLAND
            && other.level() == Level.COUNTRY
            && other.name().contains(place.name()));
  }

  private boolean isNew(Place place) {
    return written.stream().noneMatch(other -> repeats(place, other))
        && (said.isEmpty() || !said.contains(NameIndex.key(place.name())));
  }
}
