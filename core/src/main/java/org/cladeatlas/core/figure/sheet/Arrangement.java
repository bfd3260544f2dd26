package org.cladeatlas.core.figure.sheet;

import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * Where the parts of a figure are, in points from the sheet's top left corner.
 *
 * @param tips from the root to the maps, and from half a pitch above the first tip to as far below
 *     the last
 * @param closeUps their frames, each with room for a heading above it
 * @param blank the share of the sheet that nothing fills
 */
public record Arrangement(
    double width,
    double height,
    Envelope tips,
    Envelope map,
    List<Envelope> closeUps,
    Envelope key,
    double blank) {}
