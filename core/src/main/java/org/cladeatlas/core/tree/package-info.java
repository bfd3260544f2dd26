/** A tree, its support values and its Newick text. */
@NullMarked
package org.cladeatlas.core.tree;

import org.jspecify.annotations.NullMarked;
