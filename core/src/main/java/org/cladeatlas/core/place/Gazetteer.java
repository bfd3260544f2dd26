package org.cladeatlas.core.place;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.cladeatlas.core.place.Place.Level;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The places that ship with the program, in degrees of WGS 84. Each band of latitude is unpacked,
 * and each line read, when it is first needed. tools/gazetteer/make_gazetteer.py has the format.
 */
public final class Gazetteer {
  static final double KM_PER_DEGREE = 111.2;
  static final int BAND_DEGREES = 5;
  private static final int BANDS = 180 / BAND_DEGREES;
  private static final int FIRST_LIST = 6;

  private static final class Bundled {
    static final Gazetteer ONE = new Gazetteer();
  }

  /** Land, as the areas {@linkplain #under under} it, and how far off it is. */
  public record Land(List<Place> areas, double km) {}

  private final Lines areas = new Lines("areas");
  private final String[] patchLines = lines("patches");
  private final Map<Integer, List<Place>> patches = new ConcurrentHashMap<>();
  private final Map<Integer, Lines> towns = new ConcurrentHashMap<>();
  private final LandCells cells = new LandCells();

  private Gazetteer() {}

  public static Gazetteer bundled() {
    return Bundled.ONE;
  }

  /** The country at a point, and then its zones, states and island; none at sea. */
  public List<Place> under(Coordinate degrees) {
    return patch(cells.at(degrees));
  }

  /** The nearest land within a reach, or null. A town shows an atoll that the outlines lack. */
  public @Nullable Land nearestLand(Coordinate degrees, double reachKm) {
    LandCells.Found found = cells.nearest(degrees, reachKm);
    double km = found == null ? reachKm : found.km();
    Place town = km > LandCells.KM ? nearestTown(degrees, km) : null;
    if (town != null) {
      return new Land(outlined(town.within()), km(degrees, town.degrees()));
    }
    return found == null ? null : new Land(patch(found.patch()), km);
  }

  private @Nullable Place nearestTown(Coordinate degrees, double reachKm) {
    Place nearest = null;
    double least = reachKm;
    for (Place town : townsNear(degrees, reachKm)) {
      double km = km(degrees, town.degrees());
      if (km < least) {
        least = km;
        nearest = town;
      }
    }
    return nearest;
  }

  /** The towns within a distance. */
  public List<Place> townsNear(Coordinate degrees, double km) {
    Envelope box = new Envelope(degrees);
    box.expandBy(km / kmPerDegreeEast(degrees.y), km / KM_PER_DEGREE);
    return towns(box).stream().filter(town -> km(degrees, town.degrees()) <= km).toList();
  }

  /** The towns in a box, whose longitudes may run past 180. */
  public List<Place> towns(Envelope box) {
    List<Place> found = new ArrayList<>();
    for (int band = band(box.getMaxY()); band <= band(box.getMinY()); band++) {
      Lines own = townsOf(band);
      double west = box.getMinX() - 360 * Math.floor((box.getMinX() + 180) / 360);
      double east = west + Math.min(360, box.getWidth());
      for (int turn = 0; turn <= 360; turn += 360) {
        for (int at = own.firstFrom(west - turn);
            at < own.lines.length && own.number(at, 2) < east - turn;
            at++) {
          double latitude = own.number(at, 3);
          if (latitude >= box.getMinY() && latitude <= box.getMaxY()) {
            found.add(own.place(at));
          }
        }
      }
    }
    return found;
  }

  /** Close enough for what is near: it takes the ground between them as flat. */
  static double km(Coordinate one, Coordinate other) {
    double east = Math.IEEEremainder(one.x - other.x, 360) * kmPerDegreeEast((one.y + other.y) / 2);
    double north = (one.y - other.y) * KM_PER_DEGREE;
    return Math.sqrt(east * east + north * north);
  }

  static double kmPerDegreeEast(double latitude) {
    return KM_PER_DEGREE * Math.max(1e-6, StrictMath.cos(Math.toRadians(latitude)));
  }

