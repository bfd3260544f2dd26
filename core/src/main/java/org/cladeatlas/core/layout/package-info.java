/** Drawings as plain JTS geometry. Only the option enums here are part of the supported API. */
@NullMarked
package org.cladeatlas.core.layout;

import org.jspecify.annotations.NullMarked;
