package org.cladeatlas.core;

import java.util.Map;

/**
 * What a file declares about the colouring of a column. Internal: not part of the supported API.
 *
 * @param title for the legend; empty for the column's name
 * @param categorical whether its values are categories, even if they are numbers
 * @param colours as written, by value and in the file's order; on a ramp, those at some values
 */
public record ColumnStyle(String title, boolean categorical, Map<String, String> colours) {}
