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
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A drawing's branches, with their texts, their support and their scale. */
final class TreeRows implements Band {
  private static final double SHORTEST_EXTENSION = 3;

  private final List<Leaf> leaves;
  private final double widestLabel;
  private final TreeShape shape;

  /** The tree fills what the bands before it leave of the placement's panel, if that is set. */
  TreeRows(DrawingPlan plan, Cartography shared, List<Leaf> leaves, Bands before) {
    this.leaves = leaves;
    widestLabel = Leaf.widestLabel(leaves);
    Placement placement = plan.placement();
    double origin = plan.origin().isPresent() ? PointerRows.originRoom(shared.look()) : 0;
    boolean confined =
        placement.panel() > 0 || (plan.number() == 0 && shared.options().width() != null);
    shape =
        new TreeShape(
            shared,
            leaves,
            new TreeShape.Room(
                placement.frame().getWidth() / placement.unit(),
                placement.panel() == 0
                    ? byShare(placement, shared.options().treeShare(), before)
                    : placement.panel() - before.depth() - origin,
                confined));
  }

  /** The height that is a share of a drawing that grows with it, or 0 if no share is set. */
  private static double byShare(Placement placement, @Nullable Double share, Bands before) {
    double rest =
        placement.frame().getHeight() / placement.unit() + before.depth() + 2 * Measures.MARGIN;
    return share == null ? 0 : rest * share / (1 - share);
  }

  int crowdedOutTexts() {
    return shape.crowdedOut;
  }

  @Override
  public double depth() {
    return shape.height;
  }

  @Override
  public void addRows(Panel panel) {
    Look look = panel.shared().look();
    ScaleRows scale = new ScaleRows(shape, panel);
    if (shape.scale > 0 && look.timeAxis() != null) {
      scale.addAxis(look.timeAxis());
    }
    shape.forks.forEach(fork -> addBranch(fork, panel));
    if (shape.scale > 0 && look.timeAxis() == null) {
      scale.addBracket();
    }
    if (look.supportDots() != null) {
      addSupportDots(look.supportDots(), panel);
    }
    Fork root = shape.forks.get(0);
    PointerRows.addOrigin(panel.onMap(root.x, root.top), panel);
  }

  private void addBranch(Fork fork, Panel panel) {
    Subtree node = fork.node;
    Coordinate top = panel.onMap(fork.x, fork.top);
    Coordinate foot = panel.onMap(fork.x, fork.y);
    Geometry line =
        node.children.isEmpty()
            ? Rows.line(top, foot)
            : Rows.line(top, foot, panel.onMap(fork.from, fork.y), panel.onMap(fork.to, fork.y));
    String label = panel.shared().tree().label(node.node);
    RowBuilder branch =
        treeRow(Kind.BRANCH, line, fork, panel)
            .with(Field.PARENT, node.parent == null ? null : node.parent.node)
            .with(Field.LABEL, label.isEmpty() ? null : label)
            .with(Field.LENGTH, Double.isNaN(fork.length) ? null : fork.length);
    Coordinate centre = fork.textCentre;
    panel
        .rows()
        .add(
            centre == null
                ? branch
                : panel.withText(
                    branch,
                    fork.text,
                    panel.shared().look().size(Measures.SUPPORT_TEXT),
                    centre.x,
                    centre.y));
    double labelEnd =
        node.children.isEmpty()
            ? (leaves.get(node.leaf).label() - widestLabel) * panel.plan().placement().labelSize()
            : fork.y;
    if (fork.y - labelEnd > SHORTEST_EXTENSION) {
      panel
          .rows()
          .add(
              treeRow(Kind.EXTENSION, Rows.line(foot, panel.onMap(fork.x, labelEnd)), fork, panel));
    }
  }

  private static RowBuilder treeRow(Kind kind, Geometry line, Fork fork, Panel panel) {
    return panel
        .rows()
        .of(Layer.TREE, line)
        .with(Field.KIND, kind)
        .with(Field.NODE, fork.node.node)
        .with(Field.PAGE, fork.page == 0 ? null : fork.page)
        .with(Field.COLOR, panel.shared().colourOf(fork.swatch));
  }

  /** Adds a dot on each fork whose support earns one. */
  private void addSupportDots(SupportDots dots, Panel panel) {
    Cartography shared = panel.shared();
    Rows rows = panel.rows();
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
                .with(Field.SIZE, SupportDots.DIAMETER * panel.plan().placement().unit()));
      }
    }
    if (any && shared.options().key()) {
      rows.explain(dots.legend());
    }
  }
}
