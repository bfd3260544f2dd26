package org.cladeatlas.adapter.input.coordinates;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.text.Cells;
import org.jspecify.annotations.Nullable;

/** Reads a coordinate as people write it: 12.5, 12,5, 12.5 S, 12°30'S or 12d30m0sS. */
final class CoordinateText {
  private static final int LONGEST = 80;
  private static final int FULL_WIDTH = '\uFF01' - '!';
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
  private static final Pattern GROUPED_OR_DECIMAL = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "(?<whole>[-+]?[1-9]\\d{0,2}(?<mark>[ ',.])\\d{3}(?:\\k<mark>\\d{3})*)"
              + "(?:(?!\\k<mark>)[.,](?<fraction>\\d+))?");
  private static final String PART = "\\d++(?:[.,]\\d++)?+";
  private static final Pattern SEXAGESIMAL =
      Pattern.compile(
          "(?i)(?<before>\\p{L}++)? ?(?<sign>[-+])? ?(?<degrees>"
              + PART
              + ") ?(?:(?<degreeMark>deg(?:rees?)?|[-°d: ]|o(?= ?\\d)) ?(?:(?<minutes>"
              + PART
              + ") ?(?:(?<minuteMark>min|[-'m: ]) ?(?:(?<seconds>"
              + PART
              + ") ?(?<secondMark>\"|''?|sec|s(?=[nsewo]$| \\p{L}))?)?)?)?)? ?(?<after>\\p{L}++)?\\.?");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");

  private CoordinateText() {}

  /**
   * A cell's coordinate, or null for a word for a missing one.
   *
   * @param inDegrees whether a comma before three digits can only be a decimal mark
   * @throws IllegalArgumentException with the cause and the remedy
   */
  static @Nullable Angle parse(@Nullable Object cell, boolean inDegrees) {
    if (cell instanceof Number number) {
      return Double.isNaN(number.doubleValue()) ? null : Angle.of(number.doubleValue());
    }
    String written = Values.text(cell);
    String text = PLAIN.matcher(written).matches() ? written : normalised(written);
    if (!inDegrees && GROUPED_OR_DECIMAL.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "could have a decimal comma or a thousands separator. Write it with a decimal point");
    }
    if (PLAIN.matcher(text).matches() && Double.isFinite(number(text))) {
      return Angle.of(number(text));
    }
    if (Cells.isNoNumber(text)) {
      return null;
    }
    Matcher parts = (inDegrees ? SEXAGESIMAL : GROUPED).matcher(text);
    if (text.length() > LONGEST || !parts.matches()) {
      throw notCoordinate(inDegrees);
    }
    return inDegrees ? sexagesimal(parts) : grouped(parts);
  }

  /** The same in degrees, but null too for what is no coordinate. */
  static @Nullable Angle tryParse(@Nullable Object cell) {
    try {
      return parse(cell, true);
    } catch (IllegalArgumentException other) {
      return null;
    }
  }

  /** Text with one spelling for each sign that word processors and keyboards vary. */
  static String normalised(String written) {
    StringBuilder text = new StringBuilder();
    for (char each :
        BLANKS.matcher(written).replaceAll(" ").strip().replace("Â°", "°").toCharArray()) {
      text.append(
          switch (each) {
            case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013', '\u2014' -> '-';
            case '\u2032', '\u2018', '\u2019', '\u00B4', '\u02B9', '\u02BC', '`' -> '\'';
            case '\u2033', '\u201C', '\u201D', '\u02BA' -> '"';
            case '\u02DA', '\u00BA', '\u2070' -> '°';
            default -> each >= '\uFF01' && each <= '\uFF5E' ? (char) (each - FULL_WIDTH) : each;
          });
    }
    // A spreadsheet's mark for a number that is to stay text.
    return text.indexOf("'") == 0 ? text.substring(1) : text.toString();
  }

  private static IllegalArgumentException notCoordinate(boolean inDegrees) {
    return new IllegalArgumentException(
        "is not a coordinate. Write it as -12.5"
            + (inDegrees ? ", 12.5 S or 12°30'S" : "")
            + ", or leave the cell empty");
  }

  private static Angle grouped(Matcher parts) {
    String fraction = parts.group("fraction") == null ? "" : parts.group("fraction");
    return Angle.of(number(parts.group("whole").replace(parts.group("mark"), "") + "." + fraction));
  }

  private static Angle sexagesimal(Matcher parts) {
    String before = parts.group("before");
    String after = endsInUnit(parts) ? null : parts.group("after");
    String word = before != null ? before : after;
    char letter = word == null ? Hemispheres.NONE : Hemispheres.letterOf(word);
    // 12-13 is a range, and 12-05-20 a date.
    boolean doubtfulHyphens =
        "-".equals(parts.group("degreeMark")) && (word == null || parts.group("seconds") == null);
    if ((before != null && after != null)
        || (word != null && letter == Hemispheres.NONE)
        || doubtfulHyphens) {
      throw notCoordinate(true);
    }
    double size =
        sum(number(parts.group("degrees")), part(parts, "minutes"), part(parts, "seconds"));
    return new Angle(size, "-".equals(parts.group("sign")), letter);
  }

  /** Whether the last letter of 12d30m15s is for seconds, and not for south. */
  private static boolean endsInUnit(Matcher parts) {
    String mark = parts.group("minuteMark");
    String last = parts.group("after");
    if (!"m".equalsIgnoreCase(mark)
        || !"s".equalsIgnoreCase(last)
        || parts.group("seconds") == null
        || parts.group("secondMark") != null) {
      return false;
    }
    boolean signed = parts.group("before") != null || parts.group("sign") != null;
    if (!signed && mark.equals("M") && last.equals("S")) {
      throw new IllegalArgumentException(
          "ends in an S that could be seconds or south. Add its hemisphere, as in 12D30M15S N");
    }
    return signed || last.equals("s");
  }

  /** Degrees, minutes and seconds, none of them negative, as degrees. */
  static double sum(double degrees, double minutes, double seconds) {
    if (minutes > 60 || seconds > 60) {
      throw new IllegalArgumentException("has more than 60 minutes or seconds. Correct it");
    }
    if ((degrees % 1 != 0 && minutes + seconds > 0) || (minutes % 1 != 0 && seconds > 0)) {
      throw new IllegalArgumentException(
          "has a fraction before its minutes or seconds. Keep only one of the two");
    }
    return degrees + minutes / 60 + seconds / 3600;
  }

  private static double part(Matcher parts, String name) {
    return parts.group(name) == null ? 0 : number(parts.group(name));
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
