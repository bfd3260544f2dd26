package org.cladeatlas.adapter.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The two columns of a table that hold its coordinates.
 *
 * @param namedAsDegrees whether their headings speak of longitude and latitude
 */
record CoordinateColumns(int x, int y, boolean namedAsDegrees) {
  private static final int NO_MATCH = 3;

  private record Axis(String option, String word, Set<String> degrees, Set<String> plain) {
    /** 0 for the usual heading, 1 for one with such a word in it, 2 for a plain x or y. */
    int rank(String heading) {
      String[] words =
          heading
              .replaceAll("([a-z])([A-Z])", "$1 $2")
              .toLowerCase(Locale.ROOT)
              .split("[^\\p{L}]+", -1);
      String joined = String.join("", words);
      if (degrees.contains(joined)) {
        return 0;
      }
      if (Arrays.stream(words).anyMatch(degrees::contains)) {
        return 1;
      }
      return plain.contains(joined) ? 2 : NO_MATCH;
    }

    List<Integer> candidates(List<String> headings, @Nullable String given) {
      if (given != null) {
        int index = ColumnNames.indexOf(headings, given);
        return index < 0 ? List.of() : List.of(index);
      }
      int best = headings.stream().mapToInt(this::rank).min().orElse(NO_MATCH);
      return IntStream.range(0, headings.size())
          .filter(at -> best < NO_MATCH && rank(headings.get(at)) == best)
          .boxed()
          .toList();
    }

    int find(SourceLayer layer, @Nullable String given) {
      List<String> headings = layer.columnNames();
      List<Integer> found = candidates(headings, given);
      if (found.size() == 1) {
        return found.get(0);
      }
      String cause =
          given != null
              ? "it has no " + Words.quote(given)
              : (found.isEmpty() ? "nothing in it" : "more than one column")
                  + " looks like "
                  + word;
      List<String> choices =
          found.isEmpty() ? headings : found.stream().map(headings::get).toList();
      throw new InputException(
          layer.file()
              + ": "
              + cause
              + ". Choose "
              + option
              + " from "
              + Words.some(choices, 30)
              + ".");
    }
  }

  private static final Axis X =
      new Axis(
          "--x-field",
          "longitude",
          Set.of("longitude", "long", "lon", "lng", "decimallongitude", "longitud"),
          Set.of("x", "easting", "xcoord", "pointx", "coordx"));
  private static final Axis Y =
      new Axis(
          "--y-field",
          "latitude",
          Set.of("latitude", "lat", "decimallatitude", "latitud"),
          Set.of("y", "northing", "ycoord", "pointy", "coordy"));

  static CoordinateColumns of(SourceLayer layer, InputOptions options) {
    int x = X.find(layer, options.xField());
    int y = Y.find(layer, options.yField());
    if (x == y) {
      throw new InputException(
          layer.file()
              + ": "
              + Words.quote(layer.columnNames().get(x))
              + " cannot be both x and y. Name two columns with --x-field and --y-field.");
    }
    return new CoordinateColumns(x, y, X.rank(layer.columnNames().get(x)) < 2);
  }

  /** Whether a row of a table could be its header. */
  static boolean areAmong(List<String> cells, InputOptions options) {
    List<String> headings = cells.stream().map(String::strip).toList();
    List<Integer> xs = X.candidates(headings, options.xField());
    List<Integer> ys = Y.candidates(headings, options.yField());
    return !xs.isEmpty() && !ys.isEmpty() && !xs.equals(ys);
  }
}
