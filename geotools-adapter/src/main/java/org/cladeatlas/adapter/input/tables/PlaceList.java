package org.cladeatlas.adapter.input.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.input.coordinates.CoordinateFinder;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.HeadedLayer;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.SourceRow;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.Namesakes;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Nextstrain's lat_longs: rows of a kind of place, a name, a latitude and a longitude, with no
 * header. An entry takes the finest of its places that the list has.
 *
 * @param levels the entries' columns that are named like a kind of place, the finest first
 * @param points the longitude and latitude of each listed place, by its key
 */
record PlaceList(
    SourceLayer layer,
    List<String> known,
    List<Integer> levels,
    Map<String, Coordinate> points,
    Namesakes namesakes)
    implements Link {
  private static final List<String> HEADINGS =
      List.of("resolution", "place", "latitude", "longitude");
  private static final String COUNTRY = "country";
  private static final List<String> WITHIN_COUNTRIES = List.of("location", "division");
  private static final List<String> FINEST_FIRST =
      List.of("location", "division", "country", "region");

  /**
   * The layer with headings if it is such a list, or else as it is.
   *
   * @param headings those of the other tables and the annotations, any of which may be a kind
   */
  static SourceLayer recognise(SourceLayer layer, Set<String> headings) {
    if (layer.hasHeader() || layer.columns().size() != HEADINGS.size()) {
      return layer;
    }
    boolean namesKinds =
        layer.sample().stream()
            .map(row -> ColumnLink.key(row.get(0)))
            .anyMatch(kind -> FINEST_FIRST.contains(kind) || headings.contains(kind));
    return namesKinds && CoordinateFinder.fitsLatitude(layer, 2)
        ? new HeadedLayer(layer, HEADINGS)
        : layer;
  }

  static boolean is(SourceLayer layer) {
    return layer instanceof HeadedLayer;
  }

  /**
   * The link to such a list, or null if the entries have no column of its kinds.
   *
   * @param chosen the only columns to use, if any of them is a kind
   */
  static @Nullable PlaceList of(
      SourceLayer layer, List<String> known, List<Entry> entries, List<String> chosen) {
    Set<String> kinds = new HashSet<>();
    Map<String, Coordinate> points = new HashMap<>();
    Map<String, Coordinate> countries = new HashMap<>();
    layer.scan(
        Monitor.NONE,
        row -> {
          List<@Nullable Object> cells = row.values();
          Coordinate point =
              new Coordinate(
                  Cells.number(Values.text(cells.get(3)).strip()),
                  Cells.number(Values.text(cells.get(2)).strip()));
          kinds.add(ColumnLink.key(cells.get(0)));
          points.putIfAbsent(key(cells.get(0), cells.get(1)), point);
          if (ColumnLink.key(cells.get(0)).equals(COUNTRY)) {
            countries.putIfAbsent(ColumnLink.key(cells.get(1)), point);
          }
        });
    List<Integer> all =
        IntStream.range(0, known.size())
            .filter(at -> kinds.contains(ColumnLink.key(known.get(at))))
            .boxed()
            .toList();
    List<Integer> given =
        all.stream().filter(at -> ColumnNames.indexOf(chosen, known.get(at)) >= 0).toList();
    List<Integer> levels = new ArrayList<>(given.isEmpty() ? all : given);
    Map<Integer, Long> places = new HashMap<>();
    levels.forEach(
        at ->
            places.put(
                at, entries.stream().map(entry -> entry.values().get(at)).distinct().count()));
    ToIntFunction<Integer> usualRank = at -> FINEST_FIRST.indexOf(ColumnLink.key(known.get(at)));
    boolean usual = levels.stream().anyMatch(at -> usualRank.applyAsInt(at) >= 0);
    // Where a place of exposure is listed too, it is not where the sample was taken.
    levels.removeIf(at -> usual && given.isEmpty() && known.get(at).endsWith("_exposure"));
    levels.sort(
        levels.stream().allMatch(at -> usualRank.applyAsInt(at) >= 0)
            ? Comparator.comparingInt(usualRank)
            : Comparator.<Integer>comparingLong(at -> -places.getOrDefault(at, 0L))
                .thenComparingInt(usualRank));
    PlaceList list = new PlaceList(layer, known, levels, points, new Namesakes(countries));
    for (Entry entry : entries) {
      String country = list.countryOf(entry);
      levels.forEach(at -> list.namesakes.claim(ColumnLink.key(entry.values().get(at)), country));
    }
    return levels.isEmpty() ? null : list;
  }

  private String countryOf(Entry entry) {
    int column = ColumnNames.indexOf(known, COUNTRY);
    return column < 0 ? "" : ColumnLink.key(entry.values().get(column));
  }

  private boolean isElsewhere(Entry entry, int level) {
    Object place = entry.values().get(level);
    Coordinate listed = points.get(key(known.get(level), place));
    return listed != null
        && WITHIN_COUNTRIES.contains(ColumnLink.key(known.get(level)))
        && namesakes.isElsewhere(ColumnLink.key(place), listed, countryOf(entry));
  }

  @Override
  public List<Integer> keyColumns() {
    return List.of(0, 1);
  }

  @Override
  public List<String> keysOf(Entry entry) {
    return levels.stream()
        .filter(at -> !isElsewhere(entry, at))
        .map(at -> key(known.get(at), entry.values().get(at)))
        .toList();
  }

  @Override
  public List<String> keysOf(SourceRow row) {
    return ColumnLink.key(row.values().get(1)).isEmpty()
        ? List.of()
        : List.of(key(row.values().get(0), row.values().get(1)));
  }

  private static String key(@Nullable Object kind, @Nullable Object place) {
    return ColumnLink.key(kind) + "\n" + ColumnLink.key(place);
  }

  @Override
  public String nameOf(Entry entry) {
    return levels.stream()
        .map(at -> Values.text(entry.values().get(at)))
        .filter(name -> !name.isBlank())
        .findFirst()
        .orElse("");
  }

  @Override
  public String description() {
    return levels.stream()
            .map(at -> Words.quote(known.get(at)))
            .collect(Collectors.joining(", or else "))
        + ", as Nextstrain's list of places with the latitude first";
  }
}
