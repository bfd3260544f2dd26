package org.cladeatlas.adapter.input.coordinates;

import java.util.regex.Pattern;
import org.cladeatlas.core.text.Words;
import org.locationtech.jts.geom.Coordinate;

/** The numbers that stand for a value which nobody has. */
final class MissingValues {

  private static final Pattern NINES = Pattern.compile("-?9{2,}(\\.9+)?");

  private MissingValues() {}

  /** Whether a number cannot be degrees, and is all nines or a shapefile's mark for no data. */
  static boolean isNumber(double value) {
    return value < -1e38 || (Math.abs(value) > 360 && isNines(value));
  }

  /** Whether a place is such a mark. Nines that could be a coordinate must be in both. */
  static boolean isPlace(Coordinate place, boolean inDegrees) {
    return Double.isNaN(place.x)
        || Double.isNaN(place.y)
        || (inDegrees && (isNumber(place.x) || isNumber(place.y)))
        || (Math.abs(place.y) >= 99
            && place.x == place.y
            && (isNumber(place.y) || isNines(place.y)));
  }

  private static boolean isNines(double value) {
    return NINES.matcher(Words.number(value)).matches();
  }
}
