package org.cladeatlas.adapter.basemap;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.zip.InflaterInputStream;

/** The files of the built-in base map. */
final class Resources {
  private Resources() {}

  static byte[] read(String file) {
    return all(Objects.requireNonNull(Resources.class.getResourceAsStream(file), file));
  }

  static byte[] inflated(byte[] file, int offset, int length) {
    return all(new InflaterInputStream(new ByteArrayInputStream(file, offset, length)));
  }

  private static byte[] all(InputStream stream) {
    try (stream) {
      return stream.readAllBytes();
    } catch (IOException brokenJar) {
      throw new UncheckedIOException(brokenJar);
    }
  }
}
