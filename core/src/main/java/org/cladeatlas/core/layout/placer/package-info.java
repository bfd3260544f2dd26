/** Places texts beside the markers of a map, so that none covers another or a marker. */
@NullMarked
package org.cladeatlas.core.layout.placer;

import org.jspecify.annotations.NullMarked;
