package org.cladeatlas.adapter.source.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.cladeatlas.adapter.source.Cursor;
import org.cladeatlas.adapter.source.SourceLayer;
import org.cladeatlas.adapter.source.SourceRow;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.text.TextFile;
import org.jspecify.annotations.Nullable;

/** Delimited text whose dialect and columns another file describes, so that nothing is guessed. */
public final class DescribedTable extends SourceLayer {
  /**
   * How the text is laid out.
   *
   * @param quoted whether double quotes may enclose a cell
   * @param linesAbove how many lines come before the rows
   * @param comment what starts a line that is no row; empty if nothing does
   */
  public record Dialect(char separator, boolean quoted, int linesAbove, String comment) {}

  /**
   * A column.
   *
   * @param index its place in a line, from 0; or -1 if every row has the fallback
   * @param fallback the value of an empty cell, or the empty string
   * @param nulls the cells that mean no value
   */
  public record Field(String name, int index, String fallback, Set<String> nulls) {}

  private final List<TextFile> parts;
  private final Dialect dialect;
  private final List<Field> fields;
  private final List<Column> columns;

  /** Takes the files that hold the rows, of which there is one at least. */
  public DescribedTable(
      String file, String name, List<TextFile> parts, Dialect dialect, List<Field> fields) {
    super(file, name);
    this.parts = parts;
    this.dialect = dialect;
    this.fields = fields;
    columns = fields.stream().map(field -> new Column(field.name, Column.Type.TEXT)).toList();
  }

  /** The cells of the last line above the rows; none if there is no such line. */
  public static List<String> header(TextFile text, Dialect dialect) throws IOException {
    List<String> cells = List.of();
    try (Cursor<Line> lines = lines(text, dialect, RowShape.UNKNOWN)) {
      Line line;
      for (int read = 0; read < dialect.linesAbove && (line = lines.next()) != null; ) {
        read += isComment(line, dialect) ? 0 : 1;
        cells = line.cells();
      }
    }
    return cells;
  }

  private static boolean isComment(Line line, Dialect dialect) {
    return !dialect.comment.isEmpty()
        && line.filledCells() > 0
        && line.cells().get(0).startsWith(dialect.comment);
  }

  private static Cursor<Line> lines(TextFile text, Dialect dialect, RowShape shape)
      throws IOException {
    if (dialect.quoted) {
      return new DelimitedLines(text.open(), dialect.separator, shape, line -> {});
    }
    BufferedReader reader = new BufferedReader(text.open(), 1 << 16);
    CellSplitter splitter = new CellSplitter(dialect.separator);
    return new Cursor<>() {
      private long number;

      @Override
      public @Nullable Line next() throws IOException {
        String line = reader.readLine();
        return line == null
            ? null
            : new Line(++number, splitter.split(line, CellSplitter.Quoting.NONE).cells());
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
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
    return parts.stream().flatMap(part -> part.warnings().stream()).toList();
  }

  @Override
  public String place(long row) {
    return file() + ", line " + row;
  }

  @Override
  protected Cursor<SourceRow> open() throws IOException {
    Iterator<TextFile> files = parts.iterator();
    Cursor<Line> first = lines(files.next(), dialect, RowShape.UNKNOWN);
    return new Cursor<>() {
      private Cursor<Line> lines = first;
      private long read;

      @Override
      public @Nullable SourceRow next() throws IOException {
        while (true) {
          Line line = lines.next();
          if (line == null) {
            if (!files.hasNext()) {
              return null;
            }
            lines.close();
            lines = lines(files.next(), dialect, RowShape.UNKNOWN);
            read = 0;
          } else if (!isComment(line, dialect)
              && ++read > dialect.linesAbove
              && line.filledCells() > 0) {
            return toRow(line);
          }
        }
      }

      @Override
      public void close() throws IOException {
        lines.close();
      }
    };
  }

  private SourceRow toRow(Line line) {
    List<@Nullable Object> values = new ArrayList<>(fields.size());
    for (Field field : fields) {
      String cell =
          field.index >= 0 && field.index < line.cells().size()
              ? line.cells().get(field.index)
              : "";
      String value = cell.isEmpty() ? field.fallback : cell;
      values.add(value.isEmpty() || field.nulls.contains(value) ? null : value);
    }
    return new SourceRow(line.number(), values, () -> null);
  }
}
