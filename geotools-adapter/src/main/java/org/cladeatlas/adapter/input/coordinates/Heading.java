package org.cladeatlas.adapter.input.coordinates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a column's heading says about coordinates.
 *
 * @param axes those that it names, in their order
 * @param letters the hemispheres that it names, as written
 * @param qualifiers its other words, which tell one pair of columns from another
 */
record Heading(
    List<Axis> axes,
    Rank rank,
    Part part,
    String letters,
    List<String> qualifiers,
    List<String> words) {
  /** How surely a heading names an axis, from the surest. */
  enum Rank {
    USUAL,
    NUMBERED_OR_DECIMAL,
    AMONG_WORDS,
    PLAIN,
    /** The same words are a specimen's length and width. */
    GERMAN,
    GERMAN_AMONG_WORDS,
    PLAIN_AMONG_WORDS,
    NONE;

    boolean meansDegrees() {
      return this != PLAIN && this != PLAIN_AMONG_WORDS && this != NONE;
    }
  }

  /** Which part of a coordinate a column holds. */
  enum Part {
    WHOLE(""),
    DEGREES("°|d|deg|degs|degrees?|degres?|grad|grados?"),
    MINUTES("'|m|mins?|minutes?|minuten|minutos?"),
    SECONDS("\"|secs?|seconds?|sek|sekunden?|seg|segundos?|secondes?"),
    HEMISPHERE(
        "ns|sn|ew|we|ow|eo|h|hemi?|hemis\\w+|dir|direction|direccion|richtung|ref|card(inal)?"),
    MAXIMUM("max|maximum");

    private final Pattern words;

    Part(String words) {
      this.words = Pattern.compile(words);
    }

    static Part of(String word) {
      return Arrays.stream(values())
          .filter(part -> part.words.matcher(word).matches())
          .findFirst()
          .orElse(WHOLE);
    }
  }

  private static final int LONGEST = 120;
  private static final String LATITUDE = "latitude|latitudine|latitud|lati|lat";
  private static final String LONGITUDE = "longitude|longitudine|longitud|longi|long|lon|lng";
  private static final Map<String, Axis> IN_DEGREES = words(LONGITUDE, LATITUDE);
  private static final Map<String, Axis> IN_GERMAN =
      words("lange|laenge|langengrad|laengengrad", "breite|breitengrad");
  private static final Map<String, Axis> PLAIN =
      words("x|easting|xcoord|pointx|coordx", "y|northing|ycoord|pointy|coordy");
  private static final Map<String, Axis> PLAIN_AMONG_WORDS =
      words(
          "easting|eastings|este|rechtswert|ostwert|utme|utmx|xutm|utmeast|utmeste|xcoordinate|xkoordinate|coordenadax|coordonneex",
          "northing|northings|norte|hochwert|nordwert|utmn|utmy|yutm|utmnorth|utmnorte|ycoordinate|ykoordinate|coordenaday|coordonneey");

  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern O_FOR_DEGREES = Pattern.compile("(?<!\\p{L})o(?=[NSEW]\\b)");
  private static final Pattern WORD = Pattern.compile("\\p{L}+|\\d+|[°'\"]");
  private static final Pattern RUN_TOGETHER =
      Pattern.compile(
          "(decimal|dec|geo|gps|deg|min|sec)?("
              + LATITUDE
              + "|"
              + LONGITUDE
              + "|breite|lae?nge)(?:n(?=min|sek))?("
              + LATITUDE
              + "|"
              + LONGITUDE
              + "|[dmshwne]|dd|dec|ns|ew|dir|ref|(?:deg|min|se[ck]|hem)[a-z]*)?");

  /** 'W negative' and '-S' explain a sign, and name no hemisphere of the values. */
  private static final Pattern ABOUT_SIGNS =
      Pattern.compile("neg|minus|(?<![\\p{L} ])-|= ?-|-(?![\\p{L} ])");

  private static final Pattern OF_PAIRS =
      Pattern.compile(
          "(geo|gps|k|c)?oord.*|geom|geometry|wkt|gps|geolocation|position|point|shape");
  private static final Set<String> OTHER_WORDS =
      Set.of("late", "lone", "longe", "langen", "breiten");
  private static final Set<String> DECIMAL = Set.of("decimal", "dec", "dd");
  private static final Set<String> BODY_UNITS = Set.of("mm", "cm");

  private static Map<String, Axis> words(String ofX, String ofY) {
    Map<String, Axis> axes = new HashMap<>();
    Arrays.stream(ofX.split("\\|", -1)).forEach(word -> axes.put(word, Axis.X));
    Arrays.stream(ofY.split("\\|", -1)).forEach(word -> axes.put(word, Axis.Y));
    return axes;
  }

  static List<Heading> allOf(List<String> headings) {
    List<Heading> all = new ArrayList<>();
    for (String text : headings) {
      Heading heading = of(text);
      boolean afterMinutes = !all.isEmpty() && all.get(all.size() - 1).part == Part.MINUTES;
      // Right after minutes, a lone s is seconds and not south.
      all.add(
          afterMinutes
                  && heading.part == Part.WHOLE
                  && heading.words.indexOf("s") == heading.words.size() - 1
                  && heading.letters.equals("S")
              ? new Heading(
                  heading.axes, heading.rank, Part.SECONDS, "", heading.qualifiers, heading.words)
              : heading);
    }
    return all;
  }

  static Heading of(String heading) {
    String text = heading.length() > LONGEST ? "" : plain(heading);
    List<String> words = split(text);
    List<Axis> axes = new ArrayList<>();
    Set<Part> parts = EnumSet.noneOf(Part.class);
    StringBuilder letters = new StringBuilder();
    List<String> qualifiers = new ArrayList<>();
    for (String word : words) {
      Axis axis = IN_DEGREES.getOrDefault(word, IN_GERMAN.get(word));
      Part part = Part.of(word);
      char letter = Hemispheres.letterOf(word);
      if (axis != null) {
        axes.add(axis);
      } else if (part != Part.WHOLE) {
        parts.add(part);
      } else if (letter != Hemispheres.NONE) {
        letters.append(letter);
      } else if (!DECIMAL.contains(word)) {
        qualifiers.add(word);
      }
    }
    Rank rank =
        words.stream().anyMatch(BODY_UNITS::contains) || HeadingWords.namesMeasure(words)
            ? Rank.NONE
            : rank(words, axes);
    return new Heading(
        rank == Rank.NONE ? List.of() : axes.stream().distinct().toList(),
        rank,
        parts.size() == 1 ? parts.iterator().next() : Part.WHOLE,
        ABOUT_SIGNS.matcher(text).find() ? "" : letters.toString(),
        qualifiers,
        words);
  }

  private static String plain(String heading) {
    String apart =
        CAMEL_HUMP
            .matcher(O_FOR_DEGREES.matcher(Hemispheres.withoutAccents(heading)).replaceAll("°"))
            .replaceAll(" ");
    return CoordinateText.normalised(apart)
        .toLowerCase(Locale.ROOT)
        .replace("'s ", " ")
        .replace("''", "\"");
  }

  private static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      Matcher parts = RUN_TOGETHER.matcher(word.group());
      if (parts.matches() && !OTHER_WORDS.contains(word.group())) {
        IntStream.rangeClosed(1, 3)
            .mapToObj(parts::group)
            .filter(Objects::nonNull)
            .forEach(words::add);
      } else {
        words.add(word.group());
      }
    }
    return words;
  }

  /** Also adds the axis of a plain heading. */
  private static Rank rank(List<String> words, List<Axis> axes) {
    List<String> letters =
        words.stream().filter(word -> Character.isLetter(word.charAt(0))).toList();
    String joined = String.join("", letters);
    boolean numbered = words.stream().anyMatch(word -> Character.isDigit(word.charAt(0)));
    if (words.stream().anyMatch(IN_DEGREES::containsKey)) {
      if (IN_DEGREES.containsKey(joined.replace("decimal", ""))) {
        return numbered ? Rank.NUMBERED_OR_DECIMAL : Rank.USUAL;
      }
      return words.stream().anyMatch(DECIMAL::contains)
          ? Rank.NUMBERED_OR_DECIMAL
          : Rank.AMONG_WORDS;
    }
    if (!axes.isEmpty()) {
      return letters.size() == 1 ? Rank.GERMAN : Rank.GERMAN_AMONG_WORDS;
    }
    if (PLAIN.containsKey(joined)) {
      axes.add(PLAIN.get(joined));
      return Rank.PLAIN;
    }
    Stream.concat(Stream.of(joined), letters.stream())
        .map(PLAIN_AMONG_WORDS::get)
        .filter(Objects::nonNull)
        .forEach(axes::add);
    if (joined.equals("xy") || joined.equals("yx")) {
      axes.addAll(joined.equals("xy") ? List.of(Axis.X, Axis.Y) : List.of(Axis.Y, Axis.X));
    }
    return axes.isEmpty() ? Rank.NONE : Rank.PLAIN_AMONG_WORDS;
  }

  boolean isOf(Axis axis) {
    return axes.equals(List.of(axis));
  }

  /** Whether it may hold a coordinate or its degrees, and not just a further part. */
  boolean leads() {
    return (part == Part.WHOLE || part == Part.DEGREES) && !namesLetters();
  }

  /** Whether it is like 'N/S', with both hemispheres of one axis. */
  boolean namesLetters() {
    return letters.length() == 2 && part == Part.WHOLE;
  }

  /** Whether it says that one cell holds both coordinates, or a shape. */
  boolean namesPair() {
    return axes.size() == 2
        || (axes.isEmpty()
            && words.stream().anyMatch(OF_PAIRS.asMatchPredicate())
            && !HeadingWords.namesMeasure(words));
  }

  /** Whether this longitude may be a length, as long_spine is beside lat_line. */
  boolean mayBeLengthBeside(Heading latitude) {
    return rank == Rank.GERMAN_AMONG_WORDS
        ? qualifiers.stream()
            .anyMatch(word -> !word.matches("geo.*|gps|wgs|dez.*|[no].*lich.*|\\d+"))
        : words.contains("long")
            && !qualifiers.isEmpty()
            && !latitude.qualifiers.isEmpty()
            && qualifiers.stream().noneMatch(latitude.qualifiers::contains);
  }

  /** The one hemisphere that it names for an axis, if any. */
  char letter(Axis axis) {
    int[] own = letters.chars().filter(each -> axis.hasLetter((char) each)).distinct().toArray();
    return own.length == 1 ? (char) own[0] : Hemispheres.NONE;
  }
}
