/** What a figure's tree has that others lack: breaks, short names, dates and a band of groups. */
@NullMarked
package org.cladeatlas.core.figure.tree;

import org.jspecify.annotations.NullMarked;
