/**
 * The names of projections and their parameters, and the way to GeoTools' formulas. Internal: not
 * part of the supported API.
 */
@NullMarked
package org.cladeatlas.adapter.geo.projection;

import org.jspecify.annotations.NullMarked;
