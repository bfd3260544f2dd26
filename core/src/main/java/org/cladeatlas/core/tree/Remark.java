package org.cladeatlas.core.tree;

/**
 * Something to tell the user about how a tree was read. Internal: not part of the supported API.
 */
public record Remark(Topic topic, String text) {
  /** What a remark is about, which decides when it is worth making. */
  public enum Topic {
    /** Always worth making. */
    READING,
    /** The root is arbitrary: pointless once the user has chosen one. */
    ROOT,
    /** What the lengths measure: pointless unless they are drawn. */
    LENGTHS,
    /** The lengths are no lengths at all: the same, and a figure leaves them out unasked. */
    COUNTS,
    /** Where the support came from: pointless unless it is drawn. */
    SUPPORT,
    /** Where the tips' coordinates came from: pointless when the sites come from elsewhere. */
    PLACES,
    /** The file's coordinates could not be read: an error unless the sites come from elsewhere. */
    BROKEN_PLACES,
    /** The file holds further trees: always worth making. */
    SEVERAL_TREES
  }
}
