package org.cladeatlas.adapter.input.coordinates;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.SourceRow;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The column that gives each row's UTM zone, as 33, 33T, 33 south or EPSG:32733.
 *
 * @param band the column of the zone's letter, or -1
 * @param saysUtm whether the heading or the user rules out zones of another kind
 */
record ZoneColumn(int column, int band, boolean bandIsHemisphere, boolean saysUtm) {
  private static final Pattern ZONE =
      Pattern.compile(
          "(?i)(?:(?:WGS ?84|UTM|zon[ea]|huso|fuseau|[ /_:])++)?(-)?0?([1-9]|[1-5]\\d|60)(?:\\.0)? ?(\\p{L}*)");
  private static final Pattern CODE =
      Pattern.compile("(?i)(?:EPSG:)?(?:32([67])(0[1-9]|[1-5]\\d|60))");
  private static final Pattern ANY_CODE = Pattern.compile("(?i)(?:EPSG:)?(\\d{4,5})");
  private static final Pattern HEADING =
      Pattern.compile("(utm)?(zon[ea]|huso|fuseau)|utm|epsg|srid|crs");
  private static final Pattern BAND_HEADING = Pattern.compile("band|banda|letter|hemi?|hemis.*|ns");

  /**
   * A zone as it was written.
   *
   * @param letter a band of latitude from C to X; '-' if surely south, or {@link Hemispheres#NONE}
   */
  record Written(int number, char letter) {}

  /** The layer's column of zones, if it has one. */
  static @Nullable ZoneColumn find(SourceLayer layer, @Nullable String given, List<Integer> taken) {
    List<String> names = layer.columnNames();
    List<Heading> headings = Heading.allOf(names);
    List<Integer> open =
        IntStream.range(0, names.size()).filter(at -> !taken.contains(at)).boxed().toList();
    if (given != null && ColumnNames.indexOf(names, given) < 0) {
      if (given.equalsIgnoreCase("none")) {
        return null;
      }
      throw new InputException(
          layer.file()
              + ": it has no "
              + Words.quote(given)
              + ". Choose --zone-field from "
              + Words.some(names, 30)
              + ", or none.");
    }
    List<Integer> named =
        given != null
            ? List.of(ColumnNames.indexOf(names, given))
            : open.stream()
                .filter(
                    at -> headings.get(at).words().stream().anyMatch(HEADING.asMatchPredicate()))
                .toList();
    List<List<@Nullable Object>> sample = named.isEmpty() ? List.of() : layer.sample();
    int band =
        open.stream()
            .filter(
                at ->
                    headings.get(at).namesLetters()
                        || headings.get(at).words().stream()
                            .anyMatch(BAND_HEADING.asMatchPredicate()))
            .filter(
                at ->
                    mostly(
                        sample,
                        at,
                        cell -> parse("1" + cell) != null && !Character.isDigit(cell.charAt(0))))
            .findFirst()
            .orElse(-1);
    boolean hemispheres = band >= 0 && !names.get(band).matches("(?is).*(band|letter).*");
    return named.stream()
        .filter(at -> given != null || mostly(sample, at, cell -> parse(cell) != null))
        .map(
            at ->
                new ZoneColumn(
                    at,
                    band,
                    hemispheres,
                    given != null || names.get(at).matches("(?is).*(utm|epsg|srid|crs).*")))
        .min(Comparator.comparing(found -> !found.saysUtm))
        .orElse(null);
  }

  /** Refuses a column of EPSG codes that differ and are no zones that {@link #find} reads. */
  static void requireOneSystem(SourceLayer layer, Geodetic given) {
    List<String> names = layer.columnNames();
    for (int column = 0; column < names.size(); column++) {
      int at = column;
      if (names.get(at).matches("(?i)(epsg|srid|crs)([ _]?code)?")) {
        Set<String> codes = new TreeSet<>();
        layer.scan(
            Monitor.NONE,
            row -> {
              Matcher code = ANY_CODE.matcher(Values.text(row.values().get(at)).strip());
              if (code.matches()) {
                codes.add(code.group(1));
              }
            });
        if (codes.size() > 1) {
          throw new InputException(
              layer.file()
                  + ": "
                  + Words.quote(names.get(at))
                  + " names several coordinate systems, "
                  + Words.some(codes, 5)
                  + ". Bring the rows into one, or add --zone-field none if all are in "
                  + given.title()
                  + ".");
        }
      }
    }
  }

  private static boolean mostly(
      List<List<@Nullable Object>> sample, int column, Predicate<String> test) {
    return sample.stream()
            .map(row -> Values.text(row.get(column)).strip())
            .filter(cell -> !Cells.isNoNumber(cell))
            .mapToInt(cell -> test.test(cell) ? 2 : -1)
            .sum()
        > 0;
  }

  String text(SourceRow row) {
    String letter = band < 0 ? "" : Values.text(row.values().get(band)).strip();
    String zone = Values.text(row.values().get(column)).strip();
    return Cells.isNoNumber(letter) || !zone.matches("\\D*\\d{1,2}") ? zone : zone + " " + letter;
  }

  /** The row's zone, or null if it has none that can be read. */
  @Nullable Written of(SourceRow row) {
    Written zone = parse(text(row));
    return zone != null && zone.letter == 'S' && bandIsHemisphere
        ? new Written(zone.number, '-')
        : zone;
  }

  private static @Nullable Written parse(String cell) {
    Matcher code = CODE.matcher(cell);
    if (code.matches()) {
      return new Written(Integer.parseInt(code.group(2)), code.group(1).equals("7") ? '-' : 'N');
    }
    Matcher zone = ZONE.matcher(cell);
    if (!zone.matches()) {
      return null;
    }
    String word = zone.group(3).toUpperCase(Locale.ROOT);
    char letter = word.isEmpty() ? Hemispheres.NONE : word.charAt(0);
    if (word.length() > 1) {
      letter = Hemispheres.letterOf(word, Axis.Y);
      if (letter == Hemispheres.NONE) {
        return null;
      }
    } else if (!word.matches("[C-HJ-NP-X]?")) {
      return null;
    }
    boolean south = zone.group(1) != null || (word.length() > 1 && letter == 'S');
    return new Written(Integer.parseInt(zone.group(2)), south ? '-' : letter);
  }
}
