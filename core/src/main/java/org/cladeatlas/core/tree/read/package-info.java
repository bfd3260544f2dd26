/** Reads trees from Newick, NEXUS, phyloXML, NeXML and Auspice JSON. */
@NullMarked
package org.cladeatlas.core.tree.read;

import org.jspecify.annotations.NullMarked;
