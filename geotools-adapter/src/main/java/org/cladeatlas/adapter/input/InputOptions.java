package org.cladeatlas.adapter.input;

import org.jspecify.annotations.Nullable;

/** How to read sites and match them to tips. Null leaves a choice to the reader. */
public record InputOptions(
    @Nullable String nameField,
    @Nullable String layer,
    @Nullable String xField,
    @Nullable String yField,
    @Nullable String sitesCrs,
    @Nullable String tipKey,
    @Nullable String tipPattern,
    boolean strict) {
  /** Every choice is left to the reader. */
  public static final InputOptions AUTOMATIC =
      new InputOptions(null, null, null, null, null, null, null, false);
}
