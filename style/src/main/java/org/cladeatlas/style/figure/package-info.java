/** PDF, SVG and PNG figures. Internal: not part of the supported API. */
@NullMarked
package org.cladeatlas.style.figure;

import org.jspecify.annotations.NullMarked;
