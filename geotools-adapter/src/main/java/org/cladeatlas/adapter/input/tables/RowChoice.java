package org.cladeatlas.adapter.input.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.match.LooseNames;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/** The rows and tips that {@code --where} chooses. */
final class RowChoice {
  private static final Pattern CONDITION =
      Pattern.compile("(?s)\\s*(.+?)\\s*(!=|==?)\\s*(.*?)\\s*");
  private static final int MOST_LISTED = 12;

  /** All that is asked of one column: one of the wanted values, and none of the unwanted. */
  private static final class Test {
    final String column;

    /** The layers of the first file that has the column; none for an annotation. */
    final List<SourceLayer> layers;

    final Map<String, String> wanted = new LinkedHashMap<>();
    final Map<String, String> unwanted = new LinkedHashMap<>();
    final Set<String> met = new HashSet<>();
    final Set<String> examples = new LinkedHashSet<>();

    Test(String column, List<SourceLayer> layers) {
      this.column = column;
      this.layers = layers;
    }

    boolean passes(@Nullable Object cell) {
      String text = Values.text(cell);
      String key = LooseNames.loosen(text);
      boolean named = wanted.containsKey(key) || unwanted.containsKey(key);
      if (!named && Cells.isMissing(text)) {
        key = "";
      } else if (examples.size() < 1000) {
        examples.add(text);
      }
      if (named || key.isEmpty()) {
        met.add(key);
      }
      return accepts(key);
    }

    boolean accepts(String key) {
      return (wanted.isEmpty() || wanted.containsKey(key)) && !unwanted.containsKey(key);
    }
  }

  private final Tree tree;
  private final Map<String, Test> tests = new LinkedHashMap<>();
  private final Map<Integer, Boolean> keptNodes = new HashMap<>();

  RowChoice(List<String> conditions, List<List<SourceLayer>> files, Tree tree) {
    this.tree = tree;
    for (String condition : conditions) {
      Matcher parts = CONDITION.matcher(condition);
      if (!parts.matches()) {
        throw new InputException(
            "--where "
                + Words.quote(condition)
                + " is no condition. Write COLUMN=VALUE or COLUMN!=VALUE.");
      }
      Test found = find(parts.group(1), files);
      Test test = tests.computeIfAbsent(found.column, column -> found);
      (parts.group(2).equals("!=") ? test.unwanted : test.wanted)
          .put(LooseNames.loosen(parts.group(3)), parts.group(3));
    }
  }

  private Test find(String name, List<List<SourceLayer>> files) {
    List<String> all = new ArrayList<>();
    for (List<SourceLayer> layers : files) {
      for (SourceLayer layer : layers) {
        int column = ColumnNames.indexOf(layer.columnNames(), name);
        if (column >= 0) {
          return new Test(ColumnNames.unique(layer.columnNames(), column), layers);
        }
        all.addAll(layer.columnNames());
      }
    }
    List<String> annotations = tree.tipAnnotationNames();
    int annotation = ColumnNames.indexOf(annotations, name);
    if (annotation < 0) {
      all.addAll(annotations);
      throw new InputException(
          "--where: there is no column or tip annotation "
              + Words.quote(name)
              + ". Choose from: "
              + Words.some(new LinkedHashSet<>(all), 30)
              + ".");
    }
    return new Test(annotations.get(annotation), List.of());
  }

  /** Whether the user has asked anything of a column. */
  boolean asksAbout(String column) {
    return tests.containsKey(column);
  }

  /** Whether the user has asked anything of a layer. */
  boolean asksAbout(SourceLayer layer) {
    return tests.values().stream().anyMatch(test -> test.layers.contains(layer));
  }

  /** Tells the chosen rows of a layer by their values. */
  Predicate<List<@Nullable Object>> of(SourceLayer layer) {
    Predicate<List<@Nullable Object>> chosen = values -> true;
    for (Test test : tests.values()) {
      if (test.layers.contains(layer)) {
        int column = ColumnNames.indexOf(layer.columnNames(), test.column);
        if (column < 0) {
          throw new InputException(
              "--where: "
                  + Words.quote(test.column)
                  + " is not in "
                  + layer.file()
                  + ", but in another of its layers. Choose that with --layer.");
        }
        Predicate<List<@Nullable Object>> others = chosen;
        // Each test sees every row, so that it knows which values there are.
        chosen = values -> Boolean.logicalAnd(test.passes(values.get(column)), others.test(values));
      }
    }
    return chosen;
  }

  /** Whether a layer must have a row for a tip, to give it a value that is wanted. */
  boolean needsRowIn(SourceLayer layer) {
    return tests.values().stream()
        .anyMatch(test -> test.layers.contains(layer) && !test.accepts(""));
  }

  /**
   * Those of a row's nodes that are chosen, by the row and by their annotations. Marks the rest.
   */
  List<Integer> among(List<Integer> nodes, boolean rowIsChosen, BitSet passedOver) {
    if (tests.isEmpty()) {
      return nodes;
    }
    List<Integer> chosen = new ArrayList<>();
    for (int node : nodes) {
      if (keeps(node) && rowIsChosen) {
        chosen.add(node);
      } else {
        passedOver.set(node);
      }
    }
    return chosen;
  }

  /** Whether a node's annotations are as the user asks. */
  boolean keeps(int node) {
    return keptNodes.computeIfAbsent(
        node,
        unseen ->
            tests.values().stream()
                .filter(test -> test.layers.isEmpty())
                .map(test -> test.passes(tree.annotations(node).get(test.column)))
                .reduce(true, Boolean::logicalAnd));
  }

  /**
   * The values that were asked about and never met.
   *
   * @throws InputException if a column has none of those that are wanted
   */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Test test : tests.values()) {
      List<String> unmet =
          Stream.concat(test.wanted.entrySet().stream(), test.unwanted.entrySet().stream())
              .filter(value -> !test.met.contains(value.getKey()) && !value.getKey().isEmpty())
              .map(Map.Entry::getValue)
              .toList();
      if (unmet.isEmpty() || (test.examples.isEmpty() && test.met.isEmpty())) {
        continue;
      }
      String text =
          "--where: no tip has "
              + Words.some(unmet, 3)
              + " in "
              + Words.quote(test.column)
              + ". Choose from: "
              + Words.some(test.examples, MOST_LISTED)
              + ".";
      if (!test.wanted.isEmpty() && test.wanted.keySet().stream().noneMatch(test.met::contains)) {
        throw new InputException(text);
      }
      warnings.add(text);
    }
    return warnings;
  }
}
