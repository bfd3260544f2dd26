/**
 * The choices of how to draw, and the sizes of type and paper. The work is in the packages below.
 */
@NullMarked
package org.cladeatlas.core.layout;

import org.jspecify.annotations.NullMarked;
