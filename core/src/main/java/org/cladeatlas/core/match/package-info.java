/** Matching the names of sites to tips. Internal: not part of the supported API. */
@NullMarked
package org.cladeatlas.core.match;

import org.jspecify.annotations.NullMarked;
