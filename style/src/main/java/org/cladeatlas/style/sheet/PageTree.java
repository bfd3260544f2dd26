package org.cladeatlas.style.sheet;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.Palette;
import org.cladeatlas.style.figure.Canvas;
import org.cladeatlas.style.figure.Canvas.Text;
import org.cladeatlas.style.figure.Sheet.Link;
import org.cladeatlas.style.figure.Typeface;
import org.cladeatlas.style.figure.View;

/**
 * A book's tree of pages in small, from first page to last, with the way to one page marked. The
 * line under it names the last steps of that way, and links to them.
 */
final class PageTree implements TreeLocator {
  private static final double TEXT = 6;
  private static final double DOT = 3.6;
  private static final double WIDEST_STEP = 9;
  private static final int MOST_STEPS = 8;
  private static final int MOST_PAGES_WITH_DOTS = 50;
  private static final String THEN = " › ";

  /** By page. The index is page 0, and the root. */
  private final int[] parents;

  private final int[] depths;
  private final Fitting type;
  private final double line;
  private final double width;
  private final double height;
  private final double across;
  private final double down;

  PageTree(List<Drawing> pages, Typeface typeface, double room) {
    parents = new int[pages.size() + 1];
    depths = new int[parents.length];
    for (Drawing page : pages) {
      int parent =
          page.rows(Layer.NOTES).stream()
              .filter(note -> Layer.NOTES.text(note, Field.KIND).equals(Kind.ORIGIN.value()))
              .mapToInt(note -> (int) Layer.NOTES.number(note, Field.PAGE))
              .findFirst()
              .orElse(0);
      parents[page.number()] = parent;
      // Pages are in preorder, so the parent's depth is known.
      depths[page.number()] = depths[parent] + 1;
    }
    type = new Fitting(typeface, typeface.size(TEXT));
    line = 1.5 * type.size();
    across = Math.min(WIDEST_STEP, (1.5 * room - DOT) / pages.size());
    int deepest = Arrays.stream(depths).max().orElseThrow();
    down = Math.min(WIDEST_STEP, (room - line - DOT) / deepest);
    width = Math.max(room, across * pages.size() + DOT);
    height = down * deepest + DOT + line;
  }

  private record Step(int page, String text, double x) {}

  @Override
  public Piece of(Drawing page) {
    List<Step> steps = steps(page.number());
    List<Link> links = new ArrayList<>();
    links.add(new Link(new Rectangle2D.Double(0, 0, width, height - line), 0));
    for (Step step : steps.subList(0, steps.size() - 1)) {
      links.add(
          new Link(
              new Rectangle2D.Double(step.x, height - line, type.width(step.text), line),
              step.page));
    }
    return Piece.of(Part.LOCATOR_TREE, width, height, (on, x, y) -> paint(on, x, y, page, steps))
        .linking(links);
  }

  /** As many of the last steps as fit, the page itself last. */
  private List<Step> steps(int page) {
    List<Integer> way = new ArrayList<>(List.of(page));
    double used = type.width("…" + THEN + page);
    for (int at = page; at > 0; at = parents[at]) {
      used += type.width(name(parents[at]) + THEN);
      if (used - (parents[at] == 0 ? type.width("…" + THEN) : 0) > width) {
        break;
      }
      way.add(0, parents[at]);
    }
    List<Step> steps = new ArrayList<>();
    double x = 0;
    if (way.get(0) != 0) {
      steps.add(new Step(parents[way.get(0)], "…" + THEN, x));
      x += type.width("…" + THEN);
    }
    for (int each : way) {
      String text = name(each) + (each == page ? "" : THEN);
      steps.add(new Step(each, text, x));
      x += type.width(text);
    }
    return steps;
  }

  private static String name(int page) {
    return page == 0 ? "Index" : Integer.toString(page);
  }

  private void paint(Canvas canvas, double x, double y, Drawing page, List<Step> steps)
      throws IOException {
    canvas.repeated(Part.LOCATOR_TREE.id(), x, y, this::paintWhole);
    Path2D way = new Path2D.Double();
    int at = page.number();
    way.moveTo(x + x(at), y + y(at));
    for (int step = 0; step < MOST_STEPS && at > 0; step++, at = parents[at]) {
      way.lineTo(x + x(at), y + y(parents[at]));
      way.lineTo(x + x(parents[at]), y + y(parents[at]));
    }
    canvas.stroke(way, Palette.FAINT_INK, Piece.THIN, false);
    canvas.fill(
        View.disk(x + x(page.number()), y + y(page.number()), DOT), TreeLocator.colourOf(page));
    String text = steps.stream().map(Step::text).collect(Collectors.joining());
    canvas.text(
        new Text(text, x, y + height - type.size() / 2, type.size(), Palette.FAINT_INK, 0, 0));
  }

  private void paintWhole(Canvas canvas) throws IOException {
    Path2D lines = new Path2D.Double();
    int[] lastChild = new int[parents.length];
    for (int page = 1; page < parents.length; page++) {
      lines.append(new Line2D.Double(x(page), y(parents[page]), x(page), y(page)), false);
      lastChild[parents[page]] = page;
    }
    for (int page = 0; page < parents.length; page++) {
      if (lastChild[page] > 0) {
        lines.append(new Line2D.Double(x(page), y(page), x(lastChild[page]), y(page)), false);
      }
    }
    boolean few = parents.length <= MOST_PAGES_WITH_DOTS;
    canvas.stroke(lines, PALE, few ? Piece.THIN : Piece.HAIRLINE, false);
    for (int page = 1; few && page < parents.length; page++) {
      canvas.fill(View.disk(x(page), y(page), Math.min(0.7 * DOT, across)), PALE);
    }
  }

  private double x(int page) {
    return DOT / 2 + page * across;
  }

  private double y(int page) {
    return DOT / 2 + depths[page] * down;
  }
}
