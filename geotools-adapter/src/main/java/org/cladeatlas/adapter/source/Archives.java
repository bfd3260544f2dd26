package org.cladeatlas.adapter.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cladeatlas.core.text.UnpackedBytes;

/** Zip files. No name in one decides where anything is written. */
final class Archives {
  private static final Set<String> SHAPED = Set.of("shp", "gpkg", "geojson");
  private static final Set<String> TABLES = Set.of("csv", "tsv", "xlsx");
  private static final Set<String> SIDECARS = Set.of("dbf", "shx", "prj", "cpg");

  private Archives() {}

  private static ZipFile open(Path file) throws IOException {
    // Names not marked as UTF-8 can be in any code page, and this one accepts every byte.
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  static boolean isWorkbook(Path file) throws IOException {
    try (ZipFile zip = open(file)) {
      return zip.getEntry("[Content_Types].xml") != null;
    }
  }

  /** Refuses a zip that is too large, for a library that will unpack it unchecked. */
  static void requireWithinLimit(Path file) throws IOException {
    UnpackedBytes unpacked = new UnpackedBytes(file);
    try (ZipFile zip = open(file)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream bytes = unpacked.counting(zip.getInputStream(entry))) {
          bytes.transferTo(OutputStream.nullOutputStream());
        }
      }
    }
  }

  /** Unpacks the layers and returns their main files: those with shapes, or else the tables. */
  static List<Path> unpack(Path file, Scratch scratch) throws IOException {
    List<Path> shaped = new ArrayList<>();
    List<Path> tables = new ArrayList<>();
    Map<String, Path> folders = new HashMap<>();
    try (ZipFile zip = open(file)) {
      List<? extends ZipEntry> entries = zip.stream().filter(Archives::isWanted).toList();
      UnpackedBytes declared = new UnpackedBytes(file);
      entries.forEach(entry -> declared.add(entry.getSize()));
      UnpackedBytes unpacked = new UnpackedBytes(file);
      for (ZipEntry entry : entries) {
        String name = baseName(entry);
        String inside = entry.getName().substring(0, entry.getName().length() - name.length());
        Path folder = folders.containsKey(inside) ? folders.get(inside) : scratch.newFolder();
        folders.put(inside, folder);
        Path target = folder.resolve(safe(name));
        try (InputStream bytes = unpacked.counting(zip.getInputStream(entry))) {
          Files.copy(bytes, target, StandardCopyOption.REPLACE_EXISTING);
        }
        if (!SIDECARS.contains(SourceFile.extension(name))) {
          (SHAPED.contains(SourceFile.extension(name)) ? shaped : tables).add(target);
        }
      }
    }
    return shaped.isEmpty() ? tables : shaped;
  }

  private static boolean isWanted(ZipEntry entry) {
    String extension = SourceFile.extension(baseName(entry));
    return !baseName(entry).startsWith(".")
        && (SHAPED.contains(extension)
            || TABLES.contains(extension)
            || SIDECARS.contains(extension));
  }

  private static String baseName(ZipEntry entry) {
    return entry.getName().replaceAll("(?s).*[/\\\\]", "");
  }

  /** A name that every file system and locale can hold, and that stays distinct. */
  private static String safe(String name) {
    StringBuilder safe = new StringBuilder();
    name.chars()
        .mapToObj(
            each ->
                Character.toString(each).matches("[\\w .()-]")
                    ? Character.toString(each)
                    : "%" + Integer.toHexString(each))
        .forEach(safe::append);
    return safe.toString();
  }
}
