package org.cladeatlas.core.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a reader of trees is told, and what it tells. The readers are in the package below. */
public final class TreeReader {
  /** Which of the two numbers in {@code ):95:0.01} is the support. */
  public enum SupportField {
    AUTO,
    FIRST,
    SECOND
  }

  /**
   * The user's choices, where a file leaves some.
   *
   * @param index which tree, from 1
   * @param dated whether to measure branches in time, in a tree that has divergence too
   * @param geoResolution the one of Auspice's resolutions to place tips by; null for the finest
   */
  public record Options(
      int index, SupportField supportField, boolean dated, @Nullable String geoResolution) {
    /** One tree, with all else as the file suggests. */
    public static Options at(int index) {
      return new Options(index, SupportField.AUTO, false, null);
    }
  }

  private TreeReader() {}

  /** What there is to say on how a tree was read. A tree that was built or edited has nothing. */
  public static List<Remark> remarks(Tree tree) {
    return tree.remarks();
  }

  /** The same tree, with what there is to say on how it was read. */
  public static Tree remarked(Tree tree, List<Remark> remarks) {
    return tree.with(remarks, tree.presentation());
  }

  /** How a tree's file says to show it. A tree that was built or edited says nothing. */
  public static Presentation presentation(Tree tree) {
    return tree.presentation();
  }

  /** The same tree, with how to show it. */
  public static Tree presented(Tree tree, Presentation presentation) {
    return tree.with(tree.remarks(), presentation);
  }
}
