/** Turns the plan of a drawing into the rows of its layers. */
@NullMarked
package org.cladeatlas.core.layout.rows;

import org.jspecify.annotations.NullMarked;
