package org.cladeatlas.core.tree;

import java.util.regex.Pattern;
import org.cladeatlas.core.text.Words;

/** Writes a tree as Newick, with its inner labels and branch lengths. */
public final class NewickWriter {
  private static final Pattern SAFE = Pattern.compile("[^\\s\\p{Z}\\p{C}()\\[\\]{}:;,='\"]*");

  private NewickWriter() {}

  /** The tree on one line, ending in a semicolon and a line break. */
  public static String write(Tree tree) {
    StringBuilder text = new StringBuilder();
    for (int node = 0; node < tree.nodeCount(); node++) {
      if (node > 0 && tree.parent(node) != node - 1) {
        text.append(',');
      }
      if (!tree.isTip(node)) {
        text.append('(');
      }
      for (int done = node;
          done >= 0 && done + tree.nodeCount(done) == node + 1;
          done = tree.parent(done)) {
        text.append(done == node ? "" : ")").append(quoted(tree.label(done)));
        if (!Double.isNaN(tree.length(done))) {
          text.append(':').append(Words.number(tree.length(done)));
        }
      }
    }
    return text.append(";\n").toString();
  }

  private static String quoted(String name) {
    return SAFE.matcher(name).matches() ? name : "'" + name.replace("'", "''") + "'";
  }
}
