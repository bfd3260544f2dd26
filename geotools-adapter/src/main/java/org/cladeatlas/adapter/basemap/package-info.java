/** Base maps: built in, or the user's own. Internal: not part of the supported API. */
@NullMarked
package org.cladeatlas.adapter.basemap;

import org.jspecify.annotations.NullMarked;
