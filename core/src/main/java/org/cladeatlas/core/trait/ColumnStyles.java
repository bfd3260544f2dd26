package org.cladeatlas.core.trait;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cladeatlas.core.ColumnStyle;
import org.cladeatlas.core.match.LooseNames;
import org.cladeatlas.core.text.Cells;
import org.jspecify.annotations.Nullable;

/** What the files declare about the columns' colours, in a list or in Microreact's headings. */
final class ColumnStyles {
  /** Microreact's mark on a column of categories. */
  static final Pattern AUTOMATIC = Pattern.compile("(?i)__autocolou?r$");

  private static final int RAMP_STOPS = 33;

  private final TipColumns table;
  private final Map<String, ColumnStyle> byLooseName = new HashMap<>();

  ColumnStyles(TipColumns table, Map<String, ColumnStyle> declared) {
    this.table = table;
    declared.forEach((name, style) -> byLooseName.put(LooseNames.loosen(name), style));
  }

  /** A column's style, or null if nothing is said of it. */
  @Nullable ColumnStyle of(int column) {
    String name = AUTOMATIC.matcher(table.name(column)).replaceFirst("");
    ColumnStyle listed = byLooseName.get(LooseNames.loosen(name));
    if (listed != null) {
      return listed;
    }
    Pattern beside = Pattern.compile("(?i)" + Pattern.quote(name) + "__colou?r");
    int[] paints =
        IntStream.range(0, table.names().size())
            .filter(at -> beside.matcher(table.name(at)).matches())
            .toArray();
    if (paints.length == 0) {
      return name.equals(table.name(column)) ? null : new ColumnStyle(name, true, Map.of());
    }
    Map<String, String> first = new HashMap<>();
    table
        .rows()
        .forEach(
            (tip, rows) ->
                rows.stream()
                    .filter(row -> Colours.find(TipColumns.cell(tip, row, paints[0])) != null)
                    .forEach(
                        row ->
                            first.putIfAbsent(
                                TipColumns.cell(tip, row, column),
                                TipColumns.cell(tip, row, paints[0]))));
    Map<String, String> ordered = new LinkedHashMap<>();
    Categories.sorted(first.keySet())
        .forEach(value -> ordered.put(value, first.getOrDefault(value, "")));
    return new ColumnStyle(name, true, ordered);
  }

  /** A style's colours for the values that a column has, as it spells them. */
  static Map<String, String> among(ColumnStyle style, Set<String> values) {
    Map<String, List<String>> spellings = new HashMap<>();
    values.stream()
        .filter(value -> !style.colours().containsKey(value))
        .forEach(
            value ->
                spellings
                    .computeIfAbsent(LooseNames.loosen(value), any -> new ArrayList<>())
                    .add(value));
    Map<String, String> colours = new LinkedHashMap<>();
    style
        .colours()
        .forEach(
            (value, written) -> {
              String colour = Colours.find(written);
              if (colour != null) {
                if (values.contains(value)) {
                  colours.put(value, colour);
                }
                spellings
                    .getOrDefault(LooseNames.loosen(value), List.of())
                    .forEach(other -> colours.putIfAbsent(other, colour));
              }
            });
    return colours;
  }

  /** Even steps over a column's range along a style's ramp, or none if it declares no ramp. */
  static List<String> ramp(ColumnStyle style, Quantities quantities) {
    NavigableMap<Double, String> anchors = new TreeMap<>();
    style
        .colours()
        .forEach(
            (value, written) -> {
              String colour = Colours.find(written);
              double at = Double.isNaN(Cells.number(value)) ? Years.of(value) : Cells.number(value);
              if (colour != null && !Double.isNaN(at)) {
                anchors.put(at, colour);
              }
            });
    DoubleSummaryStatistics range =
        quantities.byCell().values().stream().mapToDouble(value -> value).summaryStatistics();
    return style.categorical() || anchors.size() < 2
        ? List.of()
        : IntStream.range(0, RAMP_STOPS)
            .mapToObj(
                stop ->
                    colourAt(
                        anchors,
                        range.getMin()
                            + (range.getMax() - range.getMin()) * stop / (RAMP_STOPS - 1)))
            .toList();
  }

  private static String colourAt(NavigableMap<Double, String> anchors, double value) {
    Map.Entry<Double, String> below =
        Objects.requireNonNullElse(anchors.floorEntry(value), anchors.firstEntry());
    Map.Entry<Double, String> above =
        Objects.requireNonNullElse(anchors.ceilingEntry(value), anchors.lastEntry());
    double span = above.getKey() - below.getKey();
    return Colours.along(
        List.of(below.getValue(), above.getValue()),
        span > 0 ? (value - below.getKey()) / span : 0);
  }
}
