package org.cladeatlas.adapter.input.places;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cladeatlas.core.place.NameIndex;
import org.cladeatlas.core.place.Place.Level;
import org.jspecify.annotations.Nullable;

/** What a heading says about the names under it. */
final class PlaceHeadings {
  /** Where the sample is from, and not its author, its laboratory or a probability. */
  private static final Pattern PLAIN_COUNTRY =
      Pattern.compile(
          "(sample|sampling|collection|isolation|origin|source|dwc|geolocname|iso)?"
              + "(country|countries|pais|pays)"
              + "(name|code|iso[23]?|of(origin|collection|isolation|sampling)|region|territory|ocean"
              + "|orarea|orsea)?"
              + "|geolocname|geographiclocation(countryorsea)?");

  private static final Pattern COUNTRY = Pattern.compile(".*countr(y|ies).*|nation|iso[23]?");
  private static final Pattern STATE =
      Pattern.compile(".*(state|province|division|prefecture|region|department|admin1|estado).*");
  private static final Pattern TOWN = Pattern.compile(".*(town|city|municipality|village).*");

  private PlaceHeadings() {}

  /** The heading that plainly says country, and of several the shortest. */
  static Optional<String> plainCountry(List<String> headings) {
    return headings.stream()
        .filter(heading -> PLAIN_COUNTRY.matcher(key(heading)).matches())
        .min(Comparator.comparingInt(String::length));
  }

  static @Nullable Level level(String heading) {
    String key = key(heading);
    if (COUNTRY.matcher(key).matches() || PLAIN_COUNTRY.matcher(key).matches()) {
      return Level.COUNTRY;
    }
    return TOWN.matcher(key).matches()
        ? Level.TOWN
        : STATE.matcher(key).matches() ? Level.STATE : null;
  }

  private static String key(String heading) {
    return NameIndex.key(heading);
  }
}
