/** Finds the frame of each drawing and the ports on its edge. */
@NullMarked
package org.cladeatlas.core.layout.frame;

import org.jspecify.annotations.NullMarked;
