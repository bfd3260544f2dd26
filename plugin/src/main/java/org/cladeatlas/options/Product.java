package org.cladeatlas.options;

import java.util.Locale;

/** What the pipeline makes. */
public enum Product {
  /** An overview and its pages, all in one order. */
  MAP,
  /** An index and nested pages on one size of paper. */
  BOOK,
  /** One sheet for a journal, with groups as its pages. */
  FIGURE;

  /** The command that makes it. */
  public String command() {
    return name().toLowerCase(Locale.ROOT);
  }
}
