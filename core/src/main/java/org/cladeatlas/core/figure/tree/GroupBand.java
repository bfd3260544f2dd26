package org.cladeatlas.core.figure.tree;

import java.util.ArrayList;
import java.util.List;
import org.cladeatlas.core.figure.maps.Badge;
import org.cladeatlas.core.layer.Field;
import org.cladeatlas.core.layer.Kind;
import org.cladeatlas.core.layer.Layer;
import org.cladeatlas.core.layout.plan.Tip;
import org.cladeatlas.core.layout.rows.Band;
import org.cladeatlas.core.layout.rows.Panel;
import org.cladeatlas.core.layout.rows.Rows;
import org.locationtech.jts.geom.Envelope;

/**
 * A block beside each run of a group's tips, with its letter or name where that fits.
 *
 * @param badges by page, from 1 at index 0
 * @param names the same, for the groups that have no letter
 * @param pitch from tip to tip, in points
 * @param flush whether the blocks touch the map, so that leaders start from them
 */
public record GroupBand(
    List<Badge> badges, List<String> names, double pitch, double size, boolean flush)
    implements Band {
  /** Between the blocks and the maps. */
  private static final double GAP = 5;

  private static final double SEAM = 0.6;

  private record Run(int page, double from, double to) {}

  /** Its depth for text of a size. A sole group has no block. */
  public static double depth(int groups, double size, boolean flush) {
    return (flush ? 0 : GAP) + (groups > 1 ? size + 2 : 0);
  }

  @Override
  public double depth() {
    return depth(badges.size(), size, flush);
  }

  @Override
  public void addRows(Panel panel) {
    List<Run> runs = badges.size() > 1 ? runs(panel.plan().tips()) : List.of();
    Rows rows = panel.rows();
    double unit = panel.plan().placement().unit();
    for (Run run : runs) {
      Badge badge = badges.get(run.page - 1);
      double length = run.to - run.from;
      double seam = length > size ? SEAM / 2 : 0;
      Envelope block =
          new Envelope(
              panel.onMap(run.from + seam, flush ? 0 : GAP), panel.onMap(run.to - seam, depth()));
      rows.add(
          rows.of(Layer.SHAPES, Rows.SHAPES.toGeometry(block))
              .with(Field.KIND, Kind.GROUP)
              .with(Field.PAGE, run.page)
              .with(Field.COLOR, badge.colour()));
      boolean named = badge.letter().isEmpty();
      String text = named ? names.get(run.page - 1) : badge.letter();
      boolean upright = !named || panel.length(text, size) < size + 1;
      // In a short block a letter may be a point smaller.
      double fitting = upright ? Math.min(size, length) : size;
      if (length >= (upright ? size - 1 : panel.length(text, size) + 2)) {
        rows.add(
            rows.text(Layer.NOTES, text, block.centre(), fitting * unit, upright ? 0 : -90, 0.5)
                .with(Field.KIND, Kind.GROUP)
                .with(Field.PAGE, run.page)
                .with(Field.COLOR, badge.ink()));
      }
    }
  }

  private List<Run> runs(List<Tip> tips) {
    List<Run> runs = new ArrayList<>();
    for (int first = 0, end = 1; end <= tips.size(); end++) {
      if (end == tips.size() || tips.get(end).page() != tips.get(first).page()) {
        runs.add(new Run(tips.get(first).page(), first * pitch, end * pitch));
        first = end;
      }
    }
    return runs;
  }
}
