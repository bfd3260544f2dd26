/** The output layers as plain tables. Internal: not part of the supported API. */
@NullMarked
package org.cladeatlas.core.layer;

import org.jspecify.annotations.NullMarked;
