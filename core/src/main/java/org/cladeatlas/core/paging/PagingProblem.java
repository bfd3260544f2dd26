package org.cladeatlas.core.paging;

import java.util.List;
import org.cladeatlas.core.tree.Tree;
import org.locationtech.jts.geom.Coordinate;

/**
 * A tree, its sites and the ports, in a plane where the tree's edge is the line {@code y = edge}
 * and y grows into the map.
 *
 * @param sites the distinct sites of each tip, by tip number; every tip has one at least
 * @param ports the x of each port, ascending, one per tip
 */
public record PagingProblem(
    Tree tree, List<List<Coordinate>> sites, List<Double> ports, double edge) {}
