package org.cladeatlas.core.figure.groups;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A tree whose wide forks are split in two by geography, again and again, so that a group can take
 * several sisters. Each tip is labelled with its number in the true tree.
 */
public final class WideForks {
  /** A clade of the true tree, with the mean place of its tips. */
  private record Sister(int node, Coordinate place, int tips) {}

  private record Pending(List<Sister> sisters, int parent) {}

  private WideForks() {}

  public static boolean occurIn(Tree tree) {
    return IntStream.range(0, tree.nodeCount()).anyMatch(node -> isWide(tree, node));
  }

  /** Its branches could not each be a group. */
  private static boolean isWide(Tree tree, int node) {
    return tree.children(node).length > Groups.MOST;
  }

  static Tree split(Tree tree, Spread spread) {
    Tree.Builder split = Tree.builder();
    Deque<Pending> pending = new ArrayDeque<>();
    pending.push(new Pending(List.of(new Sister(0, new Coordinate(), 0)), -1));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      int added = split.add(next.parent);
      int node = next.sisters.get(0).node;
      List<List<Sister>> parts;
      if (next.sisters.size() > 1) {
        parts = halves(next.sisters);
      } else if (isWide(tree, node)) {
        parts =
            halves(
                IntStream.of(tree.children(node))
                    .mapToObj(
                        child ->
                            new Sister(
                                child,
                                spread.mean(tree.firstTip(child), tree.tipCount(child)),
                                tree.tipCount(child)))
                    .toList());
      } else {
        split.label(added, Integer.toString(tree.firstTip(node)));
        parts =
            IntStream.of(tree.children(node))
                .mapToObj(child -> List.of(new Sister(child, new Coordinate(), 0)))
                .toList();
      }
      for (int part = parts.size() - 1; part >= 0; part--) {
        pending.push(new Pending(parts.get(part), added));
      }
    }
    return split.build();
  }

  /** Across the longer side of their extent, where that explains most of the variance. */
  private static List<List<Sister>> halves(List<Sister> sisters) {
    Envelope box = new Envelope();
    sisters.forEach(sister -> box.expandToInclude(sister.place));
    int axis = box.getWidth() >= box.getHeight() ? Coordinate.X : Coordinate.Y;
    List<Sister> sorted = new ArrayList<>(sisters);
    sorted.sort(Comparator.comparingDouble(sister -> sister.place.getOrdinate(axis)));
    double tips = sorted.stream().mapToDouble(Sister::tips).sum();
    double mean =
        sorted.stream().mapToDouble(each -> each.tips * each.place.getOrdinate(axis)).sum() / tips;
    int best = sorted.size() / 2;
    double most = 0;
    double before = 0;
    double offset = 0;
    for (int cut = 1; cut < sorted.size() && box.maxExtent() > 0; cut++) {
      Sister last = sorted.get(cut - 1);
      before += last.tips;
      offset += last.tips * (last.place.getOrdinate(axis) - mean);
      double between = offset * offset / (before * (tips - before));
      if (between > most) {
        most = between;
        best = cut;
      }
    }
    return List.of(sorted.subList(0, best), sorted.subList(best, sorted.size()));
  }

  /** By tip of a split tree, its number in the true one. */
  static int[] trueTips(Tree split) {
    return split.tipNames().stream().mapToInt(Integer::parseInt).toArray();
  }
}
