package org.cladeatlas.core.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What one cell says: no value, or a number. Every reader of values asks here. */
public final class Cells {
  /** These say "no value" wherever they stand. Each is a cell's letters alone, in lower case. */
  private static final Set<String> ALWAYS_MISSING =
      words(
          "null nodata missing missingdata unknown undetermined unavailable unrecorded unspecified"
              + " tbd withheld restrictedaccess nocoordinates nogps notcollected notapplicable"
              + " notprovided notavailable notrecorded notdetermined notknown notgiven notreported"
              + " notspecified unbekannt keineangabe keineangaben sindato sindatos desconocido"
              + " desconocida nodisponible inconnu inconnue manquant manquante nondisponible"
              + " nonrenseigne nonrenseignee xxxxxxxx");

  /** Among names these may be meant: ND is a state, Nan a province, and "none" an answer. */
  private static final Set<String> MISSING_AMONG_NUMBERS =
      words("na nc nd nr nan nat nil none unk restricted ka sd fehlt");

  /** The spellings of those that no name has. */
  private static final Set<String> MARKS = words("NA na NaN nan NaT <NA> \\N ? ?? ??? - -- . – —");

  private static final Pattern ABBREVIATED = Pattern.compile("#?\\p{L}[./] ?\\p{L}\\.?");
  private static final Pattern TWO_LETTER_CODE = Pattern.compile("[A-Z]{2}");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private Cells() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  /** Whether a cell that should hold a number or a date says that there is none. */
  public static boolean isNoNumber(String cell) {
    if (hasDigit(cell)) {
      return false;
    }
    String letters = letters(cell);
    return letters.isEmpty()
        || letters.startsWith("missing")
        || ALWAYS_MISSING.contains(letters)
        || MISSING_AMONG_NUMBERS.contains(letters)
        || MARKS.contains(cell.strip());
  }

  /**
   * Whether a cell that should hold a name or a category says that there is none. Where the whole
   * column is at hand, {@link #missingAmong} knows better.
   */
  public static boolean isMissing(String cell) {
    if (hasDigit(cell)) {
      return false;
    }
    String text = cell.strip();
    String letters = letters(text);
    return text.isEmpty()
        || MARKS.contains(text)
        || ALWAYS_MISSING.contains(letters)
        || text.regionMatches(true, 0, "missing:", 0, "missing:".length())
        || (MISSING_AMONG_NUMBERS.contains(letters) && ABBREVIATED.matcher(text).matches());
  }

  /**
   * The cells of a column of categories that are no value. Among other codes of two letters, NA is
   * North America or Namibia; and beside a plus, a minus is a result.
   */
  public static Set<String> missingAmong(Collection<String> column) {
    Set<String> missing = new LinkedHashSet<>();
    column.stream().filter(Cells::isMissing).forEach(missing::add);
    List<String> others = column.stream().filter(cell -> !missing.contains(cell)).toList();
    if (!others.isEmpty() && others.stream().allMatch(TWO_LETTER_CODE.asMatchPredicate())) {
      missing.remove("NA");
    }
    if (others.contains("+")) {
      missing.remove("-");
    }
    return missing;
  }

  /** The finite number that a cell is, written with a decimal point, or NaN. */
  public static double number(String cell) {
    String signed = cell.replace('\u2212', '-');
    double value = NUMBER.matcher(signed).matches() ? Double.parseDouble(signed) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private static boolean hasDigit(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      if (Character.isDigit(cell.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static String letters(String cell) {
    String apart = Normalizer.normalize(cell, Normalizer.Form.NFD);
    StringBuilder letters = new StringBuilder(apart.length());
    for (int at = 0; at < apart.length(); at++) {
      char next = apart.charAt(at);
      if (Character.isLetter(next) || Character.isSurrogate(next)) {
        letters.append(next);
      }
    }
    return letters.toString().toLowerCase(Locale.ROOT);
  }
}
