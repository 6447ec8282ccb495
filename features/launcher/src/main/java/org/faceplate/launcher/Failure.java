package org.faceplate.launcher;

import org.jspecify.annotations.Nullable;

/** Ends a command with a message that is all the user needs. */
final class Failure extends Exception {
  private static final long serialVersionUID = 1L;

  Failure(@Nullable String message) {
    super(message);
  }
}
