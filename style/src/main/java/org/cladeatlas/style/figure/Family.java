package org.cladeatlas.style.figure;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** An upright face and its italic, each read when it is first needed. */
final class Family {
  static final Family DEJAVU =
      bundled(
          "/net/sf/jasperreports/fonts/dejavu/DejaVuSans",
          "",
          "-Oblique",
          "DejaVu Sans",
          "Verdana");
  static final Family LIBERATION =
      bundled(
          "/liberation/LiberationSans",
          "-Regular",
          "-Italic",
          "Liberation Sans",
          "Arial",
          "Helvetica");

  /** Where a face comes from. */
  interface Source {
    Face read() throws IOException;
  }

  /** Its own, and then those of fonts with about its widths, for a program that lacks it. */
  final List<String> names;

  private final Source upright;
  private final @Nullable Source italic;
  private final AtomicReferenceArray<@Nullable Face> faces = new AtomicReferenceArray<>(2);

  Family(List<String> names, Source upright, @Nullable Source italic) {
    this.names = names;
    this.upright = upright;
    this.italic = italic;
  }

  private static Family bundled(String stem, String upright, String italic, String... names) {
    return new Family(List.of(names), () -> inJar(stem + upright), () -> inJar(stem + italic));
  }

  private static Face inJar(String name) throws IOException {
    try (InputStream bytes =
        Objects.requireNonNull(Family.class.getResourceAsStream(name + ".ttf"))) {
      return new Face(new TTFParser().parse(new RandomAccessReadBuffer(bytes.readAllBytes())));
    }
  }

  boolean hasItalic() {
    return italic != null;
  }

  /** The upright one, where there is no italic. */
  Face face(boolean slanted) {
    int index = slanted && italic != null ? 1 : 0;
    Face face = faces.get(index);
    return face == null ? read(index) : face;
  }

  private synchronized Face read(int index) {
    Face face = faces.get(index);
    if (face == null) {
      try {
        face = (index == 1 && italic != null ? italic : upright).read();
      } catch (IOException broken) {
        throw new UncheckedIOException(broken);
      }
      faces.set(index, face);
    }
    return face;
  }
}
