package org.cladeatlas.style;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.style.LayerStyle.Area;
import org.cladeatlas.style.LayerStyle.Condition;
import org.cladeatlas.style.LayerStyle.Dot;
import org.cladeatlas.style.LayerStyle.Line;
import org.cladeatlas.style.LayerStyle.Rule;
import org.cladeatlas.style.LayerStyle.Slice;
import org.cladeatlas.style.LayerStyle.Symbol;

/** A layer's rules as QGIS lists them in its layer panel. */
public final class QmlLegend {
  /**
   * A line of the legend.
   *
   * @param tests expressions that its rows all meet
   * @param rows from which its symbol takes the colour and size that the dialogs show
   * @param sliced whether those of them that are slices of a pie are drawn so
   */
  public record Entry(
      String label, List<String> tests, Symbol symbol, List<Row> rows, boolean sliced) {
    /** The same under another name. */
    public Entry named(String name) {
      return new Entry(name, tests, symbol, rows, sliced);
    }
  }

  private QmlLegend() {}

  /** An entry for each rule. A marker's draws its slices too, so that one change colours both. */
  static List<Entry> ofRules(LayerStyle style, List<Row> rows) {
    boolean sliced = style.rules().stream().anyMatch(rule -> rule.symbol() instanceof Slice);
    List<Entry> entries = new ArrayList<>();
    for (Rule rule : style.rules()) {
      if (!(rule.symbol() instanceof Slice)) {
        Rule whole =
            new Rule(
                rule.symbol(),
                rule.conditions().stream().filter(each -> each.field() != Field.PIE_TO).toList());
        List<Row> own = rows.stream().filter(row -> whole.matches(style.layer(), row)).toList();
        entries.add(
            new Entry(
                whole.name(style.layer()),
                whole.conditions().stream().map(QmlLegend::test).toList(),
                rule.symbol(),
                own,
                sliced));
      }
    }
    return entries;
  }

  /** Only what some row shows, with an entry for each meaning that the rows' colours have. */
  public static List<Entry> of(LayerStyle style, List<Row> rows, List<ColourMeaning> meanings) {
    List<Entry> all = ofRules(style, rows);
    List<Entry> used = all.stream().filter(entry -> !entry.rows.isEmpty()).toList();
    return used.isEmpty()
        ? all
        : used.stream().flatMap(entry -> split(entry, style.layer(), meanings).stream()).toList();
  }

  private static List<Entry> split(Entry whole, Layer layer, List<ColourMeaning> meanings) {
    if (whole.symbol instanceof Dot dot && dot.diameter() == LayerStyle.UNSEEN) {
      return List.of(whole.named("text"));
    }
    if (!takesRowsColour(whole.symbol)) {
      return List.of(whole);
    }
    Map<String, List<Row>> byColour =
        whole.rows.stream().collect(Collectors.groupingBy(row -> layer.text(row, Field.COLOR)));
    Map<Set<String>, String> labels = new LinkedHashMap<>();
    String prefix = layer.has(Field.KIND) && !whole.tests.isEmpty() ? whole.label + ": " : "";
    for (ColourMeaning meaning : meanings) {
      Set<String> colours = new TreeSet<>(meaning.colours());
      colours.retainAll(byColour.keySet());
      boolean shaped = layer.has(Field.MARK_SHAPE) && whole.symbol instanceof Dot;
      if (!colours.isEmpty() && (!shaped || ((Dot) whole.symbol).shape() == meaning.shape())) {
        labels.merge(
            colours, prefix + meaning.text(), (known, unused) -> known + ", " + meaning.text());
      }
    }
    Set<String> rest = new TreeSet<>(byColour.keySet());
    labels.keySet().forEach(rest::removeAll);
    if (!rest.isEmpty()) {
      String name = labels.isEmpty() ? whole.label : prefix + "other";
      labels.put(rest, rest.size() > 1 ? name + " (several colours)" : name);
    }
    List<Entry> entries = new ArrayList<>();
    Set<String> earlier = new TreeSet<>();
    labels.forEach(
        (colours, label) -> {
          List<String> tests = new ArrayList<>(whole.tests);
          if (entries.size() < labels.size() - 1) {
            tests.add(among(colours));
          } else if (!earlier.isEmpty()) {
            // The last takes what is left, so a row whose colour is edited still shows.
            tests.add("NOT " + among(earlier));
          }
          earlier.addAll(colours);
          List<Row> rows =
              colours.stream()
                  .flatMap(each -> byColour.getOrDefault(each, List.of()).stream())
                  .toList();
          entries.add(new Entry(label, tests, whole.symbol, rows, whole.sliced));
        });
    return entries;
  }

  private static boolean takesRowsColour(Symbol symbol) {
    return (symbol instanceof Area area
            && (LayerStyle.BY_ROW.equals(area.fill()) || LayerStyle.BY_ROW.equals(area.outline())))
        || (symbol instanceof Line line && line.color() == null)
        || (symbol instanceof Dot dot && dot.color() == null);
  }

  private static String among(Set<String> colours) {
    return colours.stream()
        .map(Qml::literal)
        .collect(Collectors.joining(", ", Qml.column(Field.COLOR) + " IN (", ")"));
  }

  private static String test(Condition condition) {
    String wanted =
        condition.value() != null
            ? " = " + Qml.literal(condition.value())
            : condition.filled() ? " IS NOT NULL" : " IS NULL";
    return Qml.column(condition.field()) + wanted;
  }
}
