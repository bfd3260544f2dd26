package org.cladeatlas.core.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Pieces of messages that read the same in every locale. */
public final class Words {
  private static final int LONGEST_QUOTE = 80;

  private Words() {}

  /** "1 tip", "2,500 tips". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** A user's text in quotes, on one line and cut short if long. */
  public static String quote(String text) {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    if (line.codePointCount(0, line.length()) > LONGEST_QUOTE) {
      line = line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    }
    return "'" + line + "'";
  }

  /** The first few of some names, quoted, and how many more there are. */
  public static String some(Collection<String> names, int most) {
    if (names.isEmpty()) {
      return "none";
    }
    String first = names.stream().limit(most).map(Words::quote).collect(Collectors.joining(", "));
    return names.size() > most
        ? first + " and " + String.format(Locale.ROOT, "%,d", names.size() - most) + " more"
        : first;
  }

  /** A number without exponent or needless zeros: 101.0 is "101". */
  public static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
