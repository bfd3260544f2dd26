/** A tree and its maps on one sheet, with groups as pages. Start at {@code FigurePlanner}. */
@NullMarked
package org.cladeatlas.core.figure;

import org.jspecify.annotations.NullMarked;
