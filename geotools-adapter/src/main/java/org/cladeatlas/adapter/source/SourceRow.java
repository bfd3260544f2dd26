package org.cladeatlas.adapter.source;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A row of a layer.
 *
 * @param number its line or record, from 1
 * @param values one for each column: text, a Long, a Double or null
 * @param geometry decoded on demand, and only until the next row is read; x is east
 */
public record SourceRow(
    long number, List<@Nullable Object> values, Supplier<@Nullable Geometry> geometry) {}
