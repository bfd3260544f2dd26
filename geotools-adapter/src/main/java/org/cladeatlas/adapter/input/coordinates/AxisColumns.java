package org.cladeatlas.adapter.input.coordinates;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.adapter.source.RowTemplate;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.text.Cells;
import org.jspecify.annotations.Nullable;

/**
 * The columns that make up one coordinate.
 *
 * @param main the coordinate, or its degrees
 * @param minutes a column, or -1; and so are the next two
 * @param headingLetter the hemisphere of the values that have no sign or letter of their own
 */
record AxisColumns(
    Axis axis, RowTemplate main, int minutes, int seconds, int hemisphere, char headingLetter) {
  /** A coordinate that is taken as it is. */
  static AxisColumns alone(Axis axis, RowTemplate main) {
    return new AxisColumns(axis, main, -1, -1, -1, Hemispheres.NONE);
  }

  /** The columns besides the main one. */
  List<Integer> further() {
    return Stream.of(minutes, seconds, hemisphere).filter(column -> column >= 0).toList();
  }

  List<Integer> all() {
    return Stream.concat(main.columns().stream(), further().stream()).toList();
  }

  /** The cells, as a message shows them. */
  String text(List<@Nullable Object> row) {
    return Stream.concat(
            Stream.of(main.of(row)), further().stream().map(at -> Values.text(row.get(at))))
        .collect(Collectors.joining(" "));
  }

  /** The row's coordinate, or null if it has none. The heading's letter is not in it. */
  @Nullable Angle read(List<@Nullable Object> row, boolean inDegrees) {
    Angle angle = CoordinateText.parse(main.of(row), inDegrees);
    if (angle == null || !inDegrees || MissingValues.isNumber(angle.size())) {
      return angle;
    }
    if (minutes >= 0) {
      angle = withParts(angle, part(row, minutes), part(row, seconds));
    }
    String word = hemisphere < 0 ? "" : Values.text(row.get(hemisphere));
    if (word.isEmpty() || Cells.isNoNumber(word)) {
      return angle;
    }
    char letter = Hemispheres.letterOf(word, axis);
    if (letter == Hemispheres.NONE || (angle.hasLetter() && angle.letter() != letter)) {
      throw new IllegalArgumentException(
          "has no single hemisphere of a "
              + axis.word
              + ". Write "
              + (axis == Axis.Y ? "N or S" : "E or W"));
    }
    return angle.withLetter(letter);
  }

  private static Angle part(List<@Nullable Object> row, int column) {
    String text = column < 0 ? "" : CoordinateText.normalised(Values.text(row.get(column)));
    Angle part = CoordinateText.parse(text.replace("'", "").replace("\"", ""), true);
    return part == null ? Angle.of(0) : part;
  }

  /** Zero degrees cannot keep a sign in a spreadsheet, so the next part may carry it. */
  private static Angle withParts(Angle degrees, Angle minutes, Angle seconds) {
    boolean laterMinus = minutes.minus() || seconds.minus();
    if (laterMinus && !degrees.minus() && degrees.size() > 0) {
      throw new IllegalArgumentException(
          "has a minus sign after its degrees. Put it on the degrees");
    }
    return new Angle(
        CoordinateText.sum(degrees.size(), minutes.size(), seconds.size()),
        degrees.minus() || laterMinus,
        (seconds.hasLetter() ? seconds : minutes.hasLetter() ? minutes : degrees).letter());
  }
}
