/** A figure's maps: their frames, their pies and what is written on them. */
@NullMarked
package org.cladeatlas.core.figure.maps;

import org.jspecify.annotations.NullMarked;
