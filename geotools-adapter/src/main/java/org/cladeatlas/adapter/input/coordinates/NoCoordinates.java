package org.cladeatlas.adapter.input.coordinates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.place.Address;
import org.cladeatlas.core.place.Address.Part;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** The refusal of a layer in which nothing is evidence of coordinates, with its likely columns. */
final class NoCoordinates {
  private static final int MOST_LISTED = 30;

  private NoCoordinates() {}

  /** Measurements and intervals are never suggested, and nor are the columns that name the rows. */
  static InputException in(SourceLayer layer, Axis lacking, List<Integer> keys) {
    List<List<@Nullable Object>> sample = layer.sample();
    List<String> numbers = new ArrayList<>();
    List<String> places = new ArrayList<>();
    List<String> others = new ArrayList<>();
    String lookUp = "";
    for (int column = 0; column < layer.columns().size(); column++) {
      int at = column;
      String name = ColumnNames.unique(layer.columnNames(), column);
      List<String> cells =
          sample.stream()
              .map(row -> Values.text(row.get(at)))
              .filter(cell -> !Cells.isNoNumber(cell))
              .toList();
      long angles = cells.stream().filter(cell -> CoordinateText.tryParse(cell) != null).count();
      if (HeadingWords.namesMeasure(layer.columnNames().get(column))
          || cells.stream().anyMatch(cell -> cell.startsWith("{"))) {
        continue;
      }
      if (2 * angles > cells.size() && !keys.contains(column)) {
        numbers.add(name);
      } else if (!cells.isEmpty() && HeadingWords.namesPlaces(name)) {
        places.add(name);
        if (lookUp.isEmpty() && areKnownPlaces(cells)) {
          lookUp = " Or look up their names with --place-field " + Words.quote(name) + ".";
        }
      } else if (!keys.contains(column)) {
        others.add(name);
      }
    }
    return new InputException(
        layer.file()
            + ": there are no coordinates, as nothing in it looks like "
            + lacking.word
            + ". "
            + (places.isEmpty()
                ? "Name a file that has them with --sites or --table."
                : Words.some(places, 3)
                    + " may name places: add a file of coordinates with --table."
                    + lookUp)
            + (numbers.size() > 1
                ? " If they are under other names, choose --x-field and --y-field from "
                    + Words.some(numbers, MOST_LISTED)
                    + "."
                : others.size() + numbers.size() < 2
                    ? ""
                    : " Its other columns are "
                        + Words.some(
                            Stream.concat(numbers.stream(), others.stream()).toList(), MOST_LISTED)
                        + "; --x-field and --y-field name those of coordinates."));
  }

  private static boolean areKnownPlaces(List<String> cells) {
    long known =
        cells.stream().filter(cell -> Address.of(Part.of(cell, null)).place() != null).count();
    return known > 1 && 2 * known >= cells.size();
  }
}
