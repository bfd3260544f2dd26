/** Text files in the encodings that users have. Internal: not part of the supported API. */
@NullMarked
package org.cladeatlas.core.text;

import org.jspecify.annotations.NullMarked;
