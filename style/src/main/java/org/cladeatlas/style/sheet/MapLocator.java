package org.cladeatlas.style.sheet;

import java.awt.Point;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cladeatlas.core.layer.Backdrop;
import org.cladeatlas.core.layer.Backdrop.Feature;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Canvas;
import org.cladeatlas.style.figure.MapPainter;
import org.cladeatlas.style.figure.Sheet.Link;
import org.cladeatlas.style.figure.View;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The whole map in small, with a page's frame and sites marked on it. */
final class MapLocator {
  /** As a multiple of the height. */
  private static final double WIDEST = 1.7;

  private static final double LEAST_MARK = 5;
  private static final double FAINT_DOT = 1.1;
  private static final double DOT = 2.2;

  private static final double FOR_CONTEXT = 8;
  private static final int MOST_WIDENINGS = 20;
  private static final double LEAST_LAND = 0.08;

  private final Drawing whole;
  private final Backdrops backdrops;
  private final View view;

  MapLocator(Drawing whole, Backdrops backdrops, double height) {
    this(whole, whole.frame(), backdrops, height);
  }

  private MapLocator(Drawing whole, Envelope frame, Backdrops backdrops, double height) {
    this.whole = whole;
    this.backdrops = backdrops;
    double scale = Math.min(height / frame.getHeight(), WIDEST * height / frame.getWidth());
    view =
        new View(
            frame,
            new Rectangle2D.Double(0, 0, frame.getWidth() * scale, frame.getHeight() * scale));
  }

  /** For a whole map of open sea, one that reaches to a coast. Empty for any other map. */
  Optional<Piece> ofOpenSea() {
    List<Feature> shown = backdrops.under(whole.frame(), whole.unit()).features();
    if (shown.stream().noneMatch(each -> each.kind() == Kind.SEA)
        || shown.stream().anyMatch(each -> each.kind() == Kind.LAND)) {
      return Optional.empty();
    }
    MapLocator wider = widened(2);
    for (int step = 0; step < MOST_WIDENINGS && !wider.showsLand() && !wider.showsGlobe(); step++) {
      wider = wider.widened(2);
    }
    // The nearest stretch of coast is seldom one that a reader knows.
    MapLocator further = wider.widened(FOR_CONTEXT);
    MapLocator found = further.showsGlobe() ? wider : further;
    Rectangle2D box = found.view.box();
    return Optional.of(
        Piece.of(
            Part.LOCATOR,
            box.getWidth(),
            box.getHeight(),
            (canvas, x, y) -> {
              found.paintWhole(canvas, found.at(x, y));
              found.mark(canvas, found.at(x, y), whole);
            }));
  }

  private MapLocator widened(double times) {
    Envelope frame = new Envelope(view.world().centre());
    frame.expandBy(times * view.world().maxExtent() / 2);
    return new MapLocator(whole, frame, backdrops, view.box().getHeight());
  }

  private boolean showsLand() {
    return backdrop().features().stream()
            .filter(each -> each.kind() == Kind.LAND)
            .mapToDouble(each -> each.geometry().getArea())
            .sum()
        > LEAST_LAND * view.world().getArea();
  }

  private boolean showsGlobe() {
    return backdrop().features().stream().anyMatch(each -> each.kind() == Kind.GLOBE);
  }

  private Backdrop backdrop() {
    return backdrops.under(view.world(), view.world().getWidth() / view.box().getWidth());
  }

  private View at(double x, double y) {
    return new View(
        view.world(), new Rectangle2D.Double(x, y, view.box().getWidth(), view.box().getHeight()));
  }

  Piece of(Drawing page) {
    Rectangle2D box = view.box();
    return Piece.of(
            Part.LOCATOR, box.getWidth(), box.getHeight(), (on, x, y) -> paint(on, x, y, page))
        .linking(List.of(new Link(box, 0)));
  }

  private void paint(Canvas canvas, double x, double y, Drawing page) throws IOException {
    canvas.repeated(Part.LOCATOR.id(), x, y, base -> paintWhole(base, view));
    mark(canvas, at(x, y), page);
  }

  private void mark(Canvas canvas, View moved, Drawing page) throws IOException {
    for (Row site : apart(page.rows(Layer.SITES), DOT / 2)) {
      canvas.fill(
          moved.disk(site.geometry().getCoordinate(), DOT), Layer.SITES.text(site, Field.COLOR));
    }
    Rectangle2D mark = moved.rectangle(page.frame());
    double growth = Math.max(0, LEAST_MARK - Math.min(mark.getWidth(), mark.getHeight()));
    mark.setRect(
        mark.getX() - growth / 2,
        mark.getY() - growth / 2,
        mark.getWidth() + growth,
        mark.getHeight() + growth);
    canvas.stroke(mark.createIntersection(moved.box()), Palette.INK, Piece.THIN, false);
  }

  private void paintWhole(Canvas canvas, View view) throws IOException {
    Backdrop backdrop = backdrop();
    // Coasts tell the place better than a picture that hides them.
    boolean hasSea = backdrop.features().stream().anyMatch(each -> each.kind() == Kind.SEA);
    new MapPainter(canvas, view)
        .paintBackdrop(hasSea ? new Backdrop(backdrop.features(), null) : backdrop, 0.6);
    for (Row site : apart(whole.rows(Layer.SITES), FAINT_DOT)) {
      canvas.fill(view.disk(site.geometry().getCoordinate(), FAINT_DOT), TreeLocator.PALE);
    }
    canvas.stroke(view.box(), Palette.BACKBONE, Piece.HAIRLINE, false);
  }

  /** One site in each square of this side, so that their number is bounded. */
  private List<Row> apart(List<Row> sites, double side) {
    Map<Point, Row> bySquare = new LinkedHashMap<>();
    for (Row site : sites) {
      Coordinate at = site.geometry().getCoordinate();
      if (whole.frame().contains(at)) {
        bySquare.putIfAbsent(
            new Point((int) (view.x(at.x) / side), (int) (view.y(at.y) / side)), site);
      }
    }
    return List.copyOf(bySquare.values());
  }
}
