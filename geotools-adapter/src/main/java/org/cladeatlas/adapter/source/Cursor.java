package org.cladeatlas.adapter.source;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Things read one at a time from something that must be closed. */
public interface Cursor<T> extends Closeable {
  /** The next one, or null at the end. */
  @Nullable T next() throws IOException;
}
