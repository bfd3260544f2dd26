/** Coordinate systems and the map's plane. Internal: not part of the supported API. */
@NullMarked
package org.cladeatlas.adapter.geo;

import org.jspecify.annotations.NullMarked;
