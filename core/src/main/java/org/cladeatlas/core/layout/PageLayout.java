package org.cladeatlas.core.layout;

/** How a page is drawn. */
public enum PageLayout {
  /** Zoomed in, with each label as near to its site as the order and the leaders allow. */
  SLIDING,
  /** Zoomed in, with the labels on as many evenly spaced ports as the overview has. */
  FIXED,
  /** The overview's frame and ports, without the other pages. */
  FILTERED
}
