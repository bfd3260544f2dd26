package org.cladeatlas.style.sheet;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cladeatlas.core.layer.HeightBand;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.core.layout.Sheets;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Montage;
import org.cladeatlas.style.figure.Sheet;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.figure.View;
import org.cladeatlas.style.sheet.Key.Section;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Puts drawings on sheets, with a title above and the furniture below. A book's sheets are its
 * paper, and a map's grow round their drawing.
 */
public final class SheetPlanner {
  private static final double MARGIN = 14;
  private static final double INSET = Measures.MARGIN;
  private static final double GAP = 10;
  private static final double LOCATOR_HEIGHT = 66;
  private static final double LEAST_PAGE_WIDTH = 400;
  private static final double LEAST_OVERVIEW_WIDTH = 230;
  private static final double ORDINARY_WIDTH = 900;
  private static final double LEAST_KEY_WIDTH = 130;
  private static final double TALLEST_KEY = 240;
  private static final int MOST_TITLE_LINES = 6;

  private final AtlasLayout atlas;
  private final LayoutOptions options;
  private final Typeface typeface;
  private final MapLocator mapLocator;
  private final TreeLocator treeLocator;

  public SheetPlanner(
      AtlasLayout atlas, Backdrops backdrops, LayoutOptions options, Typeface typeface) {
    this.atlas = atlas;
    this.options = options;
    this.typeface = typeface;
    Paper paper = atlas.paper();
    double height = paper == null ? LOCATOR_HEIGHT : BookSheet.points(Sheets.footer(paper)) - 2;
    mapLocator = new MapLocator(atlas.overview(), backdrops, height);
    treeLocator =
        paper == null
            ? new CladeLocator(atlas.overview(), height)
            : new PageTree(atlas.pages(), typeface, height);
  }

  /** A drawing's sheets: one, unless it is a long index. */
  public List<SheetPlan> plan(Drawing drawing) {
    Montage montage = atlas.montage();
    if (montage != null && drawing.number() == 0) {
      return List.of(FigureSheet.plan(atlas, montage, typeface));
    }
    Paper paper = atlas.paper();
    return paper == null
        ? List.of(onOwnSheet(drawing))
        : IntStream.range(0, drawing.sheets().size())
            .mapToObj(window -> onPaper(drawing, window, paper))
            .toList();
  }

  private static BookSheet sheetFor(Drawing drawing, int window, Paper paper) {
    double width = drawing.sheets().get(window).getWidth() / drawing.unit();
    return new BookSheet(paper, Sheets.isTurned(paper, width * Measures.MM_PER_POINT));
  }

  private SheetPlan onPaper(Drawing drawing, int window, Paper paper) {
    Envelope shown = drawing.sheets().get(window);
    double width = shown.getWidth() / drawing.unit();
    BookSheet sheet = sheetFor(drawing, window, paper);
    View view = view(drawing, shown, (sheet.width() - width) / 2, BookSheet.BODY_TOP);
    Rectangle2D footer = new Rectangle2D.Double();
    // The furniture stays by a drawing that leaves part of the sheet empty.
    footer.setFrameFromDiagonal(
        BookSheet.LEFT,
        Math.min(sheet.footerTop(), view.box().getMaxY() + GAP),
        sheet.right(),
        sheet.bottom());
    String title = window == 0 ? drawing.title() : nameOf(drawing, paper) + " (continued)";
    return new SheetPlan(
        drawing,
        sheet.width(),
        sheet.height(),
        sheet.title(title, typeface),
        sheet.folio(
            drawing.number() == 0
                ? BookSheet.roman(window + 1)
                : Integer.toString(drawing.number()),
            typeface),
        view,
        window == 0 ? furnish(view, drawing, footer, 1) : List.of());
  }

