package org.cladeatlas.style.qgis;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.rows.Rows;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.figure.View;
import org.cladeatlas.style.sheet.Backdrops;
import org.cladeatlas.style.sheet.Caption;
import org.cladeatlas.style.sheet.Part;
import org.cladeatlas.style.sheet.Piece;
import org.cladeatlas.style.sheet.SheetPlan;
import org.cladeatlas.style.sheet.SheetPlanner;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The printed sheets as layers, which the print layout shows: a row of {@code sheets} for each, and
 * their furniture as areas, lines and text.
 *
 * <p>Each kind of furniture has one window on the map, which one item of the layout looks through.
 * The key and the scale bar lie where the overview has them, and the locator on the whole map.
 */
public final class SheetLayers {
  /** Round a piece, in points, for the width of its lines and the reach of its letters. */
  private static final double RIM = 3;

  /** How much wider a text may come out where QGIS rounds its size to whole pixels. */
  private static final double ROUNDED_UP = 1.05;

  /** In sizes of the drawing: enough to fill a wide screen, yet no cover for the whole project. */
  private static final double PAPER_REACH = 2;

  /**
   * Where the pieces of a kind lie.
   *
   * @param origin of their top left corner
   * @param unit map units per point
   * @param width of the widest, in points
   */
  record Window(Coordinate origin, double unit, double width, double height) {
    Envelope onMap() {
      Envelope box =
          new Envelope(origin.x, origin.x + width * unit, origin.y - height * unit, origin.y);
      box.expandBy(RIM * unit);
      return box;
    }
  }

  private final List<SheetPlan> plans;
  private final Map<Part, Window> windows = new EnumMap<>(Part.class);
  private final RowCanvas.Store store =
      new RowCanvas.Store(new EnumMap<>(Layer.class), new HashSet<>());

  private SheetLayers(List<SheetPlan> plans) {
    this.plans = plans;
  }

  /** Lays out the sheets of all drawings. */
  public static SheetLayers of(
      AtlasLayout atlas, Backdrops backdrops, LayoutOptions options, Monitor monitor)
      throws IOException {
    SheetPlanner planner = new SheetPlanner(atlas, backdrops, options, Typeface.of(atlas.look()));
    SheetLayers layers =
        new SheetLayers(
            atlas.printed().stream().flatMap(each -> planner.plan(each).stream()).toList());
    layers.plans.forEach(plan -> plan.pieces().forEach(layers::makeRoomFor));
    for (int sheet = 1; sheet <= layers.plans.size(); sheet++) {
      monitor.checkCancelled();
      layers.add(sheet, layers.plans.get(sheet - 1));
    }
    layers
        .store
        .rows()
        .put(Layer.MARGINS, atlas.drawings().stream().map(SheetLayers::margins).toList());
    return layers;
  }

  /** The paper round a drawing's frame, which hides whatever lies under the map there. */
  private static Row margins(Drawing drawing) {
    Envelope paper = new Envelope(drawing.bounds());
    paper.expandToInclude(drawing.frame());
    paper.expandBy(PAPER_REACH * paper.maxExtent());
    return Layer.MARGINS
        .row(
            drawing.number(),
            Rows.SHAPES.toGeometry(paper).difference(Rows.SHAPES.toGeometry(drawing.frame())))
        .build();
  }

  /** The layers that have rows, from the bottom of the picture to its top. */
  public List<Layer> layers() {
    return List.copyOf(store.rows().keySet());
  }

  public List<Row> rows(Layer layer) {
    return store.rows().getOrDefault(layer, List.of());
  }

  boolean hasTitles() {
    return plans.stream().anyMatch(plan -> !plan.title().lines().isEmpty());
  }

  SheetPlan first() {
    return plans.get(0);
  }

  /** The part of the map that the overview and its furniture cover. */
  Envelope overviewWithKey() {
    Envelope view = new Envelope(first().drawing().bounds());
    for (Piece piece : first().pieces()) {
      Window own = windowOfFirst(piece);
      view.expandToInclude(
          new Window(own.origin, own.unit, piece.box().getWidth(), piece.box().getHeight())
              .onMap());
    }
    return view;
  }

