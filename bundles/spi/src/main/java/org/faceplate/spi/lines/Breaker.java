package org.faceplate.spi.lines;

import java.io.IOException;

/**
 * Tells a lasting failure from a passing one. A device that was unplugged never works again under
 * its old descriptor, while reopening after one bad call would pull INH low for nothing.
 */
public final class Breaker {
  private static final int FAILURES_THAT_LAST = 3;

  private final Runnable onBroken;
  private int failures;

  /** Creates one for calls that are made one at a time. */
  public Breaker(Runnable onBroken) {
    this.onBroken = onBroken;
  }

  /** Notes a call that worked. */
  public void worked() {
    failures = 0;
  }

  /** Notes a call that failed, and returns its error for throwing. */
  public IOException failed(IOException error) {
    if (++failures == FAILURES_THAT_LAST) {
      onBroken.run();
    }
    return error;
  }
}
