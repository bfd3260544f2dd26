package org.cladeatlas.core.layout.rows;

import java.util.List;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layer.Layer.RowBuilder;
import org.cladeatlas.core.layout.Measures;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.look.SupportDots;
import org.cladeatlas.core.layout.plan.Cartography;
import org.cladeatlas.core.layout.plan.DrawingPlan;
import org.cladeatlas.core.layout.plan.Placement;
import org.cladeatlas.core.layout.rows.TreeShape.Fork;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A drawing's branches, with their texts, their support and their scale. */
final class TreeRows {
  private static final double SHORTEST_EXTENSION = 3;

  private final Cartography shared;
  private final Rows rows;
  private final Placement placement;
  private final List<Leaf> leaves;

  /** From the edge to the tips' common baseline, in points. */
  private final double baseline;

  private final TreeShape shape;
  private final TreePanel panel;

  TreeRows(DrawingPlan plan, Cartography shared, Rows rows) {
    this.shared = shared;
    this.rows = rows;
    placement = plan.placement();
    leaves = Leaf.of(plan, shared.lookOf(plan));
    baseline = leaves.stream().mapToDouble(Leaf::labelEnd).max().orElseThrow();
    double origin = plan.origin().isPresent() ? PointerRows.ORIGIN_ROOM : 0;
    boolean confined =
        placement.panel() > 0 || (plan.number() == 0 && shared.options().width() != null);
    shape =
        new TreeShape(
            shared,
            leaves,
            new TreeShape.Room(
                placement.frame().getWidth() / placement.unit(),
                placement.panel() == 0 ? 0 : placement.panel() - baseline - origin,
                confined));
    panel = new TreePanel(placement, shared.look(), baseline, shape.height);
  }

  int crowdedOutTexts() {
    return shape.crowdedOut;
  }

  /** Where the root's stem ends, in the edge plane. */
  Coordinate root() {
    Fork root = shape.forks.get(0);
    return placement.plane().fromMap(panel.onMap(root.x, root.top));
  }

  /** Adds the rows, and returns what they and the labels cover in the edge plane. */
  Envelope add() {
    Look look = shared.look();
    ScaleRows scale = new ScaleRows(shape, panel, look, rows);
    if (shape.scale > 0 && look.timeAxis() != null) {
      scale.addAxis(look.timeAxis());
    }
    shape.forks.forEach(this::addBranch);
    if (shape.scale > 0 && look.timeAxis() == null) {
      scale.addBracket();
    }
    return panel.covered();
  }

  private void addBranch(Fork fork) {
    Subtree node = fork.node;
    Coordinate top = panel.onMap(fork.x, fork.top);
    Coordinate foot = panel.onMap(fork.x, fork.y);
    Geometry line =
        node.children.isEmpty()
            ? Rows.line(top, foot)
            : Rows.line(top, foot, panel.onMap(fork.from, fork.y), panel.onMap(fork.to, fork.y));
    String label = shared.tree().label(node.node);
    RowBuilder branch =
        treeRow(Kind.BRANCH, line, fork)
            .with(Field.PARENT, node.parent == null ? null : node.parent.node)
            .with(Field.LABEL, label.isEmpty() ? null : label)
            .with(Field.LENGTH, Double.isNaN(fork.length) ? null : fork.length);
    Coordinate centre = fork.textCentre;
    rows.add(
        centre == null
            ? branch
            : panel.withText(branch, fork.text, Measures.SUPPORT_TEXT, centre.x, centre.y));
    double labelEnd =
        node.children.isEmpty() ? leaves.get(node.leaf).labelEnd() - baseline : fork.y;
    if (fork.y - labelEnd > SHORTEST_EXTENSION) {
      rows.add(treeRow(Kind.EXTENSION, Rows.line(foot, panel.onMap(fork.x, labelEnd)), fork));
    }
  }

  private RowBuilder treeRow(Kind kind, Geometry line, Fork fork) {
    return rows.of(Layer.TREE, line)
        .with(Field.KIND, kind)
        .with(Field.NODE, fork.node.node)
        .with(Field.PAGE, fork.page == 0 ? null : fork.page)
        .with(Field.COLOR, shared.colourOf(fork.swatch));
  }

  /** Adds a dot on each fork whose support earns one. */
  void addSupportDots(SupportDots dots) {
    boolean any = false;
    for (Fork fork : shape.forks) {
      String support = shared.tree().support(fork.node.node);
      String shade = fork.node.children.isEmpty() ? null : dots.shade(support);
      if (shade != null) {
        any = true;
        rows.add(
            rows.of(Layer.NOTES, Rows.SHAPES.createPoint(panel.onMap(fork.x, fork.y)))
                .with(Field.KIND, Kind.SUPPORT)
                .with(Field.NODE, fork.node.node)
                .with(Field.LABEL, support)
                .with(Field.COLOR, shade)
                .with(Field.SIZE, SupportDots.DIAMETER * placement.unit()));
      }
    }
    if (any && shared.options().key()) {
      rows.explain(dots.legend());
    }
  }
}
