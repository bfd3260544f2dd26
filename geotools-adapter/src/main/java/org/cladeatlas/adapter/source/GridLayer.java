package org.cladeatlas.adapter.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.layer.Column;
import org.jspecify.annotations.Nullable;

/** A table of text cells whose header row has to be found. Every column stays text. */
final class GridLayer extends SourceLayer {
  private static final int ROWS_IN_SAMPLE = 60;

  record Line(long number, List<String> cells) {
    long filledCells() {
      return cells.stream().filter(cell -> !cell.isBlank()).count();
    }
  }

  interface Grid {
    Cursor<Line> open() throws IOException;
  }

  private final Grid grid;

  /** Text has lines whose cells can slip out of their columns. A sheet has rows, which cannot. */
  private final boolean delimited;

  private final List<String> warnings;
  private final List<Column> columns = new ArrayList<>();
  private final long headerLine;
  private final boolean recognised;

  GridLayer(
      String file,
      String name,
      boolean delimited,
      Grid grid,
      Predicate<List<String>> isHeader,
      List<String> warnings)
      throws IOException {
    super(file, name);
    this.grid = grid;
    this.delimited = delimited;
    this.warnings = warnings;
    List<Line> sample = sample(grid);
    List<Line> known = sample.stream().filter(line -> isHeader.test(line.cells)).toList();
    recognised = !known.isEmpty();
    long widest = sample.stream().mapToLong(Line::filledCells).max().orElse(0);
    Line header =
        (recognised ? known : sample)
            .stream()
                .filter(line -> 2 * line.filledCells() > widest)
                .findFirst()
                .orElse(recognised ? known.get(0) : new Line(0, List.of()));
    headerLine = header.number;
    List<String> names = new ArrayList<>(header.cells);
    if (!names.isEmpty() && names.get(0).startsWith("#")) {
      names.set(0, names.get(0).substring(1));
    }
    List<Line> body = sample.stream().filter(line -> line.number > headerLine).toList();
    if (delimited && lacksRowNameHeading(names, body)) {
      names.add(0, "");
    }
    for (String heading : names) {
      String bare = heading.replace('\u00A0', ' ').strip();
      columns.add(
          new Column(bare.isEmpty() ? "column" + (columns.size() + 1) : bare, Column.Type.TEXT));
    }
  }

  private static List<Line> sample(Grid grid) throws IOException {
    List<Line> sample = new ArrayList<>();
    try (Cursor<Line> lines = grid.open()) {
      for (Line line; sample.size() < ROWS_IN_SAMPLE && (line = lines.next()) != null; ) {
        if (line.filledCells() > 0) {
          sample.add(line);
        }
      }
    }
    return sample;
  }

  /** R's write.table leaves out the heading of its row names, which come first. */
  private static boolean lacksRowNameHeading(List<String> names, List<Line> body) {
    return !body.isEmpty()
        && body.stream().allMatch(line -> line.cells.size() == names.size() + 1)
        && body.stream().anyMatch(line -> !line.cells.get(names.size()).isBlank());
  }

  /** Whether the header was told by its content, and not just by its place. */
  boolean hasRecognisedHeader() {
    return recognised;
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
    return warnings;
  }

  @Override
  public String place(long row) {
    return file() + (delimited ? ", line " : ", row ") + row;
  }

  @Override
  protected Cursor<SourceRow> open() throws IOException {
    Cursor<Line> lines = grid.open();
    return new Cursor<>() {
      @Override
      public @Nullable SourceRow next() throws IOException {
        Line line = lines.next();
        while (line != null && line.number <= headerLine) {
          line = lines.next();
        }
        return line == null ? null : toRow(line);
      }

      @Override
      public void close() throws IOException {
        lines.close();
      }
    };
  }

  private SourceRow toRow(Line line) {
    List<@Nullable Object> values = new ArrayList<>(columns.size());
    for (int at = 0; at < Math.max(columns.size(), line.cells.size()); at++) {
      String cell = at < line.cells.size() ? line.cells.get(at) : "";
      if (at < columns.size()) {
        values.add(cell.isEmpty() ? null : cell);
      } else if (!cell.isBlank() && delimited) {
        throw new InputException(
            place(line.number)
                + ": it has "
                + line.cells.size()
                + " cells, but the header has "
                + columns.size()
                + ". Put double quotes round a value that holds the separator.");
      }
    }
    return new SourceRow(line.number, values, () -> null);
  }
}
