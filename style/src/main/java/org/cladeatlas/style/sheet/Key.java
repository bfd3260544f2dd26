package org.cladeatlas.style.sheet;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Canvas;
import org.cladeatlas.style.figure.Canvas.Text;
import org.cladeatlas.style.figure.Typeface;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a key. Short sections share a row and long ones are set in columns. Where room is short
 * the text shrinks a little, and then the longest section ends early and says how much it left out.
 */
final class Key {
  private static final double TEXT = 7;
  private static final double SMALL_TEXT = 6;

  // As multiples of the text's size.
  private static final double ROW = 1.45;
  private static final double BEFORE_TEXT = 0.45;
  private static final double BETWEEN_ENTRIES = 1.2;
  private static final double BETWEEN_SECTIONS = 2.4;

  /** A small picture, painted round its centre. */
  record Swatch(double width, double height, Piece.Stamp stamp) {}

  record Entry(@Nullable Swatch swatch, String text, Legend.@Nullable Subject subject) {
    Entry(@Nullable Swatch swatch, String text) {
      this(swatch, text, null);
    }

    Entry shortened(Fitting type, double width) {
      return new Entry(swatch, type.shortened(text, width), subject);
    }
  }

  /** The title may be empty. */
  record Section(String title, List<Entry> entries) {}

  /** A key, and whether it has all its entries. */
  record Fitted(Piece piece, boolean whole) {}

  private record Cell(Entry entry, String color, double x, double textX, int row) {}

  private final Fitting type;
  private final double room;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Double> rowHeights = new ArrayList<>();
  private double end;
  private double width;

  private Key(List<Section> sections, Fitting type, double room) {
    this.type = type;
    this.room = room;
    sections.forEach(this::add);
  }

  /** The key within a width and a height, with its text enlarged by {@code scale}. */
  static Fitted fit(
      List<Section> sections, Typeface typeface, double scale, double width, double height) {
    Key key = new Key(sections, new Fitting(typeface, typeface.size(TEXT * scale)), width);
    Fitting small = new Fitting(typeface, typeface.size(SMALL_TEXT * scale));
    if (key.height() > height) {
      key = new Key(sections, small, width);
    }
    if (key.height() <= height) {
      return new Fitted(key.piece(), true);
    }
    int fits = 0;
    int tooMany = sections.stream().mapToInt(each -> each.entries.size()).max().orElse(0);
    while (tooMany - fits > 1) {
      int most = (fits + tooMany) / 2;
      if (new Key(cut(sections, most, small, width), small, width).height() <= height) {
        fits = most;
      } else {
        tooMany = most;
      }
    }
    List<Section> kept = cut(sections, Math.max(1, fits), small, width);
    while (new Key(kept, small, width).height() > height && !kept.isEmpty()) {
      kept = kept.subList(0, kept.size() - 1);
    }
    return new Fitted(new Key(kept, small, width).piece(), false);
  }

  private static List<Section> cut(List<Section> sections, int most, Fitting type, double width) {
    List<Section> shorter = new ArrayList<>();
    for (Section section : sections) {
      int all = section.entries.size();
      int shown = all <= most + 1 ? all : most;
      List<Entry> entries = new ArrayList<>();
      for (Entry entry : section.entries.subList(0, shown)) {
        entries.add(entry.shortened(type, width / 2));
      }
      if (shown < all) {
        entries.add(new Entry(null, "and " + (all - shown) + " more"));
      }
      shorter.add(new Section(section.title, entries));
    }
    return shorter;
  }

