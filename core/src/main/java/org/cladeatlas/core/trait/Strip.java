package org.cladeatlas.core.trait;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One column as a cell beside each tip.
 *
 * @param inMatrix whether it holds only yes and no, and so shares a legend with all that do
 * @param byTip without the tips that have no value
 */
public record Strip(String name, Scale scale, boolean inMatrix, Map<String, List<Part>> byTip) {
  /** A cell, or a part of one whose tip has several values. */
  public record Part(String value, String colour, double share) {}

  /** Where a tip's rows differ, each category gets its share, and numbers their middle one. */
  static Strip of(TipColumns table, int column, Scale scale, boolean inMatrix) {
    Map<String, List<Part>> byTip = new HashMap<>();
    table
        .rows()
        .forEach(
            (tip, rows) -> {
              List<String> cells =
                  rows.stream()
                      .map(row -> TipColumns.cell(tip, row, column))
                      .filter(cell -> !scale.of(cell).equals(Swatch.MISSING))
                      .sorted(Comparator.comparingDouble(cell -> scale.of(cell).order()))
                      .toList();
              if (!cells.isEmpty()) {
                byTip.put(
                    tip,
                    parts(
                        scale instanceof Gradient
                            ? List.of(cells.get((cells.size() - 1) / 2))
                            : cells,
                        scale));
              }
            });
    return new Strip(table.name(column), scale, inMatrix, byTip);
  }

  private static List<Part> parts(List<String> cells, Scale scale) {
    Map<Swatch, List<String>> alike =
        cells.stream()
            .collect(Collectors.groupingBy(scale::of, LinkedHashMap::new, Collectors.toList()));
    List<Part> parts = new ArrayList<>();
    alike.forEach(
        (swatch, own) ->
            parts.add(new Part(own.get(0), swatch.colour(), (double) own.size() / cells.size())));
    return parts;
  }

  public List<Part> of(String tip) {
    return byTip.getOrDefault(tip, List.of());
  }
}
