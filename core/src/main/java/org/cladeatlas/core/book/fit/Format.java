package org.cladeatlas.core.book.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.Paper;
import org.cladeatlas.core.layout.Sheets;
import org.cladeatlas.core.layout.Side;
import org.cladeatlas.core.layout.plan.EdgePlane;

/**
 * A way to use a sheet: portrait or turned, with the tree at one side.
 *
 * @param edge the length of the tree's edge
 * @param across what the map, the labels and the tree share
 * @param sheet the size of the paper in that direction
 * @param penalty how much less a reader likes it: upright labels most, and turning the book a
 *     little
 */
record Format(EdgePlane plane, double edge, double across, double sheet, double penalty) {
  private static final double UPRIGHT_LABELS = 0.7;
  private static final double TURNED = 0.15;
  private static final double RIM = 2 * Measures.MARGIN * Measures.MM_PER_POINT;

  /** The best liked first. */
  static List<Format> all(Paper paper, Side wanted) {
    List<Format> formats = new ArrayList<>();
    for (Side side : List.of(Side.LEFT, Side.RIGHT, Side.TOP, Side.BOTTOM)) {
      for (boolean turned :
          wanted == Side.BEST || wanted == side ? List.of(false, true) : List.<Boolean>of()) {
        EdgePlane plane = new EdgePlane(side);
        double width = Sheets.bodyWidth(paper, turned) - RIM;
        double height = Sheets.bodyHeight(paper, turned) - RIM;
        double penalty = turned ? TURNED : 0;
        formats.add(
            plane.horizontal()
                ? new Format(
                    plane,
                    width,
                    height,
                    turned ? paper.shortSide() : paper.longSide(),
                    penalty + UPRIGHT_LABELS)
                : new Format(
                    plane, height, width, turned ? paper.longSide() : paper.shortSide(), penalty));
      }
    }
    formats.sort(Comparator.comparingDouble(Format::penalty));
    return formats;
  }
}
