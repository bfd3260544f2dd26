package org.cladeatlas.adapter.input.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cladeatlas.adapter.input.coordinates.CoordinateFinder;
import org.cladeatlas.adapter.input.coordinates.HeadingWords;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds the column of a table that shares its values with a column of the entries. */
final class SharedColumns {
  /** A rival that reaches this share of the best pair's entries must agree with it. */
  private static final double CLOSE = 0.8;

  private static final long SEVERAL = -1;
  private static final Pattern NUMBER = Pattern.compile("[-\\d.,]+");
  private static final Pattern ROW_NUMBER =
      Pattern.compile("(?i)f?id|objectid|no?|nr|index|row|column\\d+");

  /** Two columns, and the row of each value that they share. */
  private record Pair(SourceLayer layer, int left, int right, Map<String, Long> rows) {
    String rightName() {
      return layer.columns().get(right).name();
    }
  }

  private final List<String> known;
  private final List<Entry> entries;

  /** For each of the entries' columns, how many entries have each value. */
  private final List<Map<String, Integer>> uses = new ArrayList<>();

  private final Map<String, List<Integer>> columnsByValue = new HashMap<>();

  SharedColumns(List<String> known, List<Entry> entries) {
    this.known = known;
    this.entries = entries;
    for (int column = 0; column < known.size(); column++) {
      Map<String, Integer> counts = new HashMap<>();
      for (Entry entry : entries) {
        counts.merge(ColumnLink.key(entry.values().get(column)), 1, Integer::sum);
      }
      counts.remove("");
      uses.add(counts);
      for (String value : counts.keySet()) {
        columnsByValue.computeIfAbsent(value, unseen -> new ArrayList<>(1)).add(column);
      }
    }
  }

  /** The link on the best pair of columns, or null if none has most of either side's values. */
  @Nullable ColumnLink find(List<SourceLayer> layers, InputOptions options, Monitor monitor) {
    List<Pair> pairs = new ArrayList<>();
    layers.forEach(layer -> pairs.addAll(pairsOf(layer, options, monitor)));
    int most = pairs.stream().mapToInt(this::reach).max().orElse(0);
    // A column that only repeats the country is no key, however many entries it reaches.
    List<Pair> keys = preferring(pairs, pair -> isKey(pair) && 2 * reach(pair) >= most);
    int best = keys.stream().mapToInt(this::reach).max().orElse(0);
    List<Pair> close = keys.stream().filter(pair -> reach(pair) >= CLOSE * best).toList();
    close = preferring(preferring(close, pair -> !isNumeric(pair)), this::hasOneTellingName);
    Pair chosen = close.stream().max(Comparator.comparingInt(this::reach)).orElse(null);
    if (chosen == null) {
      return null;
    }
    List<Pair> rivals =
        close.stream().filter(pair -> pair.equals(chosen) || disagree(pair, chosen)).toList();
    if (rivals.size() > 1) {
      throw new InputException(
          chosen.layer.file()
              + ": it could be joined in more than one way. Choose --join-on from "
              + Words.some(
                  rivals.stream()
                      .map(pair -> known.get(pair.left) + "=" + pair.rightName())
                      .toList(),
                  10)
              + (rivals.stream().anyMatch(pair -> !pair.layer.equals(chosen.layer))
                  ? ", and keep only one of its sheets."
                  : "."));
    }
    return ColumnLink.of(chosen.layer, known, chosen.left, chosen.right);
  }

  private List<Pair> pairsOf(SourceLayer layer, InputOptions options, Monitor monitor) {
    List<Integer> coordinates = new CoordinateFinder(layer, options).obviousColumns();
    Map<List<Integer>, Pair> pairs = new LinkedHashMap<>();
    long[] rows = {0};
    layer.scan(
        monitor,
        row -> {
          rows[0]++;
          for (int right = 0; right < row.values().size(); right++) {
            String value =
                coordinates.contains(right) || layer.isRowNumber(right)
                    ? ""
                    : ColumnLink.sought(row.values().get(right));
            for (int left : columnsByValue.getOrDefault(value, List.of())) {
              pairs
                  .computeIfAbsent(
                      List.of(left, right),
                      at -> new Pair(layer, at.get(0), at.get(1), new HashMap<>()))
                  .rows
                  .merge(value, row.number(), (first, second) -> SEVERAL);
            }
          }
        });
    return pairs.values().stream()
        .filter(
            pair ->
                hasOneTellingName(pair)
                    || 2L * pair.rows.size() > Math.min(uses.get(pair.left).size(), rows[0]))
        .filter(pair -> hasOneTellingName(pair) || isKey(pair) || !isNumeric(pair))
        .filter(pair -> !isNumeric(pair) || !isMeasured(pair))
        .filter(
            pair ->
                !isNumeric(pair)
                    || !ROW_NUMBER.matcher(known.get(pair.left)).matches()
                    || hasOneName(pair))
        .toList();
  }

  private static List<Pair> preferring(List<Pair> pairs, Predicate<Pair> test) {
    return pairs.stream().anyMatch(test) ? pairs.stream().filter(test).toList() : pairs;
  }

  /** How many entries find a row. */
  private int reach(Pair pair) {
    return pair.rows.keySet().stream()
        .mapToInt(value -> uses.get(pair.left).getOrDefault(value, 0))
        .sum();
  }

  private static boolean isKey(Pair pair) {
    return 2 * pair.rows.values().stream().filter(row -> row == SEVERAL).count() < pair.rows.size();
  }

  private static boolean isNumeric(Pair pair) {
    return pair.rows.keySet().stream().allMatch(NUMBER.asMatchPredicate());
  }

  /** Measurements agree by chance. */
  private boolean isMeasured(Pair pair) {
    return HeadingWords.namesMeasure(known.get(pair.left))
        || HeadingWords.namesMeasure(pair.rightName());
  }

  private boolean hasOneName(Pair pair) {
    return known.get(pair.left).equalsIgnoreCase(pair.rightName());
  }

  private boolean hasOneTellingName(Pair pair) {
    return hasOneName(pair) && !ROW_NUMBER.matcher(pair.rightName()).matches();
  }

  private boolean disagree(Pair one, Pair other) {
    return !one.layer.equals(other.layer)
        || entries.stream()
            .anyMatch(
                entry -> {
                  Long row = one.rows.get(ColumnLink.key(entry.values().get(one.left)));
                  Long otherRow = other.rows.get(ColumnLink.key(entry.values().get(other.left)));
                  return row != null && otherRow != null && !row.equals(otherRow);
                });
  }
}
