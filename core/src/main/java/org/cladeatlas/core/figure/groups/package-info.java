/** The groups of a figure, and the order of the tips that keeps each in few runs. */
@NullMarked
package org.cladeatlas.core.figure.groups;

import org.jspecify.annotations.NullMarked;
