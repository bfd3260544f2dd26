package org.cladeatlas.style.sheet;

import java.util.List;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.core.layout.Sheets;
import org.cladeatlas.style.figure.Canvas;
import org.cladeatlas.style.figure.Sheet;
import org.cladeatlas.style.figure.Typeface;

/** A sheet of a book's paper, in points. */
record BookSheet(Paper paper, boolean turned) {
  static final double MARGIN = points(Sheets.MARGIN);

  /** Text lines up with the ink of a drawing, inside its blank rim. */
  static final double LEFT = MARGIN + Measures.MARGIN;

  static final double BODY_TOP = MARGIN + points(Sheets.HEADER);

  private static final double HEADER_BOTTOM = BODY_TOP - 5;
  private static final double FOLIO_WIDTH = 40;

  static double points(double mm) {
    return mm / Measures.MM_PER_POINT;
  }

  /** The page number of the index's sheet of this number, from 1: i, ii, iii. */
  static String roman(int number) {
    int[] values = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    String[] signs = {"m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"};
    StringBuilder roman = new StringBuilder();
    int rest = number;
    for (int at = 0; at < values.length; at++) {
      roman.append(signs[at].repeat(rest / values[at]));
      rest %= values[at];
    }
    return roman.toString();
  }

  double width() {
    return points(turned ? paper.longSide() : paper.shortSide());
  }

  double height() {
    return points(turned ? paper.shortSide() : paper.longSide());
  }

  double right() {
    return width() - LEFT;
  }

  double bottom() {
    return height() - MARGIN;
  }

  double footerTop() {
    return bottom() - points(Sheets.footer(paper));
  }

  /** A sheet that holds something other than a drawing. */
  Sheet titled(
      String title, int folio, Typeface typeface, Canvas.Painting body, List<Sheet.Link> links) {
    String number = Integer.toString(folio);
    return new Sheet(
        title,
        number,
        width(),
        height(),
        canvas -> {
          title(title, typeface).paint(canvas);
          folio(number, typeface).paint(canvas);
          body.paint(canvas);
        },
        links);
  }

  Caption title(String text, Typeface typeface) {
    double room = right() - LEFT - FOLIO_WIDTH;
    List<String> lines =
        new Fitting(typeface, typeface.size(Caption.TITLE_SIZE)).lines(text, room, 2);
    return Caption.above(lines, LEFT, HEADER_BOTTOM, room, typeface.size(Caption.TITLE_SIZE), 0);
  }

  Caption folio(String number, Typeface typeface) {
    return Caption.above(
        List.of(number),
        right() - FOLIO_WIDTH,
        HEADER_BOTTOM,
        FOLIO_WIDTH,
        typeface.size(Caption.FOLIO_SIZE),
        1);
  }
}
