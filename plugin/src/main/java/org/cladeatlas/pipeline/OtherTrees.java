package org.cladeatlas.pipeline;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cladeatlas.adapter.input.Samples;
import org.cladeatlas.core.tree.CladeNames;
import org.cladeatlas.core.tree.Tree;
import org.cladeatlas.core.tree.read.TreeFiles;

/** Looks for the tree that the sites belong to, in a file of many families such as Glottolog's. */
final class OtherTrees implements Predicate<Tree> {
  private static final int MOST_NAMES = 200_000;

  private final Map<String, Integer> treeOf = new LinkedHashMap<>();
  private int trees;

  private OtherTrees() {}

  /**
   * The number of the tree with most names that have a site, if it is not the first. The names of
   * all trees are matched at once, so that the sites are not read again for each.
   */
  static OptionalInt best(Path file, Function<Tree, Samples> match) {
    OtherTrees forest = new OtherTrees();
    TreeFiles.visit(file, forest);
    if (forest.treeOf.values().stream().allMatch(number -> number == 1)) {
      return OptionalInt.empty();
    }
    Tree.Builder star = Tree.builder();
    int root = star.add(-1);
    forest.treeOf.keySet().forEach(name -> star.label(star.add(root), name));
    Samples samples = match.apply(star.build());
    Map<Integer, Integer> counts = new TreeMap<>();
    samples.sites().stream()
        .map(site -> samples.tree().tipName(site.tip()))
        .distinct()
        .forEach(name -> counts.merge(forest.treeOf.getOrDefault(name, 1), 1, Integer::sum));
    int best = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    return best == 1 ? OptionalInt.empty() : OptionalInt.of(best);
  }

  /** Takes the next tree. The samples of a posterior bring no new names, and end the search. */
  @Override
  public boolean test(Tree tree) {
    trees++;
    int before = treeOf.size();
    CladeNames clades = new CladeNames(tree);
    for (int node = 0; node < tree.nodeCount(); node++) {
      treeOf.putIfAbsent(tree.isTip(node) ? tree.label(node) : clades.of(node), trees);
    }
    treeOf.remove("");
    return treeOf.size() > before && treeOf.size() < MOST_NAMES;
  }
}
