package org.cladeatlas.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A fault in what the user gave. The message names the place, the cause and the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes the whole message as the user should read it. */
  public InputException(String message) {
    super(message);
  }

  /** Takes the whole message as the user should read it, and the failure behind it. */
  public InputException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** The error for a file that cannot be read. */
  public static InputException unreadable(Path file, IOException cause) {
    String reason = Files.isDirectory(file) ? "it is a folder" : reason(cause);
    return new InputException(
        file + ": cannot be read (" + reason + "). Check the path and the file.", cause);
  }

  /** The error for a file or folder that cannot be written. */
  public static InputException unwritable(Path target, IOException cause) {
    return new InputException(
        target
            + ": cannot be written ("
            + reason(cause)
            + "). Check the path, its permissions and the free space.",
        cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        cause instanceof FileSystemException fault ? fault.getReason() : cause.getMessage();
    return reason == null ? "it is damaged or cut short" : reason;
  }
}
