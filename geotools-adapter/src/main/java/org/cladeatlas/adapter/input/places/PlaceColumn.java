package org.cladeatlas.adapter.input.places;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  private final Map<String, List<Part>> parts = new HashMap<>();
  private final boolean mayMeanNamibia;

  /** Takes the distinct cells. */
  PlaceColumn(String heading, Collection<String> cells) {
    List<String> names = cells.stream().filter(cell -> !Cells.isMissing(cell)).toList();
    Level said = PlaceHeadings.level(heading);
    read(names, said);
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
