package org.cladeatlas.adapter.input.coordinates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.adapter.input.options.InputOptions;
import org.cladeatlas.adapter.source.ColumnNames;
import org.cladeatlas.adapter.source.Role;
import org.cladeatlas.adapter.source.RowTemplate;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;

/** Chooses the columns of a table that hold its coordinates, or asks. */
public final class CoordinateFinder {
  private static final int MOST_LISTED = 30;

  private final SourceLayer layer;
  private final InputOptions options;
  private final List<String> names;
  private final CoordinateHeadings headings;
  private final List<String> notices = new ArrayList<>();

  /** Reads a layer's headings. */
  public CoordinateFinder(SourceLayer layer, InputOptions given) {
    this.layer = layer;
    String x = layer.declared(Role.X);
    String y = layer.declared(Role.Y);
    boolean declared = x != null && y != null && given.xField() == null && given.yField() == null;
    options = declared ? given.withCoordinateFields(x, y) : given;
    names = layer.columnNames();
    headings = new CoordinateHeadings(names, options);
  }

  /** Whether the layer has shapes, or headings that name its coordinates. */
  public boolean isPlaced() {
    return layer.hasGeometry()
        || headings.nameBothAxes()
        || (!headings.pairs().isEmpty() && !new PairColumns(layer, headings).named().isEmpty());
  }

  /** Whether it has those, or values that look like coordinates. */
  public boolean seemsPlaced() {
    return isPlaced()
        || !pairColumns().isEmpty()
        || (!layer.hasHeader() && ColumnRange.of(layer, allColumns()).size() > 1);
  }

  /** The columns that can only be coordinates, and so are no names. */
  public List<Integer> obviousColumns() {
    return usesShapes() ? List.of() : headings.obvious();
  }

  /** Whether the headings name a column for each axis. */
  public boolean namesBothAxes() {
    return headings.nameBothAxes();
  }

  /** Whether all the values of a column could be latitudes. */
  public static boolean fitsLatitude(SourceLayer layer, int column) {
    return ColumnRange.of(layer, List.of(column)).stream().anyMatch(range -> range.fits(Axis.Y));
  }

  private boolean usesShapes() {
    return layer.hasGeometry() && isLeftOpen();
  }

  private boolean isLeftOpen() {
    return options.xField() == null && options.yField() == null;
  }

  /** What was chosen among, once {@link #find} has chosen. */
  List<String> notices() {
    return notices;
  }

  /**
   * The coordinates.
   *
   * @param keys the columns that name the rows
   */
  Coordinates find(List<Integer> keys) {
    if (usesShapes()) {
      return new OwnShapes(layer);
    }
    Coordinates found = headings.nameBothAxes() ? byHeadings() : byValues(keys);
    if (isLeftOpen()) {
      noteUnused(found);
    }
    return found;
  }

  private Coordinates byHeadings() {
    int x = chosen(Axis.X);
    int y = chosen(Axis.Y);
    if (isLeftOpen() && headings.all().get(x).mayBeLengthBeside(headings.all().get(y))) {
      notices.add(
          "Took "
              + listed(List.of(y, x))
              + " for the latitude and longitude. If they are measurements, name the right columns"
              + " with --y-field and --x-field.");
    }
    return twoColumns(x, y, /* inDegrees= */ false);
  }

  private int chosen(Axis axis) {
    List<Integer> candidates = headings.candidates(axis);
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    List<ColumnRange> fitting =
        ColumnRange.of(layer, candidates).stream()
            .filter(
                range ->
                    range.fits(axis) || !headings.all().get(range.column).rank().meansDegrees())
            .toList();
    OptionalInt fullest =
        fitting.size() < 2
            ? IntStream.range(0, fitting.size()).findFirst()
            : RivalColumns.fullestAxis(layer, fitting.stream().map(range -> range.column).toList());
    if (fullest.isEmpty()) {
      throw ask(
          axis,
          sharedHeading(candidates).orElse("more than one column looks like " + axis.word),
          candidates);
    }
    int column = fitting.get(fullest.getAsInt()).column;
    notices.add(
        "Of "
            + Words.count(candidates.size(), "column")
            + " headed like the "
            + axis.word
            + ", used "
            + Words.quote(ColumnNames.unique(names, column))
            + ", as the others repeat it or do not fit; "
            + axis.flag
            + " names another.");
    return column;
  }