  private static int band(double latitude) {
    return Math.max(0, Math.min(BANDS - 1, (int) ((90 - latitude) / BAND_DEGREES)));
  }

  private Lines townsOf(int band) {
    return towns.computeIfAbsent(band, unused -> new Lines("towns-" + band));
  }

  private List<Place> patch(int number) {
    return number == 0
        ? List.of()
        : patches.computeIfAbsent(number, unused -> outlined(listed(patchLines[number - 1])));
  }

  /** Of some areas the first country, with its zones, and the states and islands that have land. */
  private static List<Place> outlined(List<Place> areas) {
    Place country =
        areas.stream().filter(area -> area.level() == Level.COUNTRY).findFirst().orElseThrow();
    List<Place> kept = new ArrayList<>(List.of(country));
    country.within().stream().filter(area -> area.level() == Level.ZONE).forEach(kept::add);
    areas.stream()
        .filter(area -> area.level().compareTo(Level.COUNTRY) > 0 && area.size() > 0)
        .forEach(kept::add);
    // An islet counts to the island that has the rest of its state. A region reaches too far.
    if (kept.stream()
        .filter(area -> area.level().compareTo(Level.COUNTRY) > 0)
        .map(Place::level)
        .toList()
        .equals(List.of(Level.STATE))) {
      areas.stream()
          .flatMap(area -> Stream.ofNullable(area.holder(Level.ISLAND)))
          .limit(1)
          .forEach(kept::add);
    }
    return List.copyOf(kept);
  }

  private List<Place> listed(String numbers) {
    List<Place> places = new ArrayList<>();
    for (String number : numbers.isEmpty() ? new String[0] : numbers.split(" ", -1)) {
      places.add(areas.place(Integer.parseInt(number)));
    }
    return List.copyOf(places);
  }

  /** Hands over each area and each town of so many people, with its lists of further names. */
  void forEach(double people, BiConsumer<Place, List<String>> receiver) {
    for (int band = -1; band < BANDS; band++) {
      Lines own = band < 0 ? areas : townsOf(band);
      for (int at = 0; at < own.lines.length; at++) {
        if (band < 0 || own.number(at, 4) >= people) {
          List<String> fields = Arrays.asList(own.lines[at].split("\t", -1));
          receiver.accept(own.place(at), fields.subList(FIRST_LIST, fields.size()));
        }
      }
    }
  }

  static byte[] unpacked(String name) {
    try (InputStream packed = Gazetteer.class.getResourceAsStream(name + ".gz");
        InputStream plain = new GZIPInputStream(Objects.requireNonNull(packed, name), 1 << 14)) {
      return plain.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String[] lines(String name) {
    return new String(unpacked(name), StandardCharsets.UTF_8).lines().toArray(String[]::new);
  }

  /** A file of places. */
  private final class Lines {
    final String[] lines;
    private final Map<Integer, Place> read = new ConcurrentHashMap<>();

    Lines(String name) {
      lines = lines(name);
    }

    double number(int at, int field) {
      String line = lines[at];
      int start = 0;
      for (int passed = 0; passed < field; passed++) {
        start = line.indexOf('\t', start) + 1;
      }
      return Double.parseDouble(line.substring(start, line.indexOf('\t', start)));
    }

    /** Towns are in the order of their longitudes. */
    int firstFrom(double longitude) {
      int low = 0;
      for (int high = lines.length; low < high; ) {
        int middle = (low + high) >>> 1;
        if (number(middle, 2) < longitude) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }

    Place place(int at) {
      Place known = read.get(at);
      if (known != null) {
        return known;
      }
      String[] fields = lines[at].split("\t", -1);
      Place made =
          new Place(
              Level.valueOf(fields[0].toUpperCase(Locale.ROOT)),
              fields[1],
              new Coordinate(Double.parseDouble(fields[2]), Double.parseDouble(fields[3])),
              Double.parseDouble(fields[4]),
              listed(fields[5]));
      return Objects.requireNonNullElse(read.putIfAbsent(at, made), made);
    }
  }
}
