package org.cladeatlas.adapter.input.coordinates;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Whether the name of a column or an annotation means a place, or something that never is one. */
public final class HeadingWords {
  private static final Pattern OF_COORDINATES =
      Pattern.compile(
          "locs?|locat.*|locali.*|coord.*|gps|geo|geo(graph|loc|pos|coord|code|point|spatial|trait).*");
  private static final Pattern OF_SPOTS =
      Pattern.compile("pos|position|places?|sites?|where|ort|fundort|lieu|lugar");
  private static final Pattern OF_AREAS =
      Pattern.compile(
          "states?|country|region|province|division|county|district|city|town|island|area|deme");

  /** A statistic or a measurement is named last, as in location.rate_range or lat_error. */
  private static final Set<String> MEASURES =
      Set.of(
          ("range interval rate rates height heights length width diameter size mass weight age depth"
                  + " count reads scales branch brlen error err uncertainty precision accuracy sd stdev"
                  + " stddev var variance percent prob posterior confidence entropy modality pc pcs pcoa pca"
                  + " lengths diam counts probs rewards jumps diffusion dist distance")
              .split(" "));

  private static final Set<String> INTERVALS = Set.of("hpd", "ci");
  private static final Set<String> AVERAGES = Set.of("mean", "median");

  private static final Set<String> PREPOSITIONS = Set.of("of", "at", "in", "for", "from", "with");
  private static final Set<String> CENTRES = Set.of("centroid", "centre", "center", "midpoint");

  private static final Set<String> DIGITS = Set.of("dp", "digit", "digits");

  private HeadingWords() {}

  /** Whether it names an interval, a range, a rate, a height or another measurement. */
  public static boolean namesMeasure(String heading) {
    return namesMeasure(Heading.of(heading).words());
  }

  static boolean namesMeasure(List<String> words) {
    // The "latitude of range" is a latitude, and the "range of latitude" a range.
    int first = Math.min(1, words.size());
    long phrase =
        first + words.stream().skip(first).takeWhile(word -> !PREPOSITIONS.contains(word)).count();
    String last =
        words.stream()
            .limit(phrase)
            .filter(word -> Character.isLetter(word.charAt(0)) && !AVERAGES.contains(word))
            .reduce("", (earlier, later) -> later);
    boolean centreOfRange = last.equals("range") && words.stream().anyMatch(CENTRES::contains);
    // As in "Latitude (4 dp precision)", which says how it is written.
    boolean ofDigits = last.equals("precision") && words.stream().anyMatch(DIGITS::contains);
    return (MEASURES.contains(last) && !centreOfRange && !ofDigits)
        || words.stream().anyMatch(INTERVALS::contains);
  }

  /** Whether two numbers under this name can only be meant as coordinates. */
  public static boolean namesCoordinates(String heading) {
    return Heading.of(heading).axes().size() == 2 || has(heading, OF_COORDINATES);
  }

  /** Whether it names a longitude, a latitude, an x or a y, or both. */
  public static boolean namesAxis(String heading) {
    return !Heading.of(heading).axes().isEmpty();
  }

  /** Whether it names a spot, which may be given by its coordinates or by its name. */
  static boolean namesSpot(String heading) {
    return namesCoordinates(heading) || has(heading, OF_SPOTS);
  }

  /** Whether words under it are likely the names of places. */
  public static boolean namesPlaces(String heading) {
    return namesSpot(heading) || has(heading, OF_AREAS);
  }

  private static boolean has(String heading, Pattern word) {
    List<String> words = Heading.of(heading).words();
    return !namesMeasure(words) && words.stream().anyMatch(word.asMatchPredicate());
  }
}
