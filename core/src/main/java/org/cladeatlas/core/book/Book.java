package org.cladeatlas.core.book;

import java.util.List;
import org.cladeatlas.core.book.fit.Setting;
import org.cladeatlas.core.paging.Paging;

/**
 * A solved book.
 *
 * @param paging the tips in the order of the whole tree, which each page's own order is a part of
 * @param pages by number from 1, which is the tree's preorder
 */
public record Book(Paging paging, List<Page> pages) {
  /**
   * A page.
   *
   * @param origin the page that points to it, or 0 for the index
   * @param firstRank the place in the order of the first tip of its clade, sub-pages included
   * @param cladeTips the count of those tips
   * @param targets by leaf of its piece, the page that it points to; 0 for a tip
   */
  public record Page(
      int number,
      int origin,
      int firstRank,
      int cladeTips,
      Setting setting,
      List<Integer> targets,
      long crossings) {}

  /** A page by its number. */
  public Page page(int number) {
    return pages.get(number - 1);
  }
}
