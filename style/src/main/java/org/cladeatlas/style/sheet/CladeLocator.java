package org.cladeatlas.style.sheet;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.figure.Canvas;
import org.cladeatlas.style.figure.Sheet.Link;
import org.cladeatlas.style.figure.View;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A map's whole tree in small, with a page's branches marked. */
final class CladeLocator implements TreeLocator {
  private static final double DOT = 2.6;
  private static final int MOST_TIPS_FOR_THIN_LINES = 60;

  /** Branches that start and end in the same squares of this side are drawn once. */
  private static final double GRAIN = 0.3;

  private final List<Row> branches;
  private final Map<String, List<Row>> branchesByPage = new HashMap<>();
  private final Envelope world = new Envelope();
  private final double width;
  private final double height;
  private final double weight;

  CladeLocator(Drawing overview, double room) {
    branches =
        overview.rows(Layer.TREE).stream()
            .filter(row -> Layer.TREE.text(row, Field.KIND).equals(Kind.BRANCH.value()))
            .toList();
    for (Row branch : branches) {
      world.expandToInclude(branch.geometry().getEnvelopeInternal());
      branchesByPage
          .computeIfAbsent(Layer.TREE.text(branch, Field.PAGE), page -> new ArrayList<>())
          .add(branch);
    }
    // A tree of one tip has no breadth.
    world.expandBy(overview.unit());
    boolean lying = overview.plane().horizontal();
    width = (lying ? 1.5 : 0.85) * room;
    height = (lying ? 0.7 : 1) * room;
    weight = overview.order().size() > MOST_TIPS_FOR_THIN_LINES ? Piece.HAIRLINE : Piece.THIN;
  }

  @Override
  public Piece of(Drawing page) {
    Piece piece = Piece.of(Part.LOCATOR_TREE, width, height, (on, x, y) -> paint(on, x, y, page));
    return piece.linking(List.of(new Link(piece.box(), 0)));
  }

  private void paint(Canvas canvas, double x, double y, Drawing page) throws IOException {
    canvas.repeated(
        Part.LOCATOR_TREE.id(),
        x,
        y,
        whole -> whole.stroke(lines(branches, viewAt(0, 0)), PALE, weight, false));
    String color = TreeLocator.colourOf(page);
    View view = viewAt(x, y);
    List<Row> own = branchesByPage.getOrDefault(Integer.toString(page.number()), List.of());
    canvas.stroke(lines(own, view), color, Piece.BOLD, false);
    for (Row branch : own) {
      if (branch.geometry().getNumPoints() == 2) {
        canvas.fill(view.disk(branch.geometry().getCoordinates()[1], DOT), color);
      }
    }
  }

  private View viewAt(double x, double y) {
    return new View(
        world, new Rectangle2D.Double(x + DOT / 2, y + DOT / 2, width - DOT, height - DOT));
  }

  private static Path2D lines(List<Row> rows, View view) {
    Path2D lines = new Path2D.Double();
    Set<List<Long>> drawn = new HashSet<>();
    for (Row row : rows) {
      List<Long> squares = new ArrayList<>();
      for (Coordinate corner : row.geometry().getCoordinates()) {
        squares.add(Math.round(view.x(corner.x) / GRAIN));
        squares.add(Math.round(view.y(corner.y) / GRAIN));
      }
      if (drawn.add(squares)) {
        lines.append(view.path(row.geometry()), false);
      }
    }
    return lines;
  }
}
