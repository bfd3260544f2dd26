/** Synthetic instances. Internal: not part of the supported API. */
@NullMarked
package org.cladeatlas.core.benchmark;

import org.jspecify.annotations.NullMarked;
