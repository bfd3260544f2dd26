package org.cladeatlas.core.place;

import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The globe in cells of a minute, each with the number of its patch of land, or 0 for the sea. */
final class LandCells {
  private static final int PER_DEGREE = 60;
  private static final int ROWS = 180 * PER_DEGREE;
  private static final int COLUMNS = 360 * PER_DEGREE;
  private static final int BAND_ROWS = Gazetteer.BAND_DEGREES * PER_DEGREE;

  /** The height of a cell. */
  static final double KM = Gazetteer.KM_PER_DEGREE / PER_DEGREE;

  record Found(int patch, double km) {}

  /** Rows as runs of equal cells. */
  private static final class Band {
    final int[] firstRuns = new int[BAND_ROWS + 1];
    final short[] starts;
    final short[] patches;

    Band(int number) {
      ShortBuffer data = ByteBuffer.wrap(Gazetteer.unpacked("cells-" + number)).asShortBuffer();
      for (int row = 0; row < BAND_ROWS; row++) {
        firstRuns[row + 1] = firstRuns[row] + data.get();
      }
      starts = new short[firstRuns[BAND_ROWS]];
      patches = new short[starts.length];
      data.get(starts).get(patches);
      for (int run = 0, start = 0; run < starts.length; run++) {
        int length = starts[run];
        starts[run] = (short) start;
        start = (start + length) % COLUMNS;
      }
    }

    int run(int row, int column) {
      int found = Arrays.binarySearch(starts, firstRuns[row], firstRuns[row + 1], (short) column);
      return found < 0 ? -found - 2 : found;
    }
  }

  private final Map<Integer, Band> bands = new ConcurrentHashMap<>();

  int at(Coordinate degrees) {
    int row = row(degrees);
    Band band = band(row);
    return band.patches[band.run(row % BAND_ROWS, column(degrees))];
  }

  /** The nearest land within a reach, or null. */
  @Nullable Found nearest(Coordinate degrees, double reachKm) {
    double width = Gazetteer.kmPerDegreeEast(degrees.y) / PER_DEGREE;
    int column = column(degrees);
    Found best = null;
    for (int away = 0; away * KM < (best == null ? reachKm : best.km); away++) {
      for (int side = 0; side < 4; side++) {
        int row = row(degrees) + (side < 2 ? away : -away);
        Found found =
            row < 0 || row >= ROWS ? null : along(row, column, side % 2 == 0, away * KM, width);
        if (found != null && found.km < (best == null ? reachKm : best.km)) {
          best = found;
        }
      }
    }
    return best;
  }

  /** The first land in a row, to the east or west and round the globe. */
  private @Nullable Found along(int row, int column, boolean east, double northKm, double width) {
    Band band = band(row);
    int first = band.firstRuns[row % BAND_ROWS];
    int count = band.firstRuns[row % BAND_ROWS + 1] - first;
    int own = band.run(row % BAND_ROWS, column) - first;
    for (int step = 0; step < count; step++) {
      int run = Math.floorMod(own + (east ? step : -step), count);
      if (band.patches[first + run] != 0) {
        int last = band.starts[first + (run + 1) % count] - 1;
        int gap = east ? band.starts[first + run] - column : column - last;
        double eastKm = step == 0 ? 0 : Math.floorMod(gap, COLUMNS) * width;
        return new Found(band.patches[first + run], Math.sqrt(eastKm * eastKm + northKm * northKm));
      }
    }
    return null;
  }

  private Band band(int row) {
    return bands.computeIfAbsent(row / BAND_ROWS, Band::new);
  }

  private static int row(Coordinate degrees) {
    return Math.max(0, Math.min(ROWS - 1, (int) ((90 - degrees.y) * PER_DEGREE)));
  }

  private static int column(Coordinate degrees) {
    return Math.floorMod((int) Math.floor((degrees.x + 180) * PER_DEGREE), COLUMNS);
  }
}
