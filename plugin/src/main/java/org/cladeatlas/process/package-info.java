/** The GeoTools process {@code cladeatlas:PagedGeophylogeny}. */
@NullMarked
package org.cladeatlas.process;

import org.jspecify.annotations.NullMarked;
