package org.cladeatlas.core.layout.atlas;

import java.util.List;
import org.cladeatlas.core.layout.look.Look;
import org.cladeatlas.core.layout.plan.Tip;
import org.cladeatlas.core.tree.Tree;

/** Says in a few words which tips a page has. */
public final class PageTitles {
  /** What a page is called, and its count of tips if the name does not show that; else empty. */
  public record Title(String name, String count) {
    public String text() {
      return name + count;
    }
  }

  private PageTitles() {}

  /** By its clade's label if that is a name, and else by its outermost tips. */
  public static Title of(Tree tree, List<Tip> page, Look look) {
    Tip first = page.get(0);
    Tip last = page.get(page.size() - 1);
    if (page.size() == 1) {
      return new Title(look.label(first.name()), "");
    }
    int node = tree.tipNode(first.rank());
    while (tree.firstTip(node) + tree.tipCount(node) <= last.rank()) {
      node = tree.parent(node);
    }
    String count = " (" + page.size() + " tips)";
    String label = tree.label(node);
    if (tree.tipCount(node) == page.size()
        && label.matches("(?s).*\\p{L}.*")
        && !label.matches("[\\d.eE+-]+")) {
      return new Title(look.names().labels().printed(label), count);
    }
    if (page.size() == 2) {
      return new Title(look.label(first.name()) + " and " + look.label(last.name()), "");
    }
    return new Title(look.label(first.name()) + " to " + look.label(last.name()), count);
  }
}
