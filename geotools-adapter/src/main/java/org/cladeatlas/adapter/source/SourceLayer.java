package org.cladeatlas.adapter.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A layer or table that can be read any number of times, and never has to fit in memory. */
public abstract class SourceLayer {
  private static final long MOST_ROWS = 5_000_000;
  private static final int ROWS_IN_SAMPLE = 200;

  private final String file;
  private final String name;

  /**
   * Names a layer.
   *
   * @param file the file as messages name it
   */
  protected SourceLayer(String file, String name) {
    this.file = file;
    this.name = name;
  }

  /** The layer's name within its file. */
  public String name() {
    return name;
  }

  /** The file, as messages name it. */
  public String file() {
    return file;
  }

  /** The columns besides the geometry. */
  public abstract List<Column> columns();

  /** The names of the columns. */
  public List<String> columnNames() {
    return columns().stream().map(Column::name).toList();
  }

  /** Whether the rows have shapes, as opposed to coordinates in columns. */
  public boolean hasGeometry() {
    return true;
  }

  /** The declared coordinate system with x east, or null if there is none. */
  public @Nullable Geodetic system() {
    return null;
  }

  /** Whether the columns have their names from the file, and not from their places. */
  public boolean hasHeader() {
    return true;
  }

  /** The column to which the file's format gives a role, if any. */
  public @Nullable String declared(Role role) {
    return null;
  }

  /** Whether a column only numbers the rows. */
  public boolean isRowNumber(int column) {
    return false;
  }

  /** What was guessed or left out in reading. */
  public List<String> warnings() {
    return List.of();
  }

  /** Where a row is, as messages name it. */
  public String place(long row) {
    return file + ", row " + row;
  }

  /** Starts reading. */
  protected abstract Cursor<SourceRow> open() throws IOException;

  /**
   * Hands over every row.
   *
   * @throws InputException if the file is damaged or past the limit on rows
   */
  public final void scan(Monitor monitor, Consumer<SourceRow> receiver) {
    try (Cursor<SourceRow> rows = Damage.guard(file, this::open)) {
      long count = 0;
      for (SourceRow row; (row = Damage.guardNullable(file, rows::next)) != null; ) {
        requireWithinLimit(++count);
        if (count % 8192 == 0) {
          monitor.checkCancelled();
          monitor.progress("Reading the sites", count / (count + 1e6));
        }
        receiver.accept(row);
      }
    } catch (IOException failure) {
      throw Damage.of(file, failure);
    }
  }

  /** The values of the first rows. */
  public final List<List<@Nullable Object>> sample() {
    List<List<@Nullable Object>> sample = new ArrayList<>();
    try (Cursor<SourceRow> rows = Damage.guard(file, this::open)) {
      for (SourceRow row;
          sample.size() < ROWS_IN_SAMPLE
              && (row = Damage.guardNullable(file, rows::next)) != null; ) {
        sample.add(row.values());
      }
    } catch (IOException failure) {
      throw Damage.of(file, failure);
    }
    return sample;
  }

  /** The current row's geometry, or null if it has none. */
  public final @Nullable Geometry geometry(SourceRow row) {
    Geometry geometry = Damage.guardNullable(place(row.number()), () -> row.geometry().get());
    return geometry == null || geometry.isEmpty() ? null : geometry;
  }

  /** Refuses a count of rows that is too large. */
  protected final void requireWithinLimit(long rows) {
    if (rows > MOST_ROWS) {
      throw new InputException(
          file
              + ": it is past the limit of "
              + Words.count(MOST_ROWS, "row")
              + ". Filter it to the rows that you need first.");
    }
  }
}
