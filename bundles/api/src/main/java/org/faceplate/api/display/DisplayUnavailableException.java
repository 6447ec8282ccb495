package org.faceplate.api.display;

/**
 * Fails a display's promise: its bus is missing or failing, or the service has gone. It has no
 * stack trace, which would keep a replaced bundle in memory for as long as the promise is kept.
 */
public final class DisplayUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates one whose message names the device and the cause. */
  public DisplayUnavailableException(String message) {
    super(message, null, false, false);
  }
}
