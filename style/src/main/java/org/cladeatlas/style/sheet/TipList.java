package org.cladeatlas.style.sheet;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.cladeatlas.core.label.Label;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Canvas.Text;
import org.cladeatlas.style.figure.Sheet;
import org.cladeatlas.style.figure.Sheet.Link;
import org.cladeatlas.style.figure.Typeface;

/** The end of a book: its tips in alphabetical order, each with its page and a link to that. */
final class TipList {
  private static final String TITLE = "Tips and their pages";

  private static final double TEXT = 7.5;
  private static final double LEADING = 10.4 / TEXT;
  private static final double GUTTER = 16;
  private static final double INDENT = 6;
  private static final double LEAST_COLUMN = 110;

  /** A column is wide enough for every name if two then fit, and else for this share of them. */
  private static final double ON_ONE_LINE = 0.95;

  private static final int LEAST_TIPS_FOR_HEADINGS = 60;

  /** A list of one column's length or so is not spread into stubs. */
  private static final int SHORTEST_COLUMN = 20;

  /** A tip's whole name, and its page. */
  record Entry(Label name, int page) {}

  private record Tip(String key, String label, String italics, int page) {}

  /** A tip, and the letter that it is the first of. They stay in one column. */
  private record Block(String heading, List<String> lines, Tip tip) {
    int height() {
      return lines.size() + (heading.isEmpty() ? 0 : 2);
    }
  }

  private final BookSheet paper;
  private final Fitting type;
  private final int columnCount;
  private final double columnWidth;
  private final double lineHeight;
  private final int linesInColumn;
  private final List<Block> blocks = new ArrayList<>();

  private TipList(List<Entry> entries, BookSheet paper, Typeface typeface) {
    this.paper = paper;
    type = new Fitting(typeface, typeface.size(TEXT));
    lineHeight = LEADING * type.size();
    List<Tip> tips = sorted(entries);
    double[] widths = tips.stream().mapToDouble(tip -> type.width(tip.label)).sorted().toArray();
    double forPage = type.width("  " + entries.stream().mapToInt(Entry::page).max().orElse(0));
    double room = paper.right() - BookSheet.LEFT + GUTTER;
    int forAll = columnsFor(widths[widths.length - 1] + forPage, room);
    int forMost =
        columnsFor(widths[(int) Math.ceil(ON_ONE_LINE * widths.length) - 1] + forPage, room);
    columnCount = Math.max(forAll, Math.min(2, forMost));
    columnWidth = room / columnCount - GUTTER;
    linesInColumn = (int) ((paper.bottom() - BookSheet.BODY_TOP) / lineHeight) - 1;
    String letter = "";
    for (Tip tip : tips) {
      String initial = tips.size() < LEAST_TIPS_FOR_HEADINGS ? "" : Alphabet.heading(tip.key);
      boolean fits = type.width(tip.label) <= columnWidth - forPage;
      List<String> lines =
          fits
              ? List.of(tip.label)
              : type.lines(tip.label, columnWidth - forPage - INDENT, linesInColumn - 2);
      blocks.add(new Block(initial.equals(letter) ? "" : initial, lines, tip));
      letter = initial;
    }
    // One heading, as over names that all start with their genus, helps nobody.
    if (blocks.stream().filter(block -> !block.heading.isEmpty()).count() == 1) {
      blocks.replaceAll(block -> new Block("", block.lines, block.tip));
    }
  }

  private static int columnsFor(double width, double room) {
    return Math.max(1, (int) (room / (Math.max(LEAST_COLUMN, width) + GUTTER)));
  }

  /** The sheets, numbered on from {@code firstFolio}. */
  static List<Sheet> sheets(List<Entry> entries, Paper paper, int firstFolio, Typeface typeface) {
    TipList list = new TipList(entries, new BookSheet(paper, false), typeface);
    List<Sheet> sheets = new ArrayList<>();
    for (List<Block> rest = list.blocks; !rest.isEmpty(); ) {
      List<List<Block>> columns = list.evenColumns(rest);
      String title = sheets.isEmpty() ? TITLE : TITLE + " (continued)";
      sheets.add(list.sheet(title, firstFolio + sheets.size(), columns));
      rest =
          list.blocks.subList(
              list.blocks.size() - rest.size() + count(columns), list.blocks.size());
    }
    return sheets;
  }

