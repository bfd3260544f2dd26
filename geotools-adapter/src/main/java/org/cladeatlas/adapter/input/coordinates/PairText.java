package org.cladeatlas.adapter.input.coordinates;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cladeatlas.core.text.Cells;
import org.jspecify.annotations.Nullable;

/** Two coordinates that were written in one cell. */
record PairText(Angle first, Angle second) {
  private static final int LONGEST = 160;

  /** What may stand between the two, from the surest mark to one that is also a decimal comma. */
  private static final List<Pattern> MARKS =
      Stream.of("[;/|_]", ", ", " ", ",", "(?<=\\p{L})(?=\\d)|(?<=[\\d'\"°])(?=\\p{L})")
          .map(Pattern::compile)
          .toList();

  private static final Pattern BRACKETS = Pattern.compile("(?:c?\\(|[\\[{])(.*)[)\\]}]");

  /** The pair in a cell, or null unless there is exactly one way to split it. */
  static @Nullable PairText parse(String written) {
    if (written.length() > LONGEST) {
      return null;
    }
    Matcher brackets = BRACKETS.matcher(CoordinateText.normalised(written));
    String text = brackets.matches() ? brackets.group(1) : CoordinateText.normalised(written);
    for (Pattern mark : MARKS) {
      Set<PairText> readings = new LinkedHashSet<>();
      for (Matcher at = mark.matcher(text); at.find(); ) {
        Angle first = CoordinateText.tryParse(text.substring(0, at.start()));
        Angle second = CoordinateText.tryParse(text.substring(at.end()));
        if (first != null && second != null && belongTogether(first, second)) {
          readings.add(new PairText(first, second));
        }
      }
      if (!readings.isEmpty()) {
        return readings.size() == 1 ? readings.iterator().next() : null;
      }
    }
    return null;
  }

  private static boolean belongTogether(Angle first, Angle second) {
    return first.hasLetter() == second.hasLetter()
        && (!first.hasLetter()
            || Axis.X.hasLetter(first.letter()) != Axis.X.hasLetter(second.letter()));
  }

  /** Whether a cell holds words for two missing values, as in 'NA, NA'. */
  static boolean isMissing(String cell) {
    return Cells.isNoNumber(cell)
        || Arrays.stream(cell.split("[,;] ?| ", 2))
            .anyMatch(half -> !half.isBlank() && Cells.isNoNumber(half));
  }

  /** Whether it could be nothing but a place, whatever its heading. */
  boolean isEvident() {
    return Math.max(first.size(), second.size()) <= Axis.X.mostDegrees
        && Math.min(first.size(), second.size()) <= Axis.Y.mostDegrees
        && (first.hasLetter() || (first.size() % 1 != 0 && second.size() % 1 != 0));
  }
}
