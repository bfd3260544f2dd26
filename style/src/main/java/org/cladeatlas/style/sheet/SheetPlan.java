package org.cladeatlas.style.sheet;

import java.util.List;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.style.figure.View;

/**
 * Where everything is on one sheet, in points. The figures and the print layout in QGIS are both
 * made from this, so they agree.
 *
 * @param folio the printed page number, which a map's sheets lack
 * @param view the part of the drawing that the sheet shows, and where
 */
public record SheetPlan(
    Drawing drawing,
    double width,
    double height,
    Caption title,
    Caption folio,
    View view,
    List<Piece> pieces,
    List<Inset> insets) {
  /** A further drawing on the sheet, such as a figure's close-up. */
  public record Inset(Drawing drawing, View view) {}

  /** A sheet of one drawing. */
  public SheetPlan(
      Drawing drawing,
      double width,
      double height,
      Caption title,
      Caption folio,
      View view,
      List<Piece> pieces) {
    this(drawing, width, height, title, folio, view, pieces, List.of());
  }
}
