package org.cladeatlas.style.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Table.Row;
import org.cladeatlas.core.layout.atlas.AtlasLayout;
import org.cladeatlas.core.layout.look.Legend;
import org.cladeatlas.core.layout.plan.Drawing;
import org.cladeatlas.core.layout.plan.Montage;
import org.cladeatlas.style.figure.Typeface;
import org.locationtech.jts.geom.Envelope;

/** The one sheet of a figure: drawing 0 with the close-ups and the key in the room that it left. */
public final class FigureSheet {
  private static final double RAMP_ROOM = 130;

  /** The rows of other layers go by the side of the sheet that they are on. */
  private static final Set<Layer> OF_MAP = Set.of(Layer.FRAMES, Layer.SITES);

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

  /** The rows of drawing 0, each in one of three. */
  record Parts(Drawing map, Drawing tree, Drawing labels) {}

  static Parts parts(Drawing whole) {
    Drawing map = whole;
    Drawing tree = whole;
    Drawing labels = whole;
    for (Layer layer : whole.layers().keySet()) {
      Map<Boolean, List<Row>> rows =
          whole.rows(layer).stream()
              .collect(
                  Collectors.partitioningBy(
                      row ->
                          OF_MAP.contains(layer)
                              || row.geometry().getEnvelopeInternal().getMaxX()
                                  > whole.frame().getMinX()));
      boolean names = layer == Layer.LABELS;
      map = map.with(layer, names ? List.of() : rows.getOrDefault(true, List.of()));
      tree = tree.with(layer, names ? List.of() : rows.getOrDefault(false, List.of()));
      labels = labels.with(layer, names ? whole.rows(layer) : List.of());
    }
    return new Parts(map, tree, labels);
  }

  private static Piece key(Legend legend, double width, double height, Typeface typeface) {
    List<Key.Section> sections = KeyContent.of(legend, typeface, 1, Math.min(width, RAMP_ROOM));
    return Key.fit(sections, typeface, 1, width, height).piece();
  }
}
