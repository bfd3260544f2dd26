/** What is written on a finished map: the names of places and sites, and the graticule's labels. */
@NullMarked
package org.cladeatlas.core.layout.names;

import org.jspecify.annotations.NullMarked;