  private void add(Section section) {
    Entry title = new Entry(null, type.shortened(section.title, room));
    double indent = title.text.isEmpty() ? 0 : type.width(title.text) + type.size();
    double inOneRow = indent + span(columns(section.entries, 1));
    double start = end + BETWEEN_SECTIONS * type.size();
    if (rowHeights.isEmpty() || start + inOneRow > room) {
      start = 0;
      rowHeights.add(0.0);
    }
    int top = rowHeights.size() - 1;
    if (indent > 0) {
      put(title, Palette.FAINT_INK, start, start, top);
    }
    if (inOneRow > room && indent > Math.min(room / 4, room - swatchWidth(section.entries))) {
      indent = 0;
      top++;
    }
    int rows = 1;
    while (rows < section.entries.size()
        && span(columns(section.entries, rows)) > room - start - indent) {
      rows += Math.max(1, rows / 50);
    }
    double x = start + indent;
    for (List<Entry> column : columns(section.entries, rows)) {
      double swatches = swatchWidth(column);
      double textX = x + textOffset(column);
      for (int row = 0; row < column.size(); row++) {
        Entry entry = column.get(row);
        Entry fitted = entry.shortened(type, room - textX + 1e-6);
        put(fitted, Palette.INK, x + swatches / 2, textX, top + row);
      }
      x += span(List.of(column)) + BETWEEN_ENTRIES * type.size();
    }
    end = rows > 1 ? room : x - BETWEEN_ENTRIES * type.size();
  }

  private static List<List<Entry>> columns(List<Entry> entries, int rows) {
    List<List<Entry>> columns = new ArrayList<>();
    for (int first = 0; first < entries.size(); first += rows) {
      columns.add(entries.subList(first, Math.min(entries.size(), first + rows)));
    }
    return columns;
  }

  /** The width of columns side by side, or some width over the room. */
  private double span(List<List<Entry>> columns) {
    double span = -BETWEEN_ENTRIES * type.size();
    for (int at = 0; at < columns.size() && span <= room; at++) {
      double widest = 0;
      for (Entry entry : columns.get(at)) {
        widest = Math.max(widest, type.width(entry.text));
      }
      span += BETWEEN_ENTRIES * type.size() + textOffset(columns.get(at)) + widest;
    }
    return span;
  }

  private double textOffset(List<Entry> column) {
    return swatchWidth(column) == 0 ? 0 : swatchWidth(column) + BEFORE_TEXT * type.size();
  }

  private static double swatchWidth(List<Entry> column) {
    double widest = 0;
    for (Entry entry : column) {
      widest = Math.max(widest, entry.swatch == null ? 0 : entry.swatch.width);
    }
    return widest;
  }

  private void put(Entry entry, String color, double x, double textX, int row) {
    while (rowHeights.size() <= row) {
      rowHeights.add(0.0);
    }
    double height = Math.max(ROW * type.size(), entry.swatch == null ? 0 : entry.swatch.height + 1);
    rowHeights.set(row, Math.max(rowHeights.get(row), height));
    double after = entry.text.isEmpty() ? -BEFORE_TEXT * type.size() : type.width(entry.text);
    width = Math.max(width, textX + after);
    cells.add(new Cell(entry, color, x, textX, row));
  }

  private double height() {
    return rowHeights.stream().mapToDouble(each -> each).sum();
  }

  private Piece piece() {
    return Piece.of(Part.KEY, width, height(), this::paint);
  }

  private void paint(Canvas canvas, double left, double top) throws IOException {
    double[] middles = new double[rowHeights.size()];
    double below = top;
    for (int row = 0; row < middles.length; row++) {
      middles[row] = below + rowHeights.get(row) / 2;
      below += rowHeights.get(row);
    }
    for (Cell cell : cells) {
      double y = middles[cell.row];
      if (cell.entry.swatch != null) {
        cell.entry.swatch.stamp.paint(canvas, left + cell.x, y);
      }
      if (!cell.entry.text.isEmpty()) {
        canvas.text(new Text(cell.entry.text, left + cell.textX, y, type.size(), cell.color, 0, 0));
      }
      if (cell.entry.subject != null) {
        double start = cell.x - swatchWidth(List.of(cell.entry)) / 2;
        double length = cell.textX + type.width(cell.entry.text) - start;
        canvas.explains(
            cell.entry.subject,
            new Rectangle2D.Double(left + start, y - type.size() / 2, length, type.size()));
      }
    }
  }
}
