/** The drawings of a map: its overview and a page for each set of tips. */
@NullMarked
package org.cladeatlas.core.layout.atlas;

import org.jspecify.annotations.NullMarked;
