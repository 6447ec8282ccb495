package org.faceplate.tags.value;

/** A value that cannot be converted. Its message is the cause and the cure. */
public final class UnusableValue extends Exception {
  private static final long serialVersionUID = 1L;

  UnusableValue(String reason) {
    super(reason, null, false, false);
  }

  /** Returns the cause and the cure. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
