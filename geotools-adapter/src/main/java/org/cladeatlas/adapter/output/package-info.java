/** Writers of GIS files and GeoTools features. Internal: not part of the supported API. */
@NullMarked
package org.cladeatlas.adapter.output;

import org.jspecify.annotations.NullMarked;
