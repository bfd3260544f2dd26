/** What the adapter's readers and writers share. Internal: not part of the supported API. */
@NullMarked
package org.cladeatlas.adapter;

import org.jspecify.annotations.NullMarked;
