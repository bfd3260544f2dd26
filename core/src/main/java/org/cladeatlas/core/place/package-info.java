/** The gazetteer: which countries, states, islands and towns are where, and what a name means. */
@NullMarked
package org.cladeatlas.core.place;

import org.jspecify.annotations.NullMarked;
