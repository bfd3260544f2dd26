package org.cladeatlas.core.layout.names;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.placer.Disc;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Ground;
import org.cladeatlas.core.place.Gazetteer;
import org.cladeatlas.core.place.Place;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Which places a drawing's frame shows, found by asking at a grid of points and at its sites. */
final class Survey {
  private static final int PROBES_ACROSS = 22;
  private static final int LEAST_PROBES = 5;

  /** In points: sites this close count as one, and one this close to a shore is on it. */
  private static final double SAME_SITE = 6;

  private static final double ISLET = 24;
  private static final double ON_SHORE = 5;
  private static final double ROUGH_SHORE_KM = 4;

  /** What is seen of a country, state or island. */
  static final class Area {
    final Place place;
    final List<Coordinate> probes = new ArrayList<>();
    final List<Coordinate> sites = new ArrayList<>();

    Area(Place place) {
      this.place = place;
    }

    /** Whether little of its land is seen. */
    boolean isSlight() {
      return probes.size() < LEAST_PROBES;
    }
  }

  /** A town, and where it is on the map. */
  record Town(Place place, Coordinate point) {}

  final List<Coordinate> sites = new ArrayList<>();

  final double kmPerPoint;

  /** Between two probes, in map units. */
  private final double step;

  private final Ground ground;
  private final Envelope frame;
  private final double unit;
  private final Map<Place, Area> areas = new LinkedHashMap<>();

  /** Its longitudes are counted on from those of its first point, so that 180 is no jump. */
  private final Envelope degrees = new Envelope();

  Survey(Drawing drawing, Ground ground) {
    this.ground = ground;
    frame = drawing.frame();
    unit = drawing.unit();
    kmPerPoint = ground.metresPerUnit(frame.centre()) * unit / 1000;
    step = Math.max(Math.sqrt(frame.getArea()), frame.maxExtent() / 4) / PROBES_ACROSS;
    addSites(drawing);
    probeAll(step);
  }

  private void probeAll(double apart) {
    grid(frame, apart).forEach(this::probe);
  }

  static List<Coordinate> grid(Envelope box, double apart) {
    List<Coordinate> points = new ArrayList<>();
    for (double y = box.getMinY() + apart / 2; y < box.getMaxY(); y += apart) {
      for (double x = box.getMinX() + apart / 2; x < box.getMaxX(); x += apart) {
        points.add(new Coordinate(x, y));
      }
    }
    return points;
  }

  private void addSites(Drawing drawing) {
    Set<List<Long>> cells = new HashSet<>();
    double side = SAME_SITE * unit;
    for (Row row : drawing.rows(Layer.SITES)) {
      Coordinate site = row.geometry().getCoordinate();
      Coordinate at =
          frame.covers(site)
                  && cells.add(List.of(Math.round(site.x / side), Math.round(site.y / side)))
              ? ground.toDegrees(site)
              : null;
      if (at != null) {
        sites.add(site);
        Gazetteer.Land land =
            Gazetteer.bundled().nearestLand(at, Math.max(ROUGH_SHORE_KM, ON_SHORE * kmPerPoint));
        List<Place> under = land == null ? List.of() : land.areas();
        boolean remote = under.stream().anyMatch(Place::isRemote);
        // A site on Easter Island asks for that name, and not for Chile's.
        under.stream()
            .filter(each -> !remote || each.level() != Place.Level.COUNTRY)
            .forEach(each -> area(each).sites.add(site));
      }
    }
  }

  private void probe(Coordinate point) {
    Coordinate at = ground.toDegrees(point);
    if (at != null) {
      double middle = degrees.isNull() ? at.x : degrees.centre().x;
      degrees.expandToInclude(middle + Math.IEEEremainder(at.x - middle, 360), at.y);
      landAt(point, at).forEach(place -> area(place).probes.add(point));
    }
  }

  private Area area(Place place) {
    return areas.computeIfAbsent(place, Area::new);
  }

  /** The country at a point of the map, and then its other areas; none at sea. */
  List<Place> under(Coordinate point) {
    Coordinate at = ground.toDegrees(point);
    return at == null ? List.of() : landAt(point, at);
  }

  /** Beyond the globe's edge some projections give degrees that belong elsewhere. */
  private List<Place> landAt(Coordinate point, Coordinate at) {
    List<Place> land = Gazetteer.bundled().under(at);
    Coordinate back = land.isEmpty() ? null : ground.fromDegrees(at);
    return back != null && back.distance(point) < unit ? land : List.of();
  }

  /** How large it is on the sheet, or would be, in points. */
  double extent(Place area) {
    return Math.sqrt(area.size()) / kmPerPoint;
  }

  /** Whether all its sites have the sea round them. */
  boolean hasOnlyIslets(Area area) {
    return area.sites.stream()
        .map(site -> new Disc(site, ISLET * unit).box())
        .flatMap(round -> grid(round, ISLET * unit).stream())
        .allMatch(point -> under(point).isEmpty());
  }

  boolean hasSites(@Nullable Place place) {
    Area area = areas.get(place);
    return area != null && !area.sites.isEmpty();
  }

  List<Area> areas() {
    return areas.values().stream().filter(area -> area.place.level() != Place.Level.ZONE).toList();
  }

  /** Looks closer, for a frame whose little land has slipped between the probes. */
  void probeFinely() {
    probeAll(step / 5);
  }

  /** The towns in view that have so many people. */
  List<Town> towns(double people) {
    List<Town> towns = new ArrayList<>();
    if (degrees.isNull()) {
      return towns;
    }
    Envelope box = degrees.copy();
    box.expandBy(box.getWidth() / 8, box.getHeight() / 8);
    for (Place town : Gazetteer.bundled().towns(box)) {
      Coordinate point = town.size() < people ? null : inView(town);
      if (point != null) {
        towns.add(new Town(town, point));
      }
    }
    return towns;
  }

  /** A town, or the middle of an area's main land, on the map; null outside the frame. */
  @Nullable Coordinate inView(Place place) {
    Coordinate point = ground.fromDegrees(place.degrees());
    return point != null && frame.covers(point) ? point : null;
  }

  /** In points. */
  double distanceToSites(Coordinate point) {
    return sites.isEmpty() ? 0 : nearest(sites, point).distance(point) / unit;
  }

  static Coordinate nearest(List<Coordinate> points, Coordinate to) {
    Coordinate nearest = points.get(0);
    for (Coordinate point : points) {
      nearest = squared(point, to) < squared(nearest, to) ? point : nearest;
    }
    return nearest;
  }

  private static double squared(Coordinate one, Coordinate other) {
    return (one.x - other.x) * (one.x - other.x) + (one.y - other.y) * (one.y - other.y);
  }
}
