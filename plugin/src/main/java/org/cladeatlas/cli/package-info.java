/** The command line. */
@NullMarked
package org.cladeatlas.cli;

import org.jspecify.annotations.NullMarked;