  private Optional<String> sharedHeading(List<Integer> columns) {
    List<String> own = columns.stream().map(names::get).toList();
    return own.stream()
        .filter(name -> own.indexOf(name) != own.lastIndexOf(name))
        .findFirst()
        .map(name -> "two columns have the same heading, " + Words.quote(name));
  }

  private Coordinates twoColumns(int x, int y, boolean inDegrees) {
    RowTemplate xs = headings.template(Axis.X);
    RowTemplate ys = headings.template(Axis.Y);
    FurtherColumns further =
        new FurtherColumns(
            layer, headings.all(), xs == null ? x : -1, ys == null ? y : -1, notices);
    return new TwoColumns(
        layer,
        options,
        xs == null ? further.of(Axis.X) : AxisColumns.alone(Axis.X, xs),
        ys == null ? further.of(Axis.Y) : AxisColumns.alone(Axis.Y, ys),
        inDegrees || headings.all().get(x).rank().meansDegrees());
  }

  private Coordinates byValues(List<Integer> keys) {
    for (Axis axis : Axis.values()) {
      String given = axis.given(options);
      if (given != null && headings.candidates(axis).isEmpty()) {
        throw ask(
            axis,
            "it has no "
                + Words.quote(given)
                + (layer.hasHeader() ? "" : ", as it has no header row"),
            List.of());
      }
    }
    List<Integer> pairs = pairColumns();
    if (!pairs.isEmpty()) {
      return oneOf(pairs);
    }
    if (options.xField() != null && options.yField() != null) {
      throw new InputException(
          layer.file()
              + ": "
              + Words.quote(options.xField())
              + " cannot be both x and y, as it holds no pairs. Name two columns with --x-field and --y-field.");
    }
    List<Integer> open =
        allColumns().stream()
            .filter(at -> !keys.contains(at))
            .filter(at -> !layer.hasHeader() || sharesHeadingOfPlaces(at))
            .toList();
    List<ColumnRange> numeric = open.isEmpty() ? List.of() : ColumnRange.of(layer, open);
    if (layer.hasHeader() && numeric.size() < 2) {
      if (isLeftOpen() && !headings.pairs().isEmpty()) {
        throw new InputException(
            layer.file()
                + ": "
                + listed(headings.pairs())
                + " holds no pairs of coordinates that can be read. Write them as"
                + " \"-12.5, 45.1\" or 12.5 S 45.1 E, or choose --x-field and --y-field from "
                + listed(allColumns())
                + ".");
      }
      Axis lacking = headings.candidates(Axis.X).isEmpty() ? Axis.X : Axis.Y;
      throw isLeftOpen()
          ? NoCoordinates.in(layer, lacking, keys)
          : ask(lacking, "nothing in it looks like " + lacking.word, List.of());
    }
    return byRanges(numeric);
  }

  /** As two columns do that are both headed 'coordinates', or both 'lat' by a slip. */
  private boolean sharesHeadingOfPlaces(int column) {
    Heading heading = headings.all().get(column);
    return !ColumnNames.unique(names, column).equals(names.get(column))
        && (heading.namesPair()
            || !heading.axes().isEmpty()
            || HeadingWords.namesSpot(names.get(column)));
  }

