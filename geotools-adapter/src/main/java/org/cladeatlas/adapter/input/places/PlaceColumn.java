package org.cladeatlas.adapter.input.places;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cladeatlas.core.place.Address.Part;
import org.cladeatlas.core.place.Place;
import org.cladeatlas.core.place.Place.Level;
import org.cladeatlas.core.text.Cells;
import org.jspecify.annotations.Nullable;

/** A column of names, read in the light of its heading and of its other cells. */
final class PlaceColumn {
  /** The code of Namibia, and R's word for no value. */
  static final String NA = "NA";

  /** Several of these are the codes of countries too. */
  private static final Set<String> CONTINENTS = Set.of("AF", "AN", "AS", "EU", "OC", "SA");

  private final Map<String, List<Part>> parts = new HashMap<>();
  private final boolean mayMeanNamibia;

  /** Takes the distinct cells. */
  PlaceColumn(String heading, Collection<String> cells) {
    Level said = PlaceHeadings.level(heading);
    List<String> given = cells.stream().filter(cell -> !Cells.isMissing(cell)).toList();
    // Among the names of countries, two letters are seldom an ISO code: NC is "not collected".
    boolean spelt =
        said == Level.COUNTRY
            && 2 * given.stream().filter(cell -> cell.length() > 2 || cell.equals("UK")).count()
                >= given.size();
    List<String> names = given.stream().filter(cell -> !spelt || !Cells.isNoNumber(cell)).toList();
    read(names, said);
    if (spelt) {
      parts.computeIfPresent("SA", (cell, saudi) -> List.of(saudi.get(0).or("South Africa")));
    }
    if (CONTINENTS.containsAll(names) && names.size() > 2) {
      parts.replaceAll((cell, own) -> List.of(new Part(cell, said, List.of())));
    }
    // BEAST calls any place a state, and "region" is often a continent.
    if (said != null
        && said != Level.COUNTRY
        && count(part -> contradicts(part, said)) * 4 > names.size()) {
      read(names, null);
    }
    // Beside countries and no town, Mexico is not the town in the Philippines.
    if (count(part -> only(part, Level.TOWN)) == 0
        && said != Level.TOWN
        && count(part -> only(part, Level.COUNTRY)) > 0) {
      parts.replaceAll(
          (cell, own) ->
              own.size() == 1 && own.get(0).canBe(Level.COUNTRY)
                  ? List.of(own.get(0).noTown())
                  : own);
    }
    mayMeanNamibia = cells.contains(NA) && !Cells.missingAmong(cells).contains(NA);
  }

  private void read(List<String> names, @Nullable Level said) {
    names.forEach(name -> parts.put(name, Part.of(name, said)));
  }

  private static boolean contradicts(Part part, Level said) {
    return part.canBe(Level.COUNTRY) && !part.canBe(said);
  }

  private static boolean only(Part part, Level level) {
    return !part.readings().isEmpty()
        && part.readings().stream().map(Place::level).allMatch(level::equals);
  }

  /** How many cells start with such a name. */
  private long count(Predicate<Part> test) {
    return parts.values().stream().filter(own -> !own.isEmpty() && test.test(own.get(0))).count();
  }

  /** None for a cell with no value. */
  List<Part> partsOf(String cell) {
    return parts.getOrDefault(cell, List.of());
  }

  /** Whether NA stands among other codes, and so has two readings. */
  boolean mayMeanNamibia() {
    return mayMeanNamibia;
  }

  /** Whether its cells bear out a heading that says country. */
  boolean holdsCountries() {
    return !parts.isEmpty() && 2 * count(part -> part.canBe(Level.COUNTRY)) >= parts.size();
  }
}
