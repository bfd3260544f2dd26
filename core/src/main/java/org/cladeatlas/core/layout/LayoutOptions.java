package org.cladeatlas.core.layout;

import org.jspecify.annotations.Nullable;

/**
 * How to draw.
 *
 * @param minGap the least distance between a page's ports, in label heights; 1 or more
 * @param title the overview's title, or null for one that counts the tips and pages
 */
public record LayoutOptions(
    PageLayout pageLayout,
    double minGap,
    boolean branchLengths,
    boolean support,
    @Nullable String title) {}
