package org.cladeatlas.core.layout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** A place of a tip in the map's coordinates, with the values of the user's columns. */
public record Site(int tip, Coordinate place, List<@Nullable Object> values) {}
