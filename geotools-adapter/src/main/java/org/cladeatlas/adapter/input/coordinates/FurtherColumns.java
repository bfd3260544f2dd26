package org.cladeatlas.adapter.input.coordinates;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.adapter.input.coordinates.Heading.Part;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.RowTemplate;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds the minutes, seconds and hemispheres that belong to two columns of degrees. */
final class FurtherColumns {
  private final SourceLayer layer;
  private final List<String> names;
  private final List<Heading> headings;
  private final int x;
  private final int y;
  private final List<String> notices;
  private final List<List<@Nullable Object>> sample;

  /**
   * Looks at a layer's first rows.
   *
   * @param x the column of the longitude, or -1 if a template stands for it; and so is {@code y}
   * @param notices receives what looked like such a column but was not used
   */
  FurtherColumns(SourceLayer layer, List<Heading> headings, int x, int y, List<String> notices) {
    this.layer = layer;
    names = layer.columnNames();
    this.headings = headings;
    this.x = x;
    this.y = y;
    this.notices = notices;
    sample = layer.sample();
  }

  AxisColumns of(Axis axis) {
    int main = main(axis);
    if (numbers(main)
            .filter(value -> !MissingValues.isNumber(value.size()))
            .mapToInt(value -> value.size() > 360 ? 1 : -1)
            .sum()
        > 0) {
      return AxisColumns.alone(axis, RowTemplate.column(names, main));
    }
    int minutes = minutes(axis);
    if (minutes >= 0 && !addsMinutes(main, minutes)) {
      notices.add(unused(axis, minutes, "minutes, as the values do not fit"));
      minutes = -1;
    }
    int seconds = minutes < 0 ? -1 : seconds(axis, minutes);
    int hemisphere = hemisphere(axis, Math.max(main, Math.max(minutes, seconds)));
    return new AxisColumns(
        axis, RowTemplate.column(names, main), minutes, seconds, hemisphere, headingLetter(axis));
  }

  private int main(Axis axis) {
    return axis == Axis.X ? x : y;
  }

  private String unused(Axis axis, int column, String what) {
    return "Did not take "
        + Words.quote(names.get(column))
        + " for the "
        + axis.word
        + "'s "
        + what
        + "; "
        + axis.flag
        + " "
        + Words.quote(
            "{"
                + ColumnNames.unique(names, main(axis))
                + "} {"
                + ColumnNames.unique(names, column)
                + "}")
        + " does.";
  }

  /** The columns that name the same axis, and no other pair of columns. */
  private IntStream siblings(Axis axis) {
    List<String> qualifiers = headings.get(main(axis)).qualifiers();
    return others()
        .filter(at -> headings.get(at).isOf(axis))
        .filter(at -> qualifiers.containsAll(headings.get(at).qualifiers()));
  }

  private IntStream others() {
    return IntStream.range(0, names.size()).filter(at -> at != x && at != y);
  }

  private int sibling(Axis axis, Part part) {
    return siblings(axis).filter(at -> headings.get(at).part() == part).findFirst().orElse(-1);
  }

  private int minutes(Axis axis) {
    boolean othersDegrees =
        sibling(axis, Part.DEGREES) >= 0 && headings.get(main(axis)).part() != Part.DEGREES;
    if (othersDegrees || sibling(axis, Part.MAXIMUM) >= 0) {
      return -1;
    }
    int named = sibling(axis, Part.MINUTES);
    boolean bare = x >= 0 && y >= 0 && isBare(x + 1, Part.MINUTES) && isBare(y + 1, Part.MINUTES);
    return named < 0 && bare ? main(axis) + 1 : named;
  }

  private int seconds(Axis axis, int minutes) {
    int named = sibling(axis, Part.SECONDS);
    return named < 0 && isBare(minutes + 1, Part.SECONDS) ? minutes + 1 : named;
  }

  /** Whether a column of numbers is headed by just that part's word, or by nothing. */
  private boolean isBare(int column, Part part) {
    if (others().noneMatch(at -> at == column)) {
      return false;
    }
    Heading heading = headings.get(column);
    boolean headed =
        heading.part() == part
            && heading.axes().isEmpty()
            && heading.qualifiers().stream().allMatch(word -> word.length() == 1);
    return (headed || (isUnheaded(column) && layer.hasHeader()))
        && numbers(column).findAny().isPresent();
  }