  /** A book's whole key on a sheet of its own, if the index's footer is too small for it. */
  Optional<Sheet> keySheet(Paper paper, int folio) {
    BookSheet sheet = new BookSheet(paper, false);
    List<Section> key = new ArrayList<>(keyOf(atlas.overview(), 1, LEAST_KEY_WIDTH));
    key.addAll(reliefOf(atlas.drawings(), 1));
    BookSheet index = sheetFor(atlas.overview(), 0, paper);
    double width = index.right() - BookSheet.LEFT;
    double bearings = Bearings.within(width, atlas.overview(), typeface, 1).height();
    if (Key.fit(key, typeface, 1, width, index.bottom() - index.footerTop() - bearings).whole()) {
      return Optional.empty();
    }
    key.addAll(KeyContent.counts(atlas.pages(), typeface));
    double top = BookSheet.BODY_TOP + GAP;
    Piece whole =
        Key.fit(key, typeface, 1, sheet.right() - BookSheet.LEFT, sheet.bottom() - top).piece();
    return Optional.of(
        sheet.titled(
            "Key",
            folio,
            typeface,
            canvas -> whole.stamp().paint(canvas, BookSheet.LEFT, top),
            List.of()));
  }

  /** What to call a drawing whose title may have been left out. */
  public static String nameOf(Drawing drawing, @Nullable Paper paper) {
    return drawing.title().isEmpty() ? (paper == null ? "Overview" : "Index") : drawing.title();
  }

  private SheetPlan onOwnSheet(Drawing drawing) {
    double body = drawing.bounds().getWidth() / drawing.unit();
    boolean isPage = drawing.number() > 0;
    Double exact = isPage ? null : options.width();
    // A journal sets its own margins round a figure.
    double margin = exact == null ? MARGIN : 0;
    double width =
        exact == null
            ? Math.max(body, isPage ? LEAST_PAGE_WIDTH : LEAST_OVERVIEW_WIDTH) + 2 * margin
            : BookSheet.points(exact);
    // On a poster the title and furniture grow, or they would be lost.
    double scale = Math.max(1, body / ORDINARY_WIDTH);
    double left = margin + INSET;
    double size = typeface.size(Caption.TITLE_SIZE * scale);
    List<String> lines =
        new Fitting(typeface, size).lines(drawing.title(), width - 2 * left, MOST_TITLE_LINES);
    double top = lines.isEmpty() ? margin : left + lines.size() * Caption.LEADING * size;
    View view = view(drawing, drawing.bounds(), (width - body) / 2, top);
    Rectangle2D footer =
        new Rectangle2D.Double(left, view.box().getMaxY(), width - 2 * left, tallestKey() * scale);
    List<Piece> pieces = furnish(view, drawing, footer, scale);
    double bottom = pieces.stream().mapToDouble(each -> each.box().getMaxY()).max().orElseThrow();
    return new SheetPlan(
        drawing,
        width,
        bottom + margin + INSET / 2,
        Caption.above(lines, left, top, width - 2 * left, size, 0),
        Caption.NONE,
        view,
        pieces);
  }

  static View view(Drawing drawing, Envelope shown, double x, double y) {
    return new View(
        shown,
        new Rectangle2D.Double(
            x, y, shown.getWidth() / drawing.unit(), shown.getHeight() / drawing.unit()));
  }

  private List<Piece> furnish(View view, Drawing drawing, Rectangle2D footer, double scale) {
    Bearings bearings = Bearings.within(footer.getWidth(), drawing, typeface, scale);
    double least = Math.min(footer.getWidth(), LEAST_KEY_WIDTH * scale);
    List<Section> key = keyOf(drawing, bearings.scale(), least);
    List<Piece> locators =
        drawing.number() == 0
            ? mapLocator.ofOpenSea().stream().toList()
            : List.of(mapLocator.of(drawing), treeLocator.of(drawing));
    return locators.isEmpty()
        ? underOverview(bearings, key, drawing, view.rectangle(drawing.frame()), footer)
        : withLocators(bearings, key, drawing, locators, footer);
  }

  /** Strips have no other explanation, so each adds room. */
  private double tallestKey() {
    return TALLEST_KEY * (1 + atlas.look().strips().traits().size());
  }

  private List<Section> keyOf(Drawing drawing, double scale, double room) {
    return options.key() ? KeyContent.of(atlas, drawing, typeface, scale, room) : List.of();
  }

  private List<Section> reliefOf(List<Drawing> drawings, double scale) {
    List<HeightBand> bands =
        drawings.stream()
            .flatMap(each -> each.legend().relief().stream())
            .distinct()
            .sorted()
            .toList();
    return options.key() ? ReliefKey.of(bands, typeface, scale) : List.of();
  }

