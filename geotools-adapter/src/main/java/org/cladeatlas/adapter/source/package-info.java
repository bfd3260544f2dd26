/** Vector and table files as streams of rows. Internal: not part of the supported API. */
@NullMarked
package org.cladeatlas.adapter.source;

import org.jspecify.annotations.NullMarked;