  private Coordinates oneOf(List<Integer> pairs) {
    List<OneColumn> rivals = pairs.stream().map(at -> new OneColumn(layer, options, at)).toList();
    if (rivals.size() == 1) {
      return rivals.get(0);
    }
    int fullest =
        RivalColumns.fullestPair(layer, rivals)
            .orElseThrow(
                () ->
                    new InputException(
                        layer.file()
                            + ": more than one column holds places: "
                            + listed(pairs)
                            + ". Name one with --x-field."));
    notices.add(
        "The places in "
            + listed(pairs)
            + " agree, so the fullest was used, "
            + listed(List.of(pairs.get(fullest)))
            + "; --x-field names another.");
    return new OneColumn(layer, options, pairs.get(fullest));
  }

  /** Reads the columns if just one pair of them fits a longitude and a latitude. */
  private Coordinates byRanges(List<ColumnRange> numeric) {
    List<Integer> columns = numeric.stream().map(range -> range.column).toList();
    String cause =
        layer.hasHeader()
            ? sharedHeading(columns).orElse("two columns have the same heading")
            : "it has no header row";
    List<List<Integer>> readings = new ArrayList<>();
    for (ColumnRange x : fitting(numeric, Axis.X)) {
      for (ColumnRange y : fitting(numeric, Axis.Y)) {
        if (x.column != y.column && readings.size() < 2) {
          readings.add(List.of(x.column, y.column));
        }
      }
    }
    if (readings.size() != 1) {
      throw new InputException(
          layer.file()
              + ": "
              + cause
              + ", and the values do not say which column is the latitude and which the longitude. "
              + (layer.hasHeader() ? "Head them lat and lon" : "Add a header such as name,lat,lon")
              + ", or choose --y-field and --x-field from "
              + listed(columns.size() < 2 ? allColumns() : columns)
              + ".");
    }
    Coordinates found =
        twoColumns(readings.get(0).get(0), readings.get(0).get(1), /* inDegrees= */ true);
    notices.add(
        "In "
            + layer.file()
            + " the values decide, as "
            + cause
            + ": "
            + found.description(true)
            + "; --x-field and --y-field say otherwise.");
    return found;
  }

  private List<ColumnRange> fitting(List<ColumnRange> numeric, Axis axis) {
    return numeric.stream()
        .filter(
            range ->
                axis.given(options) == null
                    ? range.fits(axis)
                    : headings.candidates(axis).contains(range.column))
        .toList();
  }

  private List<Integer> pairColumns() {
    return new PairColumns(layer, headings).best(isLeftOpen());
  }

  private void noteUnused(Coordinates used) {
    List<Integer> unused =
        new ArrayList<>(headings.where(each -> each.axes().size() == 1 && each.leads()));
    unused.removeAll(used.columns());
    Stream.of(Axis.values())
        .filter(axis -> used instanceof TwoColumns)
        .forEach(axis -> unused.removeAll(headings.candidates(axis)));
    if (unused.stream().map(at -> headings.all().get(at).axes()).distinct().count() < 2) {
      unused.clear();
    }
    if (used instanceof TwoColumns && !headings.pairs().isEmpty()) {
      unused.addAll(new PairColumns(layer, headings).named());
    }
    if (!unused.isEmpty()) {
      notices.add(
          "Used the coordinates in "
              + listed(used.columns())
              + ", and not those in "
              + listed(unused)
              + "; --x-field and --y-field choose others.");
    }
  }

  /** Without the measurements, which are never coordinates. */
  private List<Integer> allColumns() {
    return IntStream.range(0, names.size())
        .filter(at -> !HeadingWords.namesMeasure(names.get(at)))
        .boxed()
        .toList();
  }

  private String listed(List<Integer> columns) {
    return Words.some(
        columns.stream().map(at -> ColumnNames.unique(names, at)).toList(), MOST_LISTED);
  }

  private InputException ask(Axis axis, String cause, List<Integer> choices) {
    return new InputException(
        layer.file()
            + ": "
            + cause
            + ". Choose "
            + axis.flag
            + " from "
            + listed(choices.isEmpty() ? allColumns() : choices)
            + ".");
  }
}
