package org.cladeatlas.core.figure;

import org.cladeatlas.core.Leaders;
import org.cladeatlas.core.layout.LayoutOptions;
import org.cladeatlas.core.layout.TipNames;
import org.cladeatlas.core.paging.PagingOptions;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a figure.
 *
 * @param width of the sheet, in mm
 * @param height the most that it may have
 * @param leaders null to have them where they work
 * @param abbreviate whether a genus and species that most tips share may be shortened
 * @param solving for the order with the fewest crossings on one page
 */
public record FigureOptions(
    double width,
    double height,
    Maps maps,
    @Nullable Leaders leaders,
    TipNames names,
    boolean abbreviate,
    LayoutOptions layout,
    PagingOptions solving) {}
