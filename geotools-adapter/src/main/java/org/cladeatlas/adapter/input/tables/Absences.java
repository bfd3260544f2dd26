package org.cladeatlas.adapter.input.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of Darwin Core that say where a species was looked for and not found. */
final class Absences {
  private static final Pattern HEADING = Pattern.compile("(?i)(.*[:/])?occurrence[_ .]?status");
  private static final Pattern ABSENT =
      Pattern.compile("(?i)\\s*(absent|absence|not.?detected)\\s*");

  private final List<String> names;
  private final int column;
  private String spelling = "";
  private long count;

  /** A column that the user chooses rows by is left to that choice. */
  Absences(SourceLayer layer, RowChoice choice) {
    names = layer.columnNames();
    column =
        IntStream.range(0, names.size())
            .filter(
                at -> HEADING.matcher(names.get(at)).matches() && !choice.asksAbout(names.get(at)))
            .findFirst()
            .orElse(-1);
  }

  /** Whether a row is one, which is then counted. */
  boolean take(List<@Nullable Object> values) {
    if (column < 0 || !ABSENT.matcher(Values.text(values.get(column))).matches()) {
      return false;
    }
    spelling = Values.text(values.get(column));
    count++;
    return true;
  }

  List<String> warnings() {
    return count == 0
        ? List.of()
        : List.of(
            "Left out "
                + Words.count(count, "row")
                + " of absences, where nothing was found; --where "
                + Words.quote(names.get(column) + "=" + spelling)
                + " draws those instead.");
  }
}
