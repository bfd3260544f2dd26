package org.cladeatlas.core.tree;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cladeatlas.core.text.Cells;

/**
 * Tells the names that people gave to clades from support values and from the numbers that programs
 * give to nodes. Internal: not part of the supported API.
 */
public final class CladeNames {
  private static final Pattern GENERATED =
      Pattern.compile(
          "(?i)(node|inode|inner|internal(.?node)?|anc(estor)?|edge|branch|ott)[ _.#:-]*\\d+(/[\\d./]*)?"
              + "|(node|internal)_.+|mrcaott\\d+ott\\d+|root|noname");
  private static final Pattern NUMBERED = Pattern.compile("([\\p{L}_ .#-]{1,12})\\d+");

  /** N1 may be a haplogroup. It is a count only if the other forks are N2, N3 and so on. */
  private static final double NEARLY_ALL = 0.9;

  private final Tree tree;
  private final Set<String> countingStems = new HashSet<>();

  /** Looks at all the inner labels of a tree, so keep it while asking about its nodes. */
  public CladeNames(Tree tree) {
    this.tree = tree;
    Map<String, Set<String>> byStem = new HashMap<>();
    for (int node = 1; node < tree.nodeCount(); node++) {
      Matcher numbered = NUMBERED.matcher(tree.label(node));
      if (!tree.isTip(node) && numbered.matches()) {
        byStem.computeIfAbsent(numbered.group(1), stem -> new HashSet<>()).add(numbered.group());
      }
    }
    int forks = tree.nodeCount() - tree.tipCount() - 1;
    byStem.forEach(
        (stem, labels) -> {
          if (labels.size() > 2 && labels.size() >= NEARLY_ALL * forks) {
            countingStems.add(stem);
          }
        });
  }

  /** An inner node's name, or the empty string if it has none that a reader would know. */
  public String of(int node) {
    String label = tree.label(node);
    Matcher numbered = NUMBERED.matcher(label);
    boolean nameless =
        label.chars().noneMatch(Character::isLetter)
            || Support.isValue(label)
            || Cells.isMissing(label)
            || GENERATED.matcher(label).matches()
            || (numbered.matches() && countingStems.contains(numbered.group(1)));
    return nameless ? "" : label;
  }
}
