/**
 * The projections that GeoTools lacks or gets wrong, as GeoTools projections. The reason for each
 * is in docs/coordinate-systems.md, and each is to go once GeoTools has it right. Internal: not
 * part of the supported API.
 */
@NullMarked
package org.cladeatlas.adapter.geo.supplement;

import org.jspecify.annotations.NullMarked;