  private boolean isUnheaded(int column) {
    return names.get(column).equals(ColumnNames.byPlace(column));
  }

  /** Minutes follow whole degrees. Beside fractions, lat_min is a minimum and lat_m is metres. */
  private boolean addsMinutes(int main, int minutes) {
    int rows = 0;
    int fractions = 0;
    int tooLarge = 0;
    for (List<@Nullable Object> row : sample) {
      Angle degrees = CoordinateText.tryParse(row.get(main));
      Angle part = CoordinateText.tryParse(row.get(minutes));
      if (degrees != null && part != null && !MissingValues.isNumber(degrees.size())) {
        rows++;
        fractions += degrees.size() % 1 != 0 && part.size() > 0 ? 1 : 0;
        tooLarge += part.size() > 60 ? 1 : 0;
      }
    }
    return rows == 0 || (2 * fractions < rows && 2 * tooLarge <= rows);
  }

  private int hemisphere(Axis axis, int last) {
    int named =
        IntStream.concat(siblings(axis), others().filter(at -> headings.get(at).axes().isEmpty()))
            .filter(at -> namesHemisphere(at, axis) && holdsLetters(at, axis))
            .findFirst()
            .orElseGet(() -> emptyAtFirst(axis));
    if (named >= 0) {
      return named;
    }
    int own = lettersNear(axis, last);
    int others = lettersNear(axis.other(), main(axis.other()) + last - main(axis));
    // A slope's aspect may stand beside one coordinate, but hardly one beside each.
    if (own < 0 || (isUnheaded(own) && own > last) || (others >= 0 && others != own)) {
      return own;
    }
    notices.add(unused(axis, own, "hemisphere"));
    return -1;
  }

  /** A column of the axis's letters just after or before its others, or headed like a direction. */
  private int lettersNear(Axis axis, int last) {
    return IntStream.concat(
            IntStream.of(last + 1, main(axis) - 1),
            others()
                .filter(
                    at ->
                        headings.get(at).part() == Part.HEMISPHERE
                            && headings.get(at).axes().isEmpty()))
        .filter(at -> holdsLetters(at, axis))
        .findFirst()
        .orElse(-1);
  }

  private boolean namesHemisphere(int column, Axis axis) {
    Heading heading = headings.get(column);
    if (heading.isOf(axis) || heading.namesLetters()) {
      return true;
    }
    boolean mayBeOfSlope =
        heading.words().stream().anyMatch(word -> word.matches("dir.*|richtung|ref"));
    return heading.part() == Part.HEMISPHERE && !mayBeOfSlope;
  }

  /** A column that is surely the hemisphere, though the first rows leave it empty. */
  private int emptyAtFirst(Axis axis) {
    List<String> own = axis == Axis.Y ? List.of("ns", "sn") : List.of("ew", "we");
    return others()
        .filter(
            at ->
                own.contains(String.join("", headings.get(at).words()))
                    || at == sibling(axis, Part.HEMISPHERE))
        .filter(at -> filled(at).findAny().isEmpty())
        .findFirst()
        .orElse(-1);
  }

  /** Whether most of a column's values are letters of an axis. */
  private boolean holdsLetters(int column, Axis axis) {
    return others().anyMatch(at -> at == column)
        && filled(column)
                .mapToInt(cell -> Hemispheres.letterOf(cell, axis) == Hemispheres.NONE ? -1 : 2)
                .sum()
            > 0;
  }

  private char headingLetter(Axis axis) {
    Heading heading = headings.get(main(axis));
    char letter = heading.letter(axis);
    int other = main(axis.other());
    // lat_s and lon_s are a start; lon_w beside lon_e is a box's edge.
    boolean shared = other >= 0 && headings.get(other).letters().equals(heading.letters());
    boolean edge =
        siblings(axis)
            .anyMatch(
                at ->
                    headings.get(at).leads()
                        && headings.get(at).letter(axis) != Hemispheres.NONE
                        && headings.get(at).letter(axis) != letter);
    return shared || edge ? Hemispheres.NONE : letter;
  }

  private Stream<String> filled(int column) {
    return sample.stream()
        .map(row -> Values.text(row.get(column)))
        .filter(cell -> !Cells.isNoNumber(cell));
  }

  private Stream<Angle> numbers(int column) {
    return filled(column).map(CoordinateText::tryParse).filter(Objects::nonNull);
  }
}
