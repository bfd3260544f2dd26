/** Shares a figure's sheet between its tree, its maps and its key. */
@NullMarked
package org.cladeatlas.core.figure.sheet;

import org.jspecify.annotations.NullMarked;
