package org.cladeatlas.core.book.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.cladeatlas.core.book.Book;
import org.cladeatlas.core.book.fit.Press;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.core.layout.Sheets;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.atlas.PageTitles.Title;
import org.cladeatlas.core.layout.frame.Overview;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.EdgePlane;
import org.cladeatlas.core.layout.plan.Markers;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.plan.Pointer;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.layout.plan.Tip;
import org.cladeatlas.core.layout.rows.Outline;
import org.cladeatlas.core.layout.rows.PointerRows;
import org.cladeatlas.core.layout.rows.Rows;
import org.cladeatlas.core.layout.rows.SiteRows;
import org.cladeatlas.core.text.Words;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Drawing 0 of a book: the tree of pages as an outline, beside the whole map with every site. An
 * outline longer than a sheet runs on below the map, in columns.
 */
final class IndexDrawing {
  private static final EdgePlane PLANE = new EdgePlane(Side.LEFT);
  private static final double LIST_SHARE = 0.4;
  private static final double WIDEST_LIST = 270;
  private static final double LARGEST_ROW = 20;
  private static final double SMALLEST_ROW = 11;
  private static final double INDENT = 9;
  private static final double INDENTS_SHARE = 0.3;

  private final Book book;
  private final List<DrawingPlan> pages;
  private final List<Title> titles;
  private final Overview overview;
  private final Cartography shared;
  private final Rows rows = new Rows(0);

  /** In points, as all lengths here. */
  private final double sheetHeight;

  private final double rowHeight;
  private final int rowsPerColumn;
  private final int columnsPerSheet;
  private final double textSize;
  private final double indent;
  private final double listWidth;
  private final int[] levels;

  /** By page, the last before it that comes from the same page; 0 for none. */
  private final int[] elderSisters;

  /** Map units per point. */
  private final double unit;

  /** In the edge plane, where x runs down the sheet and y to the right. */
  private final Envelope frame;

  IndexDrawing(
      Book book,
      List<DrawingPlan> pages,
      List<Title> titles,
      Press press,
      Overview overview,
      Cartography shared) {
    Paper paper = press.paper;
    this.book = book;
    this.pages = pages;
    this.titles = titles;
    this.overview = overview;
    this.shared = shared;
    levels = new int[pages.size() + 1];
    elderSisters = new int[levels.length];
    int[] youngest = new int[levels.length];
    for (Book.Page page : book.pages()) {
      levels[page.number()] = levels[page.origin()] + 1;
      elderSisters[page.number()] = youngest[page.origin()];
      youngest[page.origin()] = page.number();
    }
    Envelope whole = PLANE.fromMap(press.whole);
    boolean turned = unit(whole, paper, true) < unit(whole, paper, false);
    double width = inPoints(Sheets.bodyWidth(paper, turned));
    sheetHeight = inPoints(Sheets.bodyHeight(paper, turned));
    rowHeight =
        Math.max(
            SMALLEST_ROW * shared.look().size(Measures.SMALLEST_LABEL) / Measures.SMALLEST_LABEL,
            Math.min(LARGEST_ROW, sheetHeight / pages.size()));
    rowsPerColumn = (int) (sheetHeight / rowHeight + 1e-9);
    int deepest = Arrays.stream(levels).max().orElseThrow();
    indent = Math.min(INDENT, INDENTS_SHARE * mostForList(width) / deepest);
    // The largest size at which no entry has to be shortened.
    double fitting =
        book.pages().stream()
            .mapToDouble(
                page ->
                    (mostForList(width) - 2 * Measures.TEXT_GAP - apex(page))
                        / (Pointer.WEDGE_ROOM
                            + shared.look().textWidth().applyAsDouble(entry(page).text())))
            .min()
            .orElseThrow();
    textSize =
        shared
            .look()
            .size(
                Math.max(
                    Measures.SMALLEST_LABEL,
                    Math.min(Measures.LARGEST_LABEL, Math.min(fitting, rowHeight / 1.8))));
    double wanted =
        book.pages().stream()
            .mapToDouble(page -> textStart(page) + width(entry(page).text()))
            .max()
            .orElseThrow();
    listWidth = Math.min(mostForList(width), wanted + 2 * Measures.TEXT_GAP);
    columnsPerSheet = (int) (width / listWidth);
    unit = Math.max(whole.getWidth() / sheetHeight, whole.getHeight() / (width - listWidth));
    frame = new Envelope(whole.centre());
    frame.expandBy(sheetHeight * unit / 2, (width - listWidth) * unit / 2);
  }

  private static double inPoints(double body) {
    return body / Measures.MM_PER_POINT - 2 * Measures.MARGIN;
  }

  private static double mostForList(double width) {
    return Math.min(WIDEST_LIST, LIST_SHARE * width);
  }

  private static double unit(Envelope whole, Paper paper, boolean turned) {
    double width = inPoints(Sheets.bodyWidth(paper, turned));
    return Math.max(
        whole.getWidth() / inPoints(Sheets.bodyHeight(paper, turned)),
        whole.getHeight() / (width - mostForList(width)));
  }

