package org.cladeatlas.adapter.input.names;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.adapter.input.coordinates.CoordinateFinder;
import org.cladeatlas.adapter.input.coordinates.HeadingWords;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.Role;
import org.cladeatlas.adapter.source.RowTemplate;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.Values;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.match.TipIndex;
import org.cladeatlas.core.match.TipPatterns;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds the layer and the column whose values name the most tips, if one is clearly best. */
public final class NameFieldFinder {
  /** A rival with this share of the best one's tips makes the choice unclear. */
  private static final double CLOSE = 0.8;

  /** A column that plainly names this share of the tips is not given up for a decorated one. */
  private static final double TELLING = 0.1;

  private static final int SAMPLE_COLUMNS = 8;

  private final List<SourceLayer> layers;
  private final TipIndex tips;
  private final InputOptions options;
  private final Monitor monitor;
  private final List<Tally> all = new ArrayList<>();

  /** Prepares to search the layers of a file, for the field in the options if it has that. */
  public NameFieldFinder(
      List<SourceLayer> layers, TipIndex tips, InputOptions options, Monitor monitor) {
    this.layers = layers;
    this.tips = tips;
    this.options = options;
    this.monitor = monitor;
    boolean given = hasGivenField(layers, options);
    for (SourceLayer layer : layers) {
      (given ? givenFields(layer, options) : everyField(layer))
          .forEach(field -> all.add(new Tally(layer, field, tips, null)));
    }
  }

  /** Whether some layer has the columns in --name-field. */
  public static boolean hasGivenField(List<SourceLayer> layers, InputOptions options) {
    return layers.stream().anyMatch(layer -> !givenFields(layer, options).isEmpty());
  }

  private static List<RowTemplate> givenFields(SourceLayer layer, InputOptions options) {
    String given = options.nameField();
    if (given == null) {
      return List.of();
    }
    List<String> names = layer.columnNames();
    List<Integer> columns = ColumnNames.allOf(names, given);
    return columns.isEmpty()
        ? Stream.ofNullable(RowTemplate.parse(names, given)).toList()
        : columns.stream().map(column -> RowTemplate.column(names, column)).toList();
  }

  private List<RowTemplate> everyField(SourceLayer layer) {
    List<String> names = layer.columnNames();
    List<Integer> coordinates = new CoordinateFinder(layer, options).obviousColumns();
    boolean measures = names.stream().anyMatch(HeadingWords::namesMeasure);
    List<List<@Nullable Object>> sample = measures ? layer.sample() : List.of();
    return IntStream.range(0, names.size())
        .filter(column -> !layer.isRowNumber(column) && !coordinates.contains(column))
        .filter(column -> !isMeasured(names.get(column), sample, column))
        .mapToObj(column -> RowTemplate.column(names, column))
        .toList();
  }

  /** Tips that are numbered would match a count or an age by chance. */
  private static boolean isMeasured(
      String heading, List<List<@Nullable Object>> sample, int column) {
    return HeadingWords.namesMeasure(heading)
        && sample.stream()
            .map(row -> Values.text(row.get(column)))
            .allMatch(cell -> Cells.isNoNumber(cell) || !Double.isNaN(Cells.number(cell)));
  }

  /**
   * The best column, or null if none names a tip.
   *
   * @throws InputException if another is nearly as good, and disagrees
   */
  public @Nullable Naming find() {
    if (all.isEmpty()) {
      return null;
    }
    List<Tally> ranked = ranked(all);
    List<Tally> decorated = options.overrides().plainNames() ? List.of() : decorated(ranked.get(0));
    if (!decorated.isEmpty()) {
      List<Tally> again = new ArrayList<>(decorated);
      ranked.stream()
          .filter(plain -> plain.keyCount() > 0)
          .filter(
              plain ->
                  decorated.stream()
                      .noneMatch(
                          each -> each.layer.equals(plain.layer) && each.field.equals(plain.field)))
          .forEach(plain -> again.add(new Tally(plain.layer, plain.field, tips, null)));
      ranked = ranked(again);
    }
    Tally best = ranked.get(0);
    if (best.keyCount() == 0) {
      return null;
    }
    List<Tally> rivals =
        ranked.stream()
            .filter(each -> each.keyCount() >= CLOSE * best.keyCount())
            .filter(
                each ->
                    each.equals(best)
                        || !each.layer.equals(best.layer)
                        || best.contradicted.contains(each))
            .toList();
    List<Tally> declared =
        rivals.stream()
            .filter(each -> each.field.title().equals(each.layer.declared(Role.NAME)))
            .toList();
    // Darwin Core keeps the name on the label beside the one that is accepted.
    List<Tally> likely =
        declared.isEmpty()
            ? rivals.stream().filter(each -> !each.field.title().startsWith("verbatim")).toList()
            : declared;
    if (rivals.size() > 1 && likely.size() != 1) {
      throw unclear(rivals);
    }
    return (rivals.size() > 1 ? likely.get(0) : best).naming();
  }

