/** What every step shares: the input error and the progress monitor. */
@NullMarked
package org.cladeatlas.core;

import org.jspecify.annotations.NullMarked;
