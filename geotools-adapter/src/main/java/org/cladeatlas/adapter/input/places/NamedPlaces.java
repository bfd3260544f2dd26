package org.cladeatlas.adapter.input.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.place.Address;
import org.cladeatlas.core.place.Address.Part;
import org.cladeatlas.core.place.Place;
import org.cladeatlas.core.place.Place.Level;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Looks up rows of names, and accounts for each that has no reading or several. */
public final class NamedPlaces {
  /** What the sites gain: the place that was found, and its {@linkplain #precision precision}. */
  public static final List<Column> COLUMNS =
      List.of(new Column("place", Column.Type.TEXT), new Column("precision", Column.Type.TEXT));

  private static final int NAMES_IN_WARNING = 5;
  private static final int MOST_DOUBTS = 10;
  private static final int MOST_READINGS = 16;

  private final List<String> headings;
  private final List<PlaceColumn> columns = new ArrayList<>();
  private final Map<List<String>, Address> addresses = new HashMap<>();
  private final Map<String, Set<String>> tipsByPrecision = new TreeMap<>();
  private final Map<List<String>, Set<String>> tipsInDoubt = new LinkedHashMap<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final Set<String> passedOver = new LinkedHashSet<>();
  private final Set<String> perhapsNamibian = new LinkedHashSet<>();

  /** Takes rows with a cell for each heading. */
  NamedPlaces(List<String> headings, Collection<List<String>> rows) {
    this.headings = headings;
    for (String heading : headings) {
      int at = columns.size();
      columns.add(
          new PlaceColumn(
              heading, rows.stream().map(row -> row.get(at)).collect(Collectors.toSet())));
    }
  }

  boolean holdsCountries() {
    return columns.get(0).holdsCountries();
  }

  /** The place of one of a tip's rows, if it has just one reading. */
  @Nullable Place find(String tip, List<String> row) {
    Address address = addresses.computeIfAbsent(row, unused -> Address.of(parts(row)));
    Place place = address.place();
    if (place != null) {
      tipsByPrecision.computeIfAbsent(precision(place), unused -> new LinkedHashSet<>()).add(tip);
      passedOver.addAll(address.passedOver());
    } else if (!address.readings().isEmpty()) {
      tipsInDoubt.computeIfAbsent(row, unused -> new LinkedHashSet<>()).add(tip);
    } else if (!parts(row).isEmpty()) {
      unknown.add(text(row));
    } else if (row.contains(PlaceColumn.NA)
        && columns.stream().anyMatch(PlaceColumn::mayMeanNamibia)) {
      perhapsNamibian.add(tip);
    }
    return place;
  }

  private List<Part> parts(List<String> row) {
    List<Part> parts = new ArrayList<>();
    for (int at = 0; at < row.size(); at++) {
      parts.addAll(columns.get(at).partsOf(row.get(at)));
    }
    return parts;
  }

  private static String text(List<String> row) {
    return row.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.joining(", "));
  }

  /** An island counts as a state. */
  private static String precision(Place place) {
    return word(place.level() == Level.ISLAND ? Level.STATE : place.level());
  }

  private static String word(Level level) {
    return level.name().toLowerCase(Locale.ROOT);
  }

  /** A site's values in {@link #COLUMNS}; null for one that has coordinates. */
  static List<@Nullable Object> valuesOf(@Nullable Place place) {
    return place == null ? Arrays.asList(null, null) : List.of(place.address(), precision(place));
  }

  String description() {
    return "Places: by the names in " + Words.some(headings, headings.size());
  }

  /** What was found and what was not. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (!tipsByPrecision.isEmpty()) {
      warnings.add(
          "Placed by the names in "
              + Words.some(headings, headings.size())
              + ", for want of coordinates: "
              + tipsByPrecision.entrySet().stream()
                  .map(
                      each ->
                          Words.count(each.getValue().size(), "tip")
                              + " at the middle of a "
                              + each.getKey())
                  .collect(Collectors.joining(", "))
              + ". Their markers are hollow; --place-field names other columns.");
    }
    warnings.addAll(doubts());
    return warnings;
  }

  /** What was not found. */
  List<String> doubts() {
    List<String> warnings = new ArrayList<>();
    tipsInDoubt.entrySet().stream()
        .limit(MOST_DOUBTS)
        .forEach(each -> warnings.add(doubt(each.getKey(), each.getValue())));
    if (tipsInDoubt.size() > MOST_DOUBTS) {
      warnings.add(
          "These have several readings too: "
              + Words.some(
                  tipsInDoubt.keySet().stream().skip(MOST_DOUBTS).map(NamedPlaces::text).toList(),
                  30)
              + ".");
    }
    if (!perhapsNamibian.isEmpty()) {
      warnings.add(
          "'NA' may be Namibia or no value, and so does not place "
              + Words.some(perhapsNamibian, NAMES_IN_WARNING)
              + ". For Namibia, write its name or NAM.");
    }
    if (!unknown.isEmpty()) {
      warnings.add(
          "Found no place for "
              + Words.some(unknown, NAMES_IN_WARNING)
              + ". The gazetteer has countries, states, large islands and towns of 15,000 people.");
    }
    if (!passedOver.isEmpty()) {
      warnings.add(
          "Did not find "
              + Words.some(passedOver, NAMES_IN_WARNING)
              + " within the country or state given, and used that instead.");
    }
    return warnings;
  }

  private String doubt(List<String> row, Set<String> tips) {
    List<Place> readings =
        addresses.computeIfAbsent(row, unused -> Address.of(parts(row))).readings();
    return Words.quote(text(row))
        + " has "
        + readings.size()
        + " readings, and so does not place "
        + Words.some(tips, NAMES_IN_WARNING)
        + ": "
        + readings.stream()
            .limit(MOST_READINGS)
            .map(place -> place.address() + " (" + word(place.level()) + ")")
            .collect(Collectors.joining("; "))
        + (readings.size() > MOST_READINGS ? "; and more" : "")
        + ". Say which by a fuller name, as in 'Country: state, town', or by a further column in"
        + " --place-field.";
  }
}
