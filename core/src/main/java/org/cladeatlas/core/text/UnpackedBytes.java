package org.cladeatlas.core.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.cladeatlas.core.InputException;

/** Counts what comes out of one archive, whatever its headers claim, and refuses too much. */
public final class UnpackedBytes {
  private static final long MOST = 1L << 30;

  private final Path archive;
  private long total;

  /** Starts counting for an archive. */
  public UnpackedBytes(Path archive) {
    this.archive = archive;
  }

  /** Counts bytes. */
  public void add(long count) {
    total += Math.min(Math.max(count, 0), MOST + 1);
    if (total > MOST) {
      throw new InputException(
          archive
              + ": it unpacks to more than the limit of 1 GB. Unpack it yourself, and name the"
              + " file that you need.");
    }
  }

  /** A stream whose bytes are counted as they are read. */
  public InputStream counting(InputStream unpacked) {
    return new FilterInputStream(unpacked) {
      @Override
      public int read() throws IOException {
        add(1);
        return in.read();
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        add(count);
        return count;
      }
    };
  }
}
