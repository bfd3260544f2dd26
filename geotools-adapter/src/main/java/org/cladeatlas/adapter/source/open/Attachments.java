package org.cladeatlas.adapter.source.open;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.cladeatlas.adapter.source.Scratch;
import org.cladeatlas.core.InputException;
import org.cladeatlas.core.text.Words;

/** The files that another names: within it or in its folder, and never on the network. */
record Attachments(Path owner, Scratch scratch) {
  /** The file at a data URL or at a relative one. */
  Path at(String url, String name) throws IOException {
    if (url.startsWith("data:") && url.contains(",")) {
      return saved(decoded(url, name), name);
    }
    String relative = url.replaceFirst("^file:/*", "");
    Path folder = owner.toAbsolutePath().normalize().resolveSibling("");
    Path file = relative.contains(":") ? null : folder.resolve(relative).normalize();
    if (file == null || !file.startsWith(folder)) {
      throw new InputException(
          owner
              + ": it only links to "
              + Words.quote(url)
              + ", and links are not followed. Download that file, and name it with --tree or --sites.");
    }
    Path zipped = file.resolveSibling(file.getFileName() + ".zip");
    if (!Files.exists(file) && Files.isRegularFile(zipped)) {
      return Archives.unpackOne(zipped, file.getFileName().toString(), scratch);
    }
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          owner + ": " + Words.quote(url) + " is not in its folder. Keep the files together.");
    }
    return file;
  }

  private byte[] decoded(String url, String name) {
    String content = url.substring(url.indexOf(',') + 1);
    try {
      return url.substring(0, url.indexOf(',')).endsWith(";base64")
          ? Base64.getMimeDecoder().decode(content)
          : URLDecoder.decode(content.replace("+", "%2B"), StandardCharsets.UTF_8)
              .getBytes(StandardCharsets.UTF_8);
    } catch (IllegalArgumentException broken) {
      throw new InputException(
          owner + ": its copy of " + Words.quote(name) + " is damaged. Export it again.", broken);
    }
  }

  Path saved(byte[] content, String name) throws IOException {
    return Files.write(scratch.newFolder().resolve(Archives.safe(name)), content);
  }
}
