/** Solvers that order the tips and split their leaders into pages. */
@NullMarked
package org.cladeatlas.core.paging;

import org.jspecify.annotations.NullMarked;
