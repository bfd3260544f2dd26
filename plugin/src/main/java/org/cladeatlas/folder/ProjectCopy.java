package org.cladeatlas.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Copies a QGIS project so that its layers read their files under new names. */
final class ProjectCopy {
  private ProjectCopy() {}

  /**
   * One that is no sound zip is copied as it is.
   *
   * @param homes the spellings of its folder, for a project that was saved with absolute paths
   * @param renamed the new name of each file, within that folder
   */
  static void write(Path project, Path copy, List<Path> homes, Map<String, String> renamed)
      throws IOException {
    try (ZipFile from = new ZipFile(project.toFile());
        ZipOutputStream to = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (ZipEntry entry : Collections.list(from.entries())) {
        to.putNextEntry(new ZipEntry(entry.getName()));
        try (InputStream content = from.getInputStream(entry)) {
          if (entry.getName().endsWith(".qgs")) {
            String xml = new String(content.readAllBytes(), StandardCharsets.UTF_8);
            to.write(repointed(xml, homes, renamed).getBytes(StandardCharsets.UTF_8));
          } else {
            content.transferTo(to);
          }
        }
      }
    } catch (ZipException damaged) {
      Files.copy(project, copy, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static String repointed(String xml, List<Path> homes, Map<String, String> renamed) {
    String folders =
        homes.stream()
            .map(home -> home.toAbsolutePath().normalize().toString().replace('\\', '/'))
            .map(home -> Pattern.quote(home.replace("&", "&amp;")))
            .collect(Collectors.joining("|", "\\.|", ""));
    // What stands before and after tells these from the same names in other folders.
    return Pattern.compile(
            "(?<=[>\"':=;])((?:" + folders + ")/)((?:pages/)?[\\w-]+\\.[a-z]+)(?![\\w.-])")
        .matcher(xml)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) + renamed.getOrDefault(found.group(2), found.group(2))));
  }
}