  /** Counts, best first. A column of families names only inner nodes, and yields to one of tips. */
  private List<Tally> ranked(List<Tally> tallies) {
    for (SourceLayer layer : layers) {
      List<Tally> own = of(layer, tallies);
      if (!own.isEmpty()) {
        layer.scan(monitor, row -> Tally.count(row, own));
      }
    }
    boolean namesTips = tallies.stream().anyMatch(each -> each.count(key -> !key.inner()) > 1);
    return tallies.stream()
        .filter(each -> !namesTips || each.count(key -> !key.inner()) > 0)
        .sorted(
            Comparator.<Tally>comparingInt(each -> -each.keyCount())
                .thenComparingLong(each -> -each.exactRows))
        .toList();
  }

  private static List<Tally> of(SourceLayer layer, List<Tally> tallies) {
    return tallies.stream().filter(each -> each.layer.equals(layer)).toList();
  }

  /** New tallies for the columns that a rule pairs better than plain matching does. */
  private List<Tally> decorated(Tally best) {
    long wanted = tips.keys().stream().filter(TipIndex.Key::isTip).count();
    long found = best.count(TipIndex.Key::isTip);
    boolean settled = found > 1 && (found >= TELLING * wanted || 2 * best.matchedRows > best.rows);
    if (found == wanted || (settled && best.matchedRows == best.rows)) {
      return List.of();
    }
    HiddenNames hidden = new HiddenNames(tips, settled ? best.keys : new BitSet(), monitor);
    boolean mayBeSplit = !settled && !hasGivenField(layers, options);
    return layers.stream()
        .flatMap(
            layer -> hidden.among(of(layer, settled ? List.of(best) : all), mayBeSplit).stream())
        .toList();
  }

  /** The error for a --name-field that no layer has. */
  public static InputException noSuchField(List<SourceLayer> layers, String field) {
    List<String> columns =
        layers.stream().flatMap(each -> each.columnNames().stream()).distinct().toList();
    return new InputException(
        layers.get(0).file()
            + ": --name-field "
            + Words.quote(field)
            + " names a column that it does not have"
            + (layers.get(0).hasHeader() ? "" : ", as it has no header row")
            + ". Choose from "
            + Words.some(columns, 30)
            + ".");
  }

  /** The error for when {@link #find} has found nothing. */
  public InputException nothingMatches() {
    if (all.isEmpty()) {
      return new InputException(
          layers.get(0).file() + ": it has no column that could hold the tips' names. Add one.");
    }
    List<Tally> filled = all.stream().filter(each -> !each.samples.isEmpty()).toList();
    List<Tally> worded = filled.stream().filter(each -> !each.isNumeric()).toList();
    return tooFewMatches(
        layers.get(0),
        "no tip matches",
        tips,
        (worded.isEmpty() ? filled.stream().limit(1) : worded.stream().limit(SAMPLE_COLUMNS))
            .map(
                each ->
                    title(each, layers.size() > 1)
                        + " has "
                        + Words.some(each.samples, Tally.SAMPLE_NAMES))
            .collect(Collectors.joining("; ")),
        wayToMatch(worded));
  }

  /** A pattern for the tips, judged by the first rows. */
  private String wayToMatch(List<Tally> columns) {
    List<String> names =
        tips.keys().stream().filter(TipIndex.Key::isTip).map(TipIndex.Key::text).toList();
    return options.tipPattern() != null
        ? ""
        : TipPatterns.advice(
            names,
            columns.stream()
                .limit(SAMPLE_COLUMNS)
                .flatMap(each -> each.layer.sample().stream().map(each.field::of)),
            1);
  }

  /** The error that shows names from both sides. */
  public static InputException tooFewMatches(
      SourceLayer layer, String cause, TipIndex tips, String siteNames, String advice) {
    return new InputException(
        layer.file()
            + ": "
            + cause
            + ", and a map needs two. The tree has "
            + Words.some(
                tips.keys().stream().filter(TipIndex.Key::isTip).map(TipIndex.Key::text).toList(),
                5)
            + (siteNames.isEmpty() ? ", but there are no rows with a name" : "; " + siteNames)
            + ". Make the names agree, or use --name-field or --tip-pattern. If the rows are places,"
            + " --table or --tip-key says which tip is where."
            + advice);
  }

  private static InputException unclear(List<Tally> rivals) {
    boolean layered = rivals.stream().map(each -> each.layer).distinct().count() > 1;
    List<String> headings =
        rivals.stream()
            .map(each -> each.layer.columnNames().get(each.field.columns().get(0)))
            .distinct()
            .toList();
    return new InputException(
        rivals.get(0).layer.file()
            + (!layered && headings.size() == 1
                ? ": two columns have the same heading, "
                    + Words.quote(headings.get(0))
                    + ", and each names tips: "
                : ": the tips' names are in more than one place: ")
            + rivals.stream()
                .map(each -> title(each, layered) + " matches " + each.keyCount())
                .collect(Collectors.joining("; "))
            + ". Choose with "
            + (layered ? "--layer." : "--name-field."));
  }

  private static String title(Tally tally, boolean layered) {
    return (layered ? "layer " + Words.quote(tally.layer.name()) + ", " : "")
        + "column "
        + Words.quote(tally.field.title());
  }
}
