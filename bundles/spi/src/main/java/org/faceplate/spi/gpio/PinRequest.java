package org.faceplate.spi.gpio;

import java.io.IOException;

/**
 * One GPIO line, and how to take it.
 *
 * @param line its number on its GPIO chip
 * @param restsHigh the level that an output must have from its first moment
 */
public record PinRequest(Pin pin, int line, Mode mode, boolean restsHigh) {
  /** How a line is driven. */
  public enum Mode {
    /** Both ways. */
    OUTPUT,
    /** Only low, with a pull-up, and read as well. */
    OPEN_DRAIN,
    /** Not at all, with a pull-up. */
    INPUT
  }

  /** Returns the error for a line that somebody has; the kernel may know no name for them. */
  public IOException busy(String chip, String owner) {
    return new IOException(
        String.format(
            "%s = %d: that line of %s is in use by %s; stop that user, or choose a line that"
                + " gpioinfo lists as unused%s",
            pin.key(),
            line,
            chip,
            owner.isEmpty() ? "the kernel" : '"' + owner + '"',
            owner.startsWith("faceplate-") && (pin == Pin.CL || pin == Pin.DI)
                ? ", or set shared = true on both buses"
                : ""));
  }

  /** Returns the error for a line that its chip lacks. */
  public IOException missing(String chip) {
    return new IOException(
        String.format(
            "%s = %d: %s has no such line; use a number that gpioinfo lists for it",
            pin.key(), line, chip));
  }
}
