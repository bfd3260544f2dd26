/** Finds room for text among markers, lines and other text. */
@NullMarked
package org.cladeatlas.core.layout.placer;

import org.jspecify.annotations.NullMarked;
