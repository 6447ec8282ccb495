package org.faceplate.alarms.store;

import java.util.Optional;

/**
 * Who says when an alarm's cause is present.
 *
 * @param file the NAME of a panel file; empty for the other kinds
 */
public record Owner(Kind kind, String file) {
  /** Every app. They share their names, so an alarm outlives an update of its app. */
  public static final Owner APP = new Owner(Kind.APP, "");

  /** The owner of an alarm whose declaration has gone. */
  public static final Owner NOBODY = new Owner(Kind.NOBODY, "");

  /** The names are stored. */
  public enum Kind {
    FILE,
    APP,
    NOBODY
  }

  /** Returns the owner that is a panel file. */
  public static Owner ofFile(String name) {
    return new Owner(Kind.FILE, name);
  }

  /** Returns the panel file's NAME, if it is one. */
  public Optional<String> asFile() {
    return kind == Kind.FILE ? Optional.of(file) : Optional.empty();
  }

  @Override
  public String toString() {
    return switch (kind) {
      case FILE -> file + ".hmi.yaml";
      case APP -> "an app";
      case NOBODY -> "a removed alarm that is not yet acknowledged";
    };
  }
}
