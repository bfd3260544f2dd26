package org.cladeatlas.core.trait;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Columns that are parts of a whole, such as ancestry. A row's parts are scaled to sum to 1. */
public final class Shares {
  static final String FLAG = "--bars";

  /** How far rounded proportions may sum from their whole, as a share of it. */
  private static final double ROUNDING = 0.02;

  private final List<String> names;
  private final List<String> colours;
  private final List<Integer> columns;
  private final Quantities numbers;
  private final Map<String, double[]> byTip = new HashMap<>();

  /** By their numbers, the rows of the tips before any were collapsed. */
  private final List<List<List<@Nullable Object>>> originals;

  Shares(
      TipColumns table,
      TipColumns uncollapsed,
      List<Integer> columns,
      List<String> colours,
      List<String> warnings) {
    this.columns = columns;
    this.colours = colours;
    names = columns.stream().map(table::name).toList();
    numbers = numbers(table, columns);
    originals = List.copyOf(uncollapsed.rows().values());
    table
        .rows()
        .forEach(
            (tip, rows) ->
                mean(rows.stream().map(this::of)).ifPresent(mean -> byTip.put(tip, mean)));
    checkRows(table, warnings);
  }

  static List<Integer> columns(String text, TipColumns table) {
    List<Integer> columns =
        ColumnList.parse(
            text,
            table,
            FLAG,
            column ->
                table.values(column).stream()
                    .anyMatch(cell -> Quantities.of(List.of(cell)) != null));
    if (columns.size() < 2) {
      throw new InputException(
          FLAG + " needs two or more columns, as in K1,K2 or 'K*'. For one, use --traits.");
    }
    return columns;
  }

  private static Quantities numbers(TipColumns table, List<Integer> columns) {
    Set<String> cells = new LinkedHashSet<>();
    for (int column : columns) {
      for (String cell : table.values(column)) {
        Quantities read =
            cells.add(cell) && !Cells.isNoNumber(cell)
                ? Quantities.of(List.of(cell))
                : new Quantities(Map.of(), false);
        if (read == null || read.dates() || read.valueOf(cell) < 0) {
          throw new InputException(
              FLAG
                  + ": column "
                  + Words.quote(table.name(column))
                  + " has "
                  + Words.quote(cell)
                  + ", and a part of a bar must be a number of 0 or more. For other values, use --traits.");
        }
      }
    }
    Quantities numbers = Quantities.of(cells);
    if (numbers == null) {
      throw new InputException(
          FLAG + ": the columns make no bars, since " + Quantities.obstacle(cells) + ".");
    }
    return numbers;
  }

  private void checkRows(TipColumns table, List<String> warnings) {
    Set<String> partial = new LinkedHashSet<>();
    List<double[]> whole = new ArrayList<>();
    table
        .rows()
        .forEach(
            (tip, rows) -> {
              for (List<@Nullable Object> row : rows) {
                double[] parts = parts(row);
                long given = Arrays.stream(parts).filter(Double::isFinite).count();
                if (given == parts.length) {
                  whole.add(parts);
                } else if (given > 0) {
                  partial.add(tip);
                }
              }
            });
    if (!partial.isEmpty()) {
      warnings.add(
          FLAG
              + " takes an empty cell as 0 for "
              + Words.count(partial.size(), "tip")
              + ": "
              + Words.some(partial, 3)
              + ".");
    }
    IntStream.range(0, sumToOne(whole, -1) || columns.size() < 3 ? 0 : columns.size())
        .filter(stranger -> sumToOne(whole, stranger))
        .forEach(
            stranger ->
                warnings.add(
                    FLAG
                        + " includes "
                        + Words.quote(names.get(stranger))
                        + ", though the other columns make a whole without it. To leave it out, list them by name."));
  }

  /** Whether rows sum to 1 or to 100 without one of their parts. */
  private static boolean sumToOne(List<double[]> rows, int without) {
    return DoubleStream.of(1, 100)
        .anyMatch(
            whole ->
                rows.stream()
                    .allMatch(
                        row ->
                            Math.abs(
                                    (Arrays.stream(row).sum() - (without < 0 ? 0 : row[without]))
                                            / whole
                                        - 1)
                                < ROUNDING));
  }

  private double[] parts(List<@Nullable Object> row) {
    return columns.stream()
        .mapToDouble(column -> numbers.valueOf(TipColumns.cell("", row, column)))
        .toArray();
  }

  public List<String> names() {
    return names;
  }

  public List<String> colours() {
    return colours;
  }

  /** A row's shares, if it has any. */
  public Optional<double[]> of(List<@Nullable Object> row) {
    return scaled(Arrays.stream(parts(row)).map(part -> Double.isNaN(part) ? 0 : part).toArray());
  }

  /** The mean of a tip's rows. */
  public Optional<double[]> ofTip(String name) {
    return Optional.ofNullable(byTip.get(name));
  }

  /** The same for a tip of a collapsed clade, by the number that it had. */
  public Optional<double[]> ofOriginal(int tip) {
    return mean(originals.get(tip).stream().map(this::of));
  }

  /** Of those that there are. */
  public Optional<double[]> mean(Stream<Optional<double[]>> all) {
    double[] sums = new double[columns.size()];
    all.flatMap(Optional::stream)
        .forEach(shares -> Arrays.setAll(sums, at -> sums[at] + shares[at]));
    return scaled(sums);
  }

  private static Optional<double[]> scaled(double[] parts) {
    double sum = Arrays.stream(parts).sum();
    return sum > 0
        ? Optional.of(Arrays.stream(parts).map(part -> part / sum).toArray())
        : Optional.empty();
  }
}
