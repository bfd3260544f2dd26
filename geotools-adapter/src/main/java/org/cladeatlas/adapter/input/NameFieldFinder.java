package org.cladeatlas.adapter.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.SourceRow;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.match.TipIndex;
import org.cladeatlas.core.text.Words;

/** Finds the layer and the column whose values name the most tips, if one is clearly best. */
final class NameFieldFinder {
  /** A rival with this share of the best one's tips makes the choice unclear. */
  private static final double CLOSE = 0.8;

  private static final int SAMPLE_NAMES = 3;
  private static final int SAMPLE_COLUMNS = 8;

  record Choice(SourceLayer layer, NameField field) {}

  private static final class Tally {
    final Choice choice;
    final BitSet keys = new BitSet();
    final Set<String> samples = new LinkedHashSet<>();

    /** The columns that name another tip than this one does in some row. */
    final Set<Tally> contradicted = new LinkedHashSet<>();

    long exactRows;
    int keyInRow;

    Tally(Choice choice) {
      this.choice = choice;
    }
  }

  private NameFieldFinder() {}

  static Choice find(
      List<SourceLayer> layers, TipIndex tips, InputOptions options, Monitor monitor) {
    List<List<Tally>> byLayer = layers.stream().map(layer -> candidates(layer, options)).toList();
    List<Tally> all = byLayer.stream().flatMap(List::stream).collect(Collectors.toList());
    if (all.isEmpty()) {
      throw noSuchField(layers, options);
    }
    if (all.size() == 1) {
      return all.get(0).choice;
    }
    for (List<Tally> tallies : byLayer) {
      if (!tallies.isEmpty()) {
        tallies.get(0).choice.layer.scan(monitor, row -> count(row, tallies, tips));
      }
    }
    all.sort(
        Comparator.<Tally>comparingInt(each -> -each.keys.cardinality())
            .thenComparingLong(each -> -each.exactRows));
    Tally best = all.get(0);
    if (best.keys.isEmpty()) {
      throw nothingMatches(all, tips, layers.size() > 1);
    }
    List<Tally> rivals =
        all.stream()
            .filter(each -> each.keys.cardinality() >= CLOSE * best.keys.cardinality())
            .filter(
                each ->
                    each.equals(best)
                        || !each.choice.layer.equals(best.choice.layer)
                        || best.contradicted.contains(each))
            .toList();
    if (rivals.size() > 1) {
      throw unclear(rivals);
    }
    return best.choice;
  }

  private static List<Tally> candidates(SourceLayer layer, InputOptions options) {
    List<NameField> fields = new ArrayList<>();
    if (options.nameField() != null) {
      NameField given = NameField.parse(layer, options.nameField());
      fields.addAll(given == null ? List.of() : List.of(given));
    } else {
      for (int column = 0; column < layer.columns().size(); column++) {
        if (!layer.isRowNumber(column)) {
          fields.add(NameField.column(layer, column));
        }
      }
    }
    return fields.stream().map(field -> new Tally(new Choice(layer, field))).toList();
  }

  private static void count(SourceRow row, List<Tally> tallies, TipIndex tips) {
    List<Tally> matched = new ArrayList<>(0);
    for (Tally tally : tallies) {
      String name = tally.choice.field.of(row);
      if (tally.samples.size() < SAMPLE_NAMES && !name.isBlank()) {
        tally.samples.add(name);
      }
      TipIndex.Key key = name.isEmpty() ? null : tips.find(name);
      if (key != null) {
        tally.keys.set(key.number());
        tally.keyInRow = key.number();
        tally.exactRows += key.text().equals(name) ? 1 : 0;
        for (Tally other : matched) {
          if (other.keyInRow != tally.keyInRow) {
            other.contradicted.add(tally);
            tally.contradicted.add(other);
          }
        }
        matched.add(tally);
      }
    }
  }

  private static InputException noSuchField(List<SourceLayer> layers, InputOptions options) {
    List<String> columns =
        layers.stream().flatMap(l -> l.columnNames().stream()).distinct().toList();
    return new InputException(
        layers.get(0).file()
            + (options.nameField() == null
                ? ": it has no column that could hold the tips' names. Add one."
                : ": --name-field "
                    + Words.quote(options.nameField())
                    + " names a column that it does not have. Choose from "
                    + Words.some(columns, 30)
                    + "."));
  }

  private static InputException nothingMatches(List<Tally> all, TipIndex tips, boolean layered) {
    return tooFewMatches(
        all.get(0).choice.layer,
        "no tip matches",
        tips,
        all.stream()
            .filter(each -> !each.samples.isEmpty())
            .limit(SAMPLE_COLUMNS)
            .map(each -> title(each, layered) + " has " + Words.some(each.samples, SAMPLE_NAMES))
            .collect(Collectors.joining("; ")));
  }

  static InputException tooFewMatches(
      SourceLayer layer, String cause, TipIndex tips, String siteNames) {
    return new InputException(
        layer.file()
            + ": "
            + cause
            + ", and a map needs two. The tree has "
            + Words.some(tips.keys().stream().map(TipIndex.Key::text).toList(), 5)
            + (siteNames.isEmpty() ? ", but there are no rows" : "; " + siteNames)
            + ". Make the names agree, or use --name-field or --tip-pattern.");
  }

  private static InputException unclear(List<Tally> rivals) {
    boolean layered = rivals.stream().map(each -> each.choice.layer).distinct().count() > 1;
    return new InputException(
        rivals.get(0).choice.layer.file()
            + ": the tips' names are in more than one place: "
            + rivals.stream()
                .map(each -> title(each, layered) + " matches " + each.keys.cardinality())
                .collect(Collectors.joining("; "))
            + ". Choose with "
            + (layered ? "--layer." : "--name-field."));
  }

  private static String title(Tally tally, boolean layered) {
    return (layered ? "layer " + Words.quote(tally.choice.layer.name()) + ", " : "")
        + "column "
        + Words.quote(tally.choice.field.title());
  }
}
