/** Sites from the names of countries, states and towns, for rows that have no coordinates. */
@NullMarked
package org.cladeatlas.adapter.input.places;

import org.jspecify.annotations.NullMarked;
