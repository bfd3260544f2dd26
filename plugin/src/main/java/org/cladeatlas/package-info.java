/** The Java API. Start at {@link org.cladeatlas.CladeAtlas}. */
@NullMarked
package org.cladeatlas;

import org.jspecify.annotations.NullMarked;