  Drawing draw() {
    book.pages().forEach(this::addEntry);
    List<Tip> tips =
        pages.stream()
            .flatMap(page -> page.tips().stream())
            .sorted(Comparator.comparingInt(Tip::rank))
            .map(this::atTrueSites)
            .toList();
    String counted =
        "Index: " + Words.count(tips.size(), "tip") + " on " + Words.count(pages.size(), "page");
    DrawingPlan plan =
        new DrawingPlan(
            0,
            Objects.requireNonNullElse(shared.options().title(), counted),
            book.paging().crossings(),
            new Placement(PLANE, frame, List.of(), unit, textSize, listWidth),
            tips,
            List.of(),
            Markers.DOTS,
            OptionalInt.empty());
    SiteRows.add(plan, shared, rows);
    PageNumbers.add(PLANE.toMap(frame), unit, shared, rows);
    int sheets = sheet(column(pages.size())) + 1;
    Envelope panel = new Envelope(at(0, 0), at(top(sheets - 1) + sheetHeight, listWidth));
    Drawing drawing = Outline.finish(plan, panel, shared.ground(), rows);
    List<Envelope> parts = new ArrayList<>();
    for (int sheet = 0; sheet < sheets; sheet++) {
      Envelope part =
          new Envelope(
              at(top(sheet), 0),
              at(top(sheet) + sheetHeight, listWidth + frame.getHeight() / unit));
      part.expandBy(Measures.MARGIN * unit);
      parts.add(PLANE.toMap(part));
    }
    return drawing.onSheets(parts);
  }

  private Tip atTrueSites(Tip tip) {
    List<Site> sites = overview.sites().get(book.paging().order().get(tip.rank()));
    return new Tip(tip.rank(), tip.name(), tip.page(), sites, List.of(), tip.port());
  }

  /** How far down the outline a sheet of it starts. */
  private double top(int sheet) {
    return sheet * (sheetHeight + 2 * Measures.MARGIN);
  }

  private int column(int page) {
    return (page - 1) / rowsPerColumn;
  }

  /** The first sheet has one column, beside the map. */
  private int sheet(int column) {
    return (column + columnsPerSheet - 1) / columnsPerSheet;
  }

  private double left(int column) {
    return column == 0 ? 0 : (column - 1) % columnsPerSheet * listWidth;
  }

  private double down(int page) {
    return top(sheet(column(page))) + ((page - 1) % rowsPerColumn + 0.5) * rowHeight;
  }

  /** In the edge plane, from the outline's top left corner. */
  private Coordinate at(double down, double right) {
    return new Coordinate(
        frame.getMinX() + down * unit, frame.getMinY() + (right - listWidth) * unit);
  }

  private Coordinate onMap(double down, double right) {
    Coordinate point = at(down, right);
    return PLANE.toMap(point.x, point.y);
  }

  private double apex(Book.Page page) {
    return levels[page.number()] * indent;
  }

  private double textStart(Book.Page page) {
    return apex(page) + Pointer.WEDGE_ROOM * textSize;
  }

  private double width(String text) {
    return shared.look().textWidth().applyAsDouble(text) * textSize;
  }

  private Title entry(Book.Page page) {
    Title title = titles.get(page.number() - 1);
    return new Title(page.number() + "  " + title.name(), title.count());
  }

  /** If need be it loses its count of tips, and only then the end of its name. */
  private String fitted(Title entry, double room) {
    String name = entry.name();
    String text = width(entry.text()) > room ? name : entry.text();
    for (int end = name.length(); width(text) > room && end > 0; ) {
      end = name.offsetByCodePoints(end, -1);
      text = name.substring(0, end).stripTrailing() + "…";
    }
    return text;
  }

  private void addEntry(Book.Page page) {
    int number = page.number();
    double down = down(number);
    String colour = shared.colourOfPage().apply(number);
    double left = left(column(number));
    double stem = left + apex(page) - indent;
    // A stem hangs from its elder sister's, or else from the apex of the page above it.
    int above = elderSisters[number] > 0 ? elderSisters[number] : Math.max(1, page.origin());
    double from = column(above) == column(number) ? down(above) : top(sheet(column(number)));
    for (int column = column(above); column < column(number); column++) {
      double x = left(column) + apex(page) - indent;
      double top = top(sheet(column));
      Geometry through =
          Rows.line(
              onMap(column == column(above) ? down(above) : top, x),
              onMap(top + rowsPerColumn * rowHeight, x));
      addBranch(through, page);
    }
    Coordinate end = onMap(down, left + apex(page));
    addBranch(
        from == down
            ? Rows.line(onMap(down, stem), end)
            : Rows.line(onMap(from, stem), onMap(down, stem), end),
        page);

    PointerRows.addWedge(PLANE, at(down, left + apex(page)), textSize * unit, number, colour, rows);
    String text = fitted(entry(page), listWidth - Measures.TEXT_GAP - textStart(page));
    rows.add(
        rows.text(Layer.POINTERS, text, onMap(down, left + textStart(page)), textSize * unit, 0, 0)
            .with(Field.TARGET, number)
            .with(Field.TIPS, pages.get(number - 1).tips().size())
            .with(Field.COLOR, colour));
  }

  private void addBranch(Geometry line, Book.Page page) {
    rows.add(
        rows.of(Layer.TREE, line)
            .with(Field.KIND, Kind.BRANCH)
            .with(Field.NODE, node(page))
            .with(Field.PARENT, page.origin() == 0 ? null : node(book.page(page.origin())))
            .with(Field.PAGE, page.number())
            .with(Field.COLOR, shared.look().backbone()));
  }

  /** The lowest node above all of a page's clade. */
  private int node(Book.Page page) {
    Tree tree = shared.tree();
    int node = tree.tipNode(page.firstRank());
    while (tree.firstTip(node) + tree.tipCount(node) < page.firstRank() + page.cladeTips()) {
      node = tree.parent(node);
    }
    return node;
  }
}
