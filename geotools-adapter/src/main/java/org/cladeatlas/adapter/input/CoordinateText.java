package org.cladeatlas.adapter.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a coordinate as people write it: 12.5, 12,5, 12.5 S or 12°30'S. */
final class CoordinateText {
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)|na|n/a|#n/a|<na>|n\\.a\\.|nan|null|none|nd|missing|unknown|\\\\N|\\?|-+|\\.");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final String PART = "(\\d+(?:[.,]\\d+)?)";
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          "([NSEW])? *([-+])? *"
              + PART
              + " *(?:[°ºD: ] *(?:"
              + PART
              + " *(?:['M: ] *(?:"
              + PART
              + " *(?:\"|'')?)?)?)?)? *([NSEW])?");

  private CoordinateText() {}

  /**
   * The value, or NaN for a mark of a missing one.
   *
   * @param hemispheres the letters of this axis, the positive one first
   * @param inDegrees whether a comma before three digits can only be a decimal mark
   * @throws IllegalArgumentException with the cause and the remedy
   */
  static double parse(String written, String hemispheres, boolean inDegrees) {
    String text =
        written
            .replaceAll("[\\u2212\\u2010-\\u2014]", "-")
            .replaceAll("[\\u2032\\u2018\\u2019\\u00B4`]", "'")
            .replaceAll("[\\u2033\\u201C\\u201D]", "\"")
            .replace('\u02DA', '°')
            .replaceAll("[\\s\\p{Z}]+", " ")
            .strip()
            .replaceFirst("^'", "");
    if (MISSING.matcher(text).matches()) {
      return Double.NaN;
    }
    if (!inDegrees && GROUPED.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "could have a decimal comma or a thousands separator. Write it with a decimal point");
    }
    if (PLAIN.matcher(text).matches() && Double.isFinite(number(text))) {
      return number(text);
    }
    Matcher parts = SEXAGESIMAL.matcher(text.toUpperCase(Locale.ROOT));
    if (!inDegrees || !parts.matches() || (parts.group(1) != null && parts.group(6) != null)) {
      throw new IllegalArgumentException(
          "is not a coordinate. Write it as -12.5" + (inDegrees ? ", 12.5 S or 12°30'S" : ""));
    }
    return sexagesimal(parts, hemispheres);
  }

  private static double sexagesimal(Matcher parts, String hemispheres) {
    String letter = parts.group(1) != null ? parts.group(1) : parts.group(6);
    if (letter != null && !hemispheres.contains(letter)) {
      throw new IllegalArgumentException(
          "belongs to the other axis. Swap the columns with --x-field and --y-field");
    }
    boolean minus = "-".equals(parts.group(2));
    if (minus && letter != null && hemispheres.startsWith(letter)) {
      throw new IllegalArgumentException("has a minus sign against its letter. Remove one of them");
    }
    double minutes = parts.group(4) == null ? 0 : number(parts.group(4));
    double seconds = parts.group(5) == null ? 0 : number(parts.group(5));
    if (minutes > 60 || seconds > 60) {
      throw new IllegalArgumentException("has more than 60 minutes or seconds. Correct it");
    }
    double degrees = number(parts.group(3)) + minutes / 60 + seconds / 3600;
    return minus || (letter != null && hemispheres.endsWith(letter)) ? -degrees : degrees;
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