  private static List<Tip> sorted(List<Entry> entries) {
    Set<Tip> tips =
        new TreeSet<>(
            Comparator.comparing(Tip::key).thenComparing(Tip::label).thenComparingInt(Tip::page));
    for (Entry entry : entries) {
      String text = entry.name.text();
      tips.add(new Tip(Alphabet.sortKey(text), text, entry.name.italics(), entry.page));
    }
    return List.copyOf(tips);
  }

  /** Full columns, or on the last sheet the shortest that hold the rest. */
  private List<List<Block>> evenColumns(List<Block> rest) {
    List<List<Block>> best = columns(rest, linesInColumn);
    for (int lines = linesInColumn - 1; lines >= SHORTEST_COLUMN; lines--) {
      List<List<Block>> shorter = columns(rest, lines);
      if (count(shorter) < rest.size()) {
        break;
      }
      best = shorter;
    }
    return best;
  }

  private List<List<Block>> columns(List<Block> rest, int lines) {
    List<List<Block>> columns = new ArrayList<>();
    for (int next = 0; next < rest.size() && columns.size() < columnCount; ) {
      int first = next;
      for (int used = 0; next < rest.size() && used + rest.get(next).height() <= lines; next++) {
        used += rest.get(next).height();
      }
      columns.add(rest.subList(first, next));
    }
    return columns;
  }

  private static int count(List<List<Block>> columns) {
    return columns.stream().mapToInt(List::size).sum();
  }

  private Sheet sheet(String title, int folio, List<List<Block>> columns) {
    List<Text> texts = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    Path2D dots = new Path2D.Double();
    for (int column = 0; column < columns.size(); column++) {
      double x = BookSheet.LEFT + column * (columnWidth + GUTTER);
      double top = BookSheet.BODY_TOP + lineHeight;
      double y = top;
      for (Block block : columns.get(column)) {
        if (!block.heading.isEmpty()) {
          y += y == top ? 0 : lineHeight;
          texts.add(
              new Text(
                  block.heading,
                  x,
                  y - 1,
                  type.typeface().size(Caption.TITLE_SIZE),
                  Palette.FAINT_INK,
                  0,
                  0));
          y += lineHeight;
        }
        double height = block.lines.size() * lineHeight;
        links.add(
            new Link(
                new Rectangle2D.Double(x, y - lineHeight / 2, columnWidth, height),
                block.tip.page));
        set(block, x, y, texts, dots);
        y += height;
      }
    }
    return paper.titled(
        title,
        folio,
        type.typeface(),
        canvas -> {
          canvas.stroke(dots, TreeLocator.PALE, Piece.HAIRLINE, true);
          for (Text text : texts) {
            canvas.text(text);
          }
        },
        links);
  }

  private void set(Block block, double x, double top, List<Text> texts, Path2D dots) {
    double end = x;
    double y = top;
    String italics = block.tip.italics;
    for (int line = 0; line < block.lines.size(); line++) {
      String words = block.lines.get(line);
      double start = line == 0 ? x : x + INDENT;
      y = top + line * lineHeight;
      end = start + type.width(words);
      texts.add(new Text(words, start, y, type.size(), Palette.INK, 0, 0, italics, null));
      long ended = words.chars().filter(character -> character == ' ').count();
      italics = italics.substring((int) Math.min(ended, italics.length()));
    }
    String page = Integer.toString(block.tip.page);
    texts.add(new Text(page, x + columnWidth, y, type.size(), Palette.INK, 1, 0));
    double before = x + columnWidth - type.width(page) - 2;
    if (before > end + 2) {
      dots.append(
          new Line2D.Double(before, y + type.size() / 3, end + 2, y + type.size() / 3), false);
    }
  }
}
