package org.cladeatlas.core.paging;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.Monitor;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;

/** One-sided tanglegrams: a tree that may be flipped, joined by lines to a fixed order. */
public final class Tanglegram {
  private Tanglegram() {}

  /**
   * Orders the tree so that its lines split into the fewest crossing-free pages.
   *
   * @param fixedOrder the name of every tip, once each
   * @throws InputException if the names are not the tree's
   */
  public static Paging fewestPages(
      Tree tree, List<String> fixedOrder, Duration timeLimit, Monitor monitor) {
    if (fixedOrder.size() != tree.tipCount()
        || new HashSet<>(fixedOrder).size() != tree.tipCount()
        || !new HashSet<>(fixedOrder).containsAll(tree.tipNames())) {
      throw new InputException("The fixed order must name each tip of the tree exactly once.");
    }
    if (timeLimit.isNegative()) {
      throw new InputException("The time limit must be 0 or more.");
    }
    Map<String, Coordinate> places = new HashMap<>();
    fixedOrder.forEach(name -> places.put(name, new Coordinate(places.size(), 1)));
    List<List<Coordinate>> sites = new ArrayList<>();
    tree.tipNames().forEach(name -> sites.add(List.of(Objects.requireNonNull(places.get(name)))));
    List<Double> ports = IntStream.range(0, tree.tipCount()).asDoubleStream().boxed().toList();
    PagingOptions options =
        new PagingOptions(
            Coloring.FREE, OptionalInt.empty(), false, timeLimit, Method.GEOMETRY_FREE);
    return Pager.solve(new PagingProblem(tree, sites, ports, 0), options, monitor);
  }
}
