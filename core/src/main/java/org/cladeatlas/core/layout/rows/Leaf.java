package org.cladeatlas.core.layout.rows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.plan.Pointer;
import org.cladeatlas.core.layout.plan.Tip;

/**
 * A tip or a pointer, as the tree's shape sees it.
 *
 * @param rank the number of its first tip in the ordered tree
 * @param tips how many tips it stands for
 * @param along its port, in points from the start of the edge
 * @param label the width of its label, in multiples of the labels' size
 */
record Leaf(int rank, int tips, int page, double along, double label) {

  /** A drawing's leaves along the edge. */
  static List<Leaf> of(DrawingPlan plan, Look look) {
    Placement placement = plan.placement();
    DoubleUnaryOperator along = port -> (port - placement.frame().getMinX()) / placement.unit();

    List<Leaf> leaves = new ArrayList<>();
    for (Tip tip : plan.tips()) {
      double port = along.applyAsDouble(placement.ports().get(leaves.size()));
      leaves.add(new Leaf(tip.rank(), 1, tip.page(), port, look.labelWidth(tip.name())));
    }
    for (Pointer pointer : plan.pointers()) {
      double length = Pointer.length(pointer.target(), pointer.tips(), look);
      leaves.add(
          new Leaf(
              pointer.rank(),
              pointer.tips(),
              plan.number(),
              along.applyAsDouble(pointer.port()),
              length - Measures.TEXT_GAP / placement.labelSize()));
    }
    leaves.sort(Comparator.comparingInt(Leaf::rank));
    return leaves;
  }

  static double widestLabel(List<Leaf> leaves) {
    return leaves.stream().mapToDouble(Leaf::label).max().orElseThrow();
  }
}
