package org.cladeatlas.adapter.input;

import java.util.List;
import java.util.Map;
import org.cladeatlas.adapter.geo.Geodetic;
import org.cladeatlas.core.layer.Column;
import org.cladeatlas.core.layout.plan.Site;
import org.cladeatlas.core.match.NearMisses;
import org.cladeatlas.core.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * A tree joined to its sites.
 *
 * @param tree the tree on the tips that have a site, two at least; on all tips if those without one
 *     are kept
 * @param crs a 2D system whose first axis is x (east or longitude), as the sites are given
 * @param columns the user's own columns and the tips' annotations, under their own names
 * @param sites in the input's order, with one entry for each distinct pair of tip and place
 * @param understood a few short lines on what was read and which choices were made
 * @param warnings whole sentences on anything dropped, guessed or changed
 * @param unplacedValues the columns of each kept tip that has no site, by its number in the tree
 */
public record Samples(
    Tree tree,
    Geodetic crs,
    List<Column> columns,
    List<Site> sites,
    List<String> unmatchedTips,
    List<String> unmatchedSites,
    List<NearMisses.Pair> nearMisses,
    List<String> understood,
    List<String> warnings,
    Map<Integer, List<@Nullable Object>> unplacedValues) {}
