package org.cladeatlas.folder;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** What the report remembers of each file, to tell later whether it was edited. */
public final class Checksums {
  public static final String KEY = "checksums";

  /** SQLite's header, which changes when QGIS merely opens the file. */
  static final int HEADER = 100;

  private Checksums() {}

  /** Those of some files, by their names. The report cannot hold its own. */
  public static Map<String, String> of(Path folder, List<String> names) throws IOException {
    Map<String, String> sums = new LinkedHashMap<>();
    for (String name : names) {
      if (!name.equals(ResultFiles.REPORT)) {
        sums.put(name, of(folder.resolve(name)));
      }
    }
    return sums;
  }

  static boolean isPackage(String name) {
    return name.endsWith(".gpkg");
  }

  static String of(Path file) throws IOException {
    CRC32C sum = new CRC32C();
    try (InputStream bytes = Files.newInputStream(file)) {
      bytes.readNBytes(isPackage(file.toString()) ? HEADER : 0);
      new CheckedInputStream(bytes, sum).transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }
}
