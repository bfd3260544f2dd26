package org.cladeatlas.adapter.input.coordinates;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.SourceRow;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A longitude and a latitude, or an x and a y, each in columns of its own. */
final class TwoColumns implements Coordinates {
  private final SourceLayer layer;
  private final AxisColumns x;
  private final AxisColumns y;
  private final boolean namedAsDegrees;
  private final LetterO letterO;
  private final Set<Axis> signedByHeading = EnumSet.noneOf(Axis.class);
  private final Set<Axis> withMinus = EnumSet.noneOf(Axis.class);
  private final Set<Axis> withEmptyPart = EnumSet.noneOf(Axis.class);

  TwoColumns(
      SourceLayer layer,
      InputOptions options,
      AxisColumns x,
      AxisColumns y,
      boolean namedAsDegrees) {
    this.layer = layer;
    this.x = x;
    this.y = y;
    this.namedAsDegrees = namedAsDegrees;
    letterO = new LetterO(layer, options, row -> letter(x, row));
  }

  private static char letter(AxisColumns columns, SourceRow row) {
    try {
      Angle angle = columns.read(row.values(), true);
      return angle == null ? Hemispheres.NONE : angle.letter();
    } catch (IllegalArgumentException unreadable) {
      return Hemispheres.NONE;
    }
  }

  @Override
  public @Nullable Geometry shapeOf(SourceRow row, boolean inDegrees) {
    return SHAPES.createPoint(new Coordinate(number(row, x, inDegrees), number(row, y, inDegrees)));
  }

  private double number(SourceRow row, AxisColumns columns, boolean inDegrees) {
    Axis axis = columns.axis();
    try {
      Angle angle = columns.read(row.values(), inDegrees);
      if (angle == null) {
        return Double.NaN;
      }
      for (int column : columns.further()) {
        if (Cells.isNoNumber(Values.text(row.values().get(column)))) {
          withEmptyPart.add(axis);
        }
      }
      if (inDegrees && !angle.hasLetter() && !MissingValues.isNumber(angle.size())) {
        if (angle.minus()) {
          withMinus.add(axis);
        } else if (letterO.isNegative(columns.headingLetter())) {
          signedByHeading.add(axis);
          return -angle.size();
        }
      }
      return angle.signed(axis, letterO);
    } catch (IllegalArgumentException invalid) {
      throw Coordinates.fault(
          layer, row, columns.text(row.values()), columns.main().title(), invalid);
    }
  }

  @Override
  public String description(boolean inDegrees) {
    return Stream.of(x, y)
        .map(each -> each.axis().title(inDegrees) + " from " + Words.quote(each.main().title()))
        .collect(Collectors.joining(", "));
  }

  @Override
  public List<Integer> columns() {
    return Stream.concat(x.all().stream(), y.all().stream()).toList();
  }

  @Override
  public boolean namedAsDegrees() {
    return namedAsDegrees;
  }

  @Override
  public List<String> notices() {
    List<String> notices = new ArrayList<>(letterO.notices());
    for (AxisColumns each : List.of(y, x)) {
      Axis axis = each.axis();
      String title = Words.quote(each.main().title());
      String override =
          "; "
              + axis.flag
              + " "
              + Words.quote("{" + each.main().title() + "}")
              + " takes that column as it is.";
      if (!each.further().isEmpty()) {
        notices.add(
            "Read the "
                + axis.word
                + " from "
                + title
                + " with "
                + further(each)
                + (withEmptyPart.contains(axis)
                    ? ", and without them in rows that leave them empty"
                    : "")
                + override);
      }
      if (signedByHeading.contains(axis)) {
        notices.add(
            "Read "
                + title
                + " as "
                + (axis == Axis.Y ? "south" : "west")
                + ", as its heading says"
                + (withMinus.contains(axis) ? ", both with and without a minus sign" : "")
                + override);
      }
    }
    return notices;
  }

  private String further(AxisColumns columns) {
    return columns.further().stream()
        .map(
            at ->
                (at == columns.minutes()
                        ? "minutes"
                        : at == columns.seconds() ? "seconds" : "its hemisphere")
                    + " from "
                    + Words.quote(layer.columnNames().get(at)))
        .collect(Collectors.joining(" and "));
  }
}
