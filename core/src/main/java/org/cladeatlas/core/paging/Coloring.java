package org.cladeatlas.core.paging;

/** Which sets of tips may form a page. */
public enum Coloring {
  /** Each page is one clade, or several sister clades of a polytomy. */
  CLADES,
  /** A page is any set of tips. */
  FREE
}
