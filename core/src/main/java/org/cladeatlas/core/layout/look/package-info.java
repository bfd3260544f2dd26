/** What the layout knows of the style: names, colours, support, time, and the legend. */
@NullMarked
package org.cladeatlas.core.layout.look;

import org.jspecify.annotations.NullMarked;
