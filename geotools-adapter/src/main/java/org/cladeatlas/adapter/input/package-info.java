/** Reads sites and joins them to the tips of a tree. Internal: not part of the supported API. */
@NullMarked
package org.cladeatlas.adapter.input;

import org.jspecify.annotations.NullMarked;