  Map<Part, Window> windows() {
    return windows;
  }

  private void makeRoomFor(Piece piece) {
    boolean hasText = piece.part() != Part.LOCATOR;
    Window known = windows.computeIfAbsent(piece.part(), unused -> windowOfFirst(piece));
    windows.put(
        piece.part(),
        new Window(
            known.origin,
            known.unit,
            Math.max(known.width, piece.box().getWidth() * (hasText ? ROUNDED_UP : 1)),
            Math.max(known.height, piece.box().getHeight())));
  }

  private Window windowOfFirst(Piece piece) {
    Drawing overview = first().drawing();
    Envelope frame = overview.frame();
    if (piece.part() == Part.LOCATOR) {
      Coordinate corner = new Coordinate(frame.getMinX(), frame.getMaxY());
      return new Window(corner, frame.getWidth() / piece.box().getWidth(), 0, 0);
    }
    // Below all of the drawing, though its first sheet may show only the top.
    View view = first().view();
    double unit = overview.unit();
    Coordinate corner =
        new Coordinate(
            view.world().getMinX() + (piece.box().getX() - view.box().getX()) * unit,
            overview.bounds().getMinY() - (piece.box().getY() - view.box().getMaxY()) * unit);
    return new Window(corner, unit, 0, 0);
  }

  private void add(int sheet, SheetPlan plan) throws IOException {
    int drawing = plan.drawing().number();
    for (Piece piece : plan.pieces()) {
      Window window = Objects.requireNonNull(windows.get(piece.part()));
      piece
          .stamp()
          .paint(
              new RowCanvas(store, piece.part(), window.origin, window.unit, drawing, sheet), 0, 0);
    }
    Row row =
        Layer.SHEETS
            .row(drawing, Rows.SHAPES.toGeometry(plan.view().world()))
            .with(Field.SHEET, sheet)
            .with(Field.TITLE, plan.title().text())
            .with(Field.FOLIO, plan.folio().text())
            .with(Field.WIDTH_MM, mm(plan.width()))
            .with(Field.HEIGHT_MM, mm(plan.height()))
            .with(Field.PLACES, json(places(plan)))
            .build();
    store.rows().computeIfAbsent(Layer.SHEETS, unused -> new ArrayList<>()).add(row);
  }

  /** The boxes of the layout's items on a sheet, in points, by the items' ids. */
  Map<String, Rectangle2D> places(SheetPlan plan) {
    Map<String, Rectangle2D> places = new LinkedHashMap<>();
    places.put(PrintLayout.MAP_ID, plan.view().box());
    places.put(PrintLayout.TITLE_ID, roomFor(plan.title()));
    places.put(PrintLayout.FOLIO_ID, roomFor(plan.folio()));
    for (Piece piece : plan.pieces()) {
      Window window = Objects.requireNonNull(windows.get(piece.part()));
      places.put(
          piece.part().id(),
          new Rectangle2D.Double(
              piece.box().getX() - RIM,
              piece.box().getY() - RIM,
              window.width + 2 * RIM,
              window.height + 2 * RIM));
    }
    return places;
  }

  /** A little larger, so that QGIS neither breaks the lines anew nor cuts them. */
  private static Rectangle2D roomFor(Caption caption) {
    Rectangle2D box = caption.box();
    double more = (ROUNDED_UP - 1) * box.getWidth() + RIM;
    return new Rectangle2D.Double(
        box.getX() - caption.anchor() * more,
        box.getY() - RIM,
        box.getWidth() + more,
        box.getHeight() + 2 * RIM);
  }

  private static String json(Map<String, Rectangle2D> places) {
    StringJoiner json = new StringJoiner(", ", "{", "}");
    places.forEach((id, box) -> json.add('"' + id + "\": " + inMm(box)));
    return json.toString();
  }

  /** Left, top, width and height. */
  static List<Double> inMm(Rectangle2D box) {
    return List.of(mm(box.getX()), mm(box.getY()), mm(box.getWidth()), mm(box.getHeight()));
  }

  static double mm(double points) {
    return Math.round(points * Measures.MM_PER_POINT * 1000) / 1000.0;
  }
}
