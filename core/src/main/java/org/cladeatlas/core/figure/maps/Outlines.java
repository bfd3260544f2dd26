package org.cladeatlas.core.figure.maps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.placer.Obstacle;
import org.cladeatlas.core.layout.placer.Placer.Spot;
import org.cladeatlas.core.layout.rows.Rows;
import org.locationtech.jts.geom.Envelope;

/** Shows on the whole map where the close-ups are, as far as that makes no tangle. */
final class Outlines {
  /** As a share of the map. A larger close-up shows much the same. */
  private static final double LARGEST = 0.4;

  /** In points. */
  private static final double SMALLEST = 17;

  /** Two outlines that have more of their area in common could not be told apart. */
  private static final double MOST_IN_COMMON = 0.5;

  private static final int MOST_CROSSED = 3;

  /** Outlines of one colour are harder to follow. */
  private static final int MOST_CROSSED_ALIKE = 1;

  /** Less of an outline than this under another is no crossing. */
  private static final double BRUSHED = 0.1;

  private final Overlay on;
  private final double size;
  private final double unit;

  Outlines(Overlay on) {
    this.on = on;
    size = on.size;
    unit = on.unit;
  }

  /** The smallest come first, since their coasts say least. */
  void add(Map<Badge, Window> closeUps) {
    List<Envelope> drawn = new ArrayList<>();
    boolean alike = closeUps.keySet().stream().map(Badge::colour).distinct().count() == 1;
    closeUps.entrySet().stream()
        .sorted(Comparator.comparingDouble(each -> each.getValue().frame().getArea()))
        .forEachOrdered(
            each -> {
              Envelope grown = each.getValue().frame().copy();
              grown.expandBy(Math.max(0, SMALLEST * unit - grown.minExtent()) / 2);
              Envelope shown = grown.intersection(on.window.frame());
              if (isClear(shown, drawn, alike ? MOST_CROSSED_ALIKE : MOST_CROSSED)) {
                addOutline(shown, each.getKey());
                drawn.add(shown);
              }
            });
    drawn.forEach(
        outline -> Obstacle.Line.along(Rows.SHAPES.toGeometry(outline)).forEach(on.placer::avoid));
  }

  private boolean isClear(Envelope outline, List<Envelope> drawn, int mostCrossed) {
    int crossed = 0;
    for (Envelope other : drawn) {
      double common = other.intersection(outline).getArea();
      if (common > MOST_IN_COMMON * (other.getArea() + outline.getArea() - common)) {
        return false;
      }
      crossed += common > BRUSHED * other.getArea() && !outline.covers(other) ? 1 : 0;
    }
    return outline.getArea() > 0
        && outline.getArea() <= LARGEST * on.window.frame().getArea()
        && crossed <= mostCrossed;
  }

  private void addOutline(Envelope shown, Badge badge) {
    on.rows.add(
        on.rows
            .of(Layer.FRAMES, Rows.SHAPES.toGeometry(shown))
            .with(Field.KIND, Kind.CLOSE_UP)
            .with(Field.COLOR, badge.colour()));
    double side = (size + 1) * unit;
    Envelope outside = shown.copy();
    outside.expandBy(0, side);
    List<Spot> spots =
        new ArrayList<>(
            shown.minExtent() > 3 * side ? on.alongEdges(shown, side, side, true) : List.of());
    // Outside, it could be taken for a neighbour's.
    on.alongEdges(outside, side, side, true)
        .forEach(spot -> spots.add(new Spot(spot.box(), spot.cost() + 2 * side)));
    Spot spot =
        badge.letter().isEmpty()
            ? null
            : on.placer.place(spots.stream().sorted(Comparator.comparingDouble(Spot::cost)));
    if (spot != null) {
      on.addBadge(spot.box(), badge, size);
    }
  }
}
