package org.cladeatlas.adapter.input.places;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cladeatlas.adapter.input.tables.Entry;
import org.cladeatlas.adapter.input.tables.Join;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.place.Gazetteer;
import org.cladeatlas.core.place.Place;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.locationtech.jts.geom.Coordinate;

/**
 * Notices coordinates under headings that say nothing to us, by their lying in the places named.
 */
final class UnreadCoordinates {
  private static final int ROWS_TRIED = 50;
  private static final int FEWEST_ROWS = 3;

  private UnreadCoordinates() {}

  /** Tries each two neighbouring columns, both ways round. */
  static Optional<String> notice(Join join, List<Entry> entries, Map<Entry, Place> named) {
    List<Entry> rows = entries.stream().filter(named::containsKey).limit(ROWS_TRIED).toList();
    for (int y = 0; y < join.columns().size(); y++) {
      for (int x : new int[] {y + 1, y - 1}) {
        if (x >= 0 && x < join.columns().size() && agree(join, rows, named, x, y)) {
          return Optional.of(
              "Two columns seem to be coordinates, as they lie in the countries named. To use them,"
                  + " give --y-field "
                  + Words.quote(join.columns().get(y).name())
                  + " --x-field "
                  + Words.quote(join.columns().get(x).name())
                  + ".");
        }
      }
    }
    return Optional.empty();
  }

  private static boolean agree(Join join, List<Entry> rows, Map<Entry, Place> named, int x, int y) {
    int filled = 0;
    int within = 0;
    for (Entry row : rows) {
      Coordinate point = new Coordinate(number(join, row, x), number(join, row, y));
      if (!Double.isNaN(point.x + point.y)) {
        filled++;
        // Counts and ages are whole numbers, and coordinates seldom are.
        boolean likeDegrees =
            Math.abs(point.x) <= 180 && Math.abs(point.y) < 90 && point.y % 1 != 0;
        Place place = Objects.requireNonNull(named.get(row));
        within +=
            likeDegrees
                    && Gazetteer.bundled().under(point).stream()
                        .anyMatch(area -> area.level() != Place.Level.ZONE && place.isIn(area))
                ? 1
                : 0;
      }
    }
    return within >= FEWEST_ROWS && 3 * within >= 2 * filled;
  }

  private static double number(Join join, Entry row, int column) {
    return Cells.number(Values.text(join.valuesOf(row).get(column)).strip().replace(',', '.'));
  }
}
