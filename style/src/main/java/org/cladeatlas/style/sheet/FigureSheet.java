package org.cladeatlas.style.sheet;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Montage;
import org.cladeatlas.style.figure.Typeface;
import org.locationtech.jts.geom.Envelope;

/** The one sheet of a figure: drawing 0 with the close-ups and the key in the room that it left. */
public final class FigureSheet {
  private static final double RAMP_ROOM = 130;

  private FigureSheet() {}

  /** The height that a legend needs at some width, in points. */
  public static double keyHeight(Legend legend, double width, Typeface typeface) {
    return key(legend, width, Double.POSITIVE_INFINITY, typeface).height();
  }

  static SheetPlan plan(AtlasLayout atlas, Montage montage, Typeface typeface) {
    Drawing whole = atlas.overview();
    List<SheetPlan.Inset> insets = new ArrayList<>();
    for (Montage.Position at : montage.closeUps()) {
      Drawing closeUp = atlas.drawings().get(at.drawing());
      insets.add(
          new SheetPlan.Inset(
              closeUp, SheetPlanner.view(closeUp, closeUp.bounds(), at.x(), at.y())));
    }
    Envelope room = montage.key();
    Piece key = key(whole.legend(), room.getWidth(), Math.ceil(room.getHeight()), typeface);
    return new SheetPlan(
        whole,
        montage.width(),
        montage.height(),
        Caption.NONE,
        Caption.NONE,
        SheetPlanner.view(whole, whole.bounds(), 0, 0),
        key.height() > 0 ? List.of(key.at(room.getMinX(), room.getMinY())) : List.of(),
        insets);
  }

  private static Piece key(Legend legend, double width, double height, Typeface typeface) {
    List<Key.Section> sections = KeyContent.of(legend, typeface, 1, Math.min(width, RAMP_ROOM));
    return Key.fit(sections, typeface, 1, width, height).piece();
  }
}