  /** The relief is explained only where that costs the key no other entry. */
  private Key.Fitted fit(
      List<Section> key, Drawing drawing, double scale, double width, double height) {
    List<Section> all = new ArrayList<>(key);
    all.addAll(reliefOf(List.of(drawing), scale));
    Key.Fitted whole = Key.fit(all, typeface, scale, width, height);
    return whole.whole() || all.size() == key.size()
        ? whole
        : new Key.Fitted(Key.fit(key, typeface, scale, width, height).piece(), false);
  }

  /** The scale bar under the map's outer corner, and the key beside it if that saves room. */
  private List<Piece> underOverview(
      Bearings bearings,
      List<Section> key,
      Drawing drawing,
      Rectangle2D frame,
      Rectangle2D footer) {
    double scale = bearings.scale();
    boolean onTheLeft = footer.getMaxX() - frame.getMaxX() > frame.getX() - footer.getX() + GAP;
    double x = onTheLeft ? footer.getX() : Math.max(0, footer.getMaxX() - bearings.width());
    List<Piece> pieces = new ArrayList<>(bearings.at(x, footer.getY()));
    double taken = bearings.width() + 2 * GAP * scale;
    double below = footer.getHeight() - bearings.height();
    Piece under = sheetKey(key, drawing, scale, footer.getWidth(), below);
    Piece chosen = under.at(footer.getX(), footer.getY() + bearings.height());
    if (footer.getWidth() - taken >= LEAST_KEY_WIDTH * scale) {
      Key.Fitted beside =
          fit(key, drawing, scale, footer.getWidth() - taken, footer.getHeight() - scale);
      if (beside.whole() && footer.getY() + beside.piece().height() < chosen.box().getMaxY()) {
        chosen = beside.piece().at(footer.getX() + (onTheLeft ? taken : 0), footer.getY() + scale);
      }
    }
    addUnlessEmpty(chosen, pieces);
    return pieces;
  }

  /** The locators on the right, as far as there is room, and the rest on the left. */
  private List<Piece> withLocators(
      Bearings bearings,
      List<Section> key,
      Drawing page,
      List<Piece> locators,
      Rectangle2D footer) {
    List<Piece> pieces = new ArrayList<>(bearings.at(footer.getX(), footer.getY()));
    double needed =
        Math.max(bearings.width(), key.isEmpty() ? 0 : LEAST_KEY_WIDTH * bearings.scale());
    double right = footer.getMaxX();
    for (Piece locator : locators) {
      if (right - locator.width() - GAP - footer.getX() >= needed) {
        pieces.add(locator.at(right - locator.width(), footer.getY() + 2));
        right -= locator.width() + GAP;
      }
    }
    double below = footer.getHeight() - bearings.height();
    Piece fitted = sheetKey(key, page, bearings.scale(), right - footer.getX(), below);
    addUnlessEmpty(fitted.at(footer.getX(), footer.getY() + bearings.height()), pieces);
    return pieces;
  }

  /** Part of a strip's legend is of no use, so a book's sheet has whole ones and names the rest. */
  private Piece sheetKey(
      List<Section> key, Drawing page, double scale, double width, double height) {
    Key.Fitted withRelief = fit(key, page, scale, width, height);
    Key.Fitted fitted =
        withRelief.whole() ? withRelief : Key.fit(key, typeface, scale, width, height);
    Paper paper = atlas.paper();
    if (fitted.whole() || paper == null || atlas.look().strips().isEmpty()) {
      return fitted.piece();
    }
    String where = keySheet(paper, 0).isPresent() ? "after the last page" : "under the index";
    Section note = new Section("", List.of(new Key.Entry(null, "The whole key is " + where + ".")));
    for (int kept = key.size() - 1; kept >= 0 && !fitted.whole(); kept--) {
      fitted =
          Key.fit(
              Stream.concat(key.stream().limit(kept), Stream.of(note)).toList(),
              typeface,
              scale,
              width,
              height);
    }
    return fitted.piece();
  }

  private static void addUnlessEmpty(Piece piece, List<Piece> pieces) {
    if (piece.height() > 0) {
      pieces.add(piece);
    }
  }
}
