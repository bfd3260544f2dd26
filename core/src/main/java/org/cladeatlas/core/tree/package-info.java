/** Phylogenetic trees, and reading and writing them. */
@NullMarked
package org.cladeatlas.core.tree;

import org.jspecify.annotations.NullMarked;
