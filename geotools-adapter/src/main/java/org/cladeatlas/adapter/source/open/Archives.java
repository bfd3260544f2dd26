package org.cladeatlas.adapter.source.open;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.cladeatlas.adapter.source.FileNames;
import org.cladeatlas.adapter.source.Scratch;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.UnpackedBytes;
import org.cladeatlas.core.text.Words;
import org.jspecify.annotations.Nullable;

/** Zip files. No name in one decides where anything is written. */
final class Archives {
  /** The formats that are read from a zip. It gives the first group of which it holds any. */
  private static final List<Set<String>> FORMATS =
      List.of(
          Set.of("shp", "gpkg", "geojson"),
          Set.of("csv", "tsv", "xlsx"),
          Set.of("kml", "gpx"),
          Set.of("ods", "xls"));

  private static final Set<String> SIDECARS = Set.of("dbf", "shx", "prj", "cpg");

  private Archives() {}

  private static ZipFile open(Path file) throws IOException {
    // Names not marked as UTF-8 can be in any code page, and this one accepts every byte.
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  static boolean holds(Path file, String entry) throws IOException {
    try (ZipFile zip = open(file)) {
      return zip.getEntry(entry) != null;
    }
  }

  /** The least deep entry of a name, in any folder; or null. */
  static @Nullable String find(Path file, String name) throws IOException {
    try (ZipFile zip = open(file)) {
      return zip.stream()
          .filter(entry -> baseName(entry).equals(name))
          .map(ZipEntry::getName)
          .min(Comparator.comparingInt(String::length))
          .orElse(null);
    }
  }

  /** Unpacks one entry. */
  static Path unpackOne(Path file, String name, Scratch scratch) throws IOException {
    try (ZipFile zip = open(file)) {
      ZipEntry entry = zip.getEntry(name);
      if (entry == null) {
        throw new InputException(
            file + ": " + Words.quote(name) + " is not in this archive. Download it again.");
      }
      Path target = scratch.newFolder().resolve(safe(baseName(entry)));
      try (InputStream bytes = new UnpackedBytes(file).counting(zip.getInputStream(entry))) {
        Files.copy(bytes, target);
      }
      return target;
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

  /** Unpacks the layers and returns their main files. */
  static List<Path> unpack(Path file, Scratch scratch) throws IOException {
    List<Path> layers = new ArrayList<>();
    Map<String, Path> folders = new HashMap<>();
    try (ZipFile zip = open(file)) {
      Set<String> formats =
          FORMATS.stream()
              .filter(group -> zip.stream().anyMatch(entry -> isAmong(group, entry)))
              .findFirst()
              .orElse(Set.of());
      List<? extends ZipEntry> entries =
          zip.stream()
              .filter(entry -> isAmong(formats, entry) || isAmong(SIDECARS, entry))
              .toList();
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
        if (isAmong(formats, entry)) {
          layers.add(target);
        }
      }
    }
    return layers;
  }

  private static boolean isAmong(Set<String> extensions, ZipEntry entry) {
    return !baseName(entry).startsWith(".")
        && extensions.contains(FileNames.extension(baseName(entry)));
  }

  private static String baseName(ZipEntry entry) {
    return entry.getName().replaceAll("(?s).*[/\\\\]", "");
  }

  /** A name that every file system and locale can hold, and that stays distinct. */
  static String safe(String name) {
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
