package org.cladeatlas.adapter.input.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.adapter.input.coordinates.CoordinateFinder;
import org.cladeatlas.adapter.input.coordinates.HeadingWords;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.adapter.source.Cursor;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.SourceRow;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.text.Cells;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * The tips' annotations as a table whose first column is the tip. A pair such as {@code
 * location={1,2}} also gives the columns location1 and location2, and lists of latitudes and
 * longitudes give a row for each place.
 */
public final class AnnotationLayer extends SourceLayer {
  private static final Pattern PAIR = Pattern.compile("\\{([^{},]+),([^{},]+)}");

  /** What BEAST calls a pair that nobody named. Other things are called so too. */
  private static final Pattern UNNAMED = Pattern.compile("(?i)(traits?|pos|position)[._]?");

  private static final List<String> DECLARED = List.of("longitude", "latitude");

  private final Tree tree;
  private final List<Column> columns =
      new ArrayList<>(List.of(new Column("tip", Column.Type.TEXT)));
  private final List<String> notices = new ArrayList<>();
  private final Map<String, Boolean> mayBePlace = new HashMap<>();

  /** Takes a tree, which may have no annotations. */
  public AnnotationLayer(Tree tree) {
    super("The tree's annotations", "annotations");
    this.tree = tree;
    Set<String> names = new LinkedHashSet<>();
    for (int tip = 0; tip < tree.tipCount(); tip++) {
      names.addAll(valuesOf(tip).keySet());
    }
    names.forEach(name -> columns.add(new Column(name, Column.Type.TEXT)));
  }

  private Map<String, String> valuesOf(int tip) {
    Map<String, String> own = tree.annotations(tree.tipNode(tip));
    Map<String, String> values = new LinkedHashMap<>(own);
    own.forEach(
        (name, value) -> {
          Matcher pair = PAIR.matcher(value);
          if (pair.matches() && mayBePlace.computeIfAbsent(name, AnnotationLayer::mayBePlace)) {
            values.putIfAbsent(name + "1", pair.group(1));
            values.putIfAbsent(name + "2", pair.group(2));
          }
        });
    return values;
  }

  private static boolean mayBePlace(String name) {
    return !HeadingWords.namesMeasure(name) && !DECLARED.contains(name) && !name.endsWith(".set");
  }

  /** The traits of two numbers whose names mean a place. Fitting degrees is no evidence. */
  private List<String> placeTraits(boolean unnamedToo) {
    List<String> names = columnNames();
    List<String> pairs =
        names.stream()
            .filter(name -> name.endsWith("1"))
            .map(name -> name.substring(0, name.length() - 1))
            .filter(trait -> names.contains(trait + "2") && !trait.contains("_median"))
            .filter(trait -> isNumeric(trait + "1") && isNumeric(trait + "2"))
            .toList();
    List<String> named = pairs.stream().filter(HeadingWords::namesCoordinates).toList();
    return named.isEmpty() && unnamedToo
        ? pairs.stream()
            .filter(trait -> UNNAMED.matcher(trait).matches() && !names.contains(trait + "3"))
            .filter(trait -> fitsLatitude(trait + "1") || fitsLatitude(trait + "2"))
            .toList()
        : named;
  }

  private boolean isNumeric(String name) {
    return IntStream.range(0, tree.tipCount())
        .anyMatch(tip -> !Double.isNaN(Cells.number(valuesOf(tip).getOrDefault(name, "").strip())));
  }

  /**
   * The options, with BEAST's numbered pair as the coordinates if nothing else names any.
   *
   * @param alone whether no table has coordinates
   */
  InputOptions withCoordinates(InputOptions options, boolean alone) {
    List<String> traits = placeTraits(alone);
    if (options.xField() != null || options.yField() != null) {
      traits.stream()
          .filter(trait -> (trait + "1").equals(options.xField()) && isLatitudeFirst(trait))
          .findFirst()
          .ifPresent(this::warnOfOrder);
      return options;
    }
    if (traits.isEmpty() || new CoordinateFinder(this, options).namesBothAxes()) {
      return options;
    }
    if (traits.size() > 1) {
      throw new InputException(
          file()
              + ": each of "
              + Words.some(traits, 10)
              + " could be the tips' place. Choose one, as in --y-field "
              + Words.quote(traits.get(0) + "1")
              + " --x-field "
              + Words.quote(traits.get(0) + "2")
              + ".");
    }
    String trait = traits.get(0);
    boolean latitudeFirst = isLatitudeFirst(trait);
    String latitude = trait + (latitudeFirst ? 1 : 2);
    String longitude = trait + (latitudeFirst ? 2 : 1);
    notices.add(
        "Took the annotation "
            + Words.quote(latitude)
            + " as the latitude and "
            + Words.quote(longitude)
            + " as the longitude, as "
            + (latitudeFirst
                ? "is usual in BEAST"
                : "their name or their values rule out BEAST's usual order")
            + "; --x-field and --y-field say otherwise.");
    return options.withCoordinateFields(longitude, latitude);
  }

  private void warnOfOrder(String trait) {
    notices.add(
        "Drew "
            + Words.quote(trait + "1")
            + " as the longitude, as asked, but BEAST's first coordinate is usually the"
            + " latitude. If they are the wrong way round, swap --x-field and --y-field.");
  }

  private boolean isLatitudeFirst(String trait) {
    return !trait.matches("(?i).*(lon|lng).*lat.*")
        && (fitsLatitude(trait + "1") || !fitsLatitude(trait + "2"));
  }

  private boolean fitsLatitude(String name) {
    return CoordinateFinder.fitsLatitude(this, columnNames().indexOf(name));
  }

  @Override
  public List<Column> columns() {
    return columns;
  }

  @Override
  public boolean hasGeometry() {
    return false;
  }

  @Override
  public List<String> warnings() {
    return notices;
  }

  @Override
  public String place(long row) {
    return "The annotations of the tip " + Words.quote(tree.tipName((int) row - 1));
  }

  @Override
  protected Cursor<SourceRow> open() {
    return Cursor.over(
        IntStream.range(0, tree.tipCount()).boxed().flatMap(this::rowsOf).iterator());
  }

  private Stream<SourceRow> rowsOf(int tip) {
    Map<String, String> own = valuesOf(tip);
    List<List<String>> lists =
        DECLARED.stream().map(name -> items(own.getOrDefault(name, ""))).toList();
    int places = lists.get(0).size() == lists.get(1).size() ? lists.get(0).size() : 0;
    List<SourceRow> rows = new ArrayList<>();
    for (int place = 0; place < Math.max(1, places); place++) {
      for (int axis = 0; axis < DECLARED.size() && places > 0; axis++) {
        own.put(DECLARED.get(axis), lists.get(axis).get(place));
      }
      List<@Nullable Object> values = new ArrayList<>(List.of(tree.tipName(tip)));
      columns.stream().skip(1).forEach(column -> values.add(own.get(column.name())));
      rows.add(new SourceRow(tip + 1L, values, () -> null));
    }
    return rows.stream();
  }

  private static List<String> items(String value) {
    return value.startsWith("{") && value.endsWith("}")
        ? List.of(value.substring(1, value.length() - 1).split(",", -1))
        : List.of();
  }
}
