package org.cladeatlas.core.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import org.cladeatlas.core.paging.PagingProblem;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;

/**
 * An instance of the benchmark's kind: a rectangle with the tree above it, and y downwards.
 *
 * @param tree a tree whose tips are named by their index in {@code sites}
 */
public record SyntheticInstance(double width, double height, List<Coordinate> sites, Tree tree) {
  /** The index of a tip's site. */
  public int siteOf(int tip) {
    return Integer.parseInt(tree.tipName(tip));
  }

  /** The instance with evenly spaced ports. */
  public PagingProblem problem() {
    int tips = tree.tipCount();
    return new PagingProblem(
        tree,
        IntStream.range(0, tips).mapToObj(tip -> List.of(sites.get(siteOf(tip)))).toList(),
        IntStream.range(0, tips).mapToObj(port -> width * (port + 1) / (tips + 1)).toList(),
        0);
  }
}
