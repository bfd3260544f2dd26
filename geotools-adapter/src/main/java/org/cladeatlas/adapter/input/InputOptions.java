package org.cladeatlas.adapter.input;

import org.jspecify.annotations.Nullable;

/**
 * How to read sites and match them to tips. Null leaves a choice to the reader.
 *
 * @param oneLeaderPerTip whether a tip's further sites are free of the limit on leaders
 */
public record InputOptions(
    @Nullable String nameField,
    @Nullable String layer,
    @Nullable String xField,
    @Nullable String yField,
    @Nullable String sitesCrs,
    @Nullable String tipKey,
    @Nullable String tipPattern,
    boolean strict,
    boolean oneLeaderPerTip) {}
