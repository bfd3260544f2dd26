package org.cladeatlas.core;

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
}
