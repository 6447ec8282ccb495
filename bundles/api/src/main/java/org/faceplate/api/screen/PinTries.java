package org.faceplate.api.screen;

import java.time.Duration;
import java.util.OptionalLong;
import org.faceplate.api.display.PictureContext;

/**
 * Counts wrong PINs in a row, and locks after too many. Entries that ask for the same PIN share
 * one, through {@link PinEntry#countingIn}. It goes by the time of drawings.
 */
public final class PinTries {
  private int most;
  private long lockoutNanos;
  private int wrong;
  private OptionalLong lockedUntil = OptionalLong.empty();

  /** Creates one that takes no PIN for a time after so many wrong ones. */
  public PinTries(int wrongTries, Duration lockout) {
    setLimits(wrongTries, lockout);
  }

  /** Changes the limits. The count stays, and a lock-out that has begun runs to its end. */
  public synchronized void setLimits(int wrongTries, Duration lockout) {
    if (wrongTries < 1 || lockout.isNegative()) {
      throw new IllegalArgumentException(
          "cannot lock for " + lockout + " after " + wrongTries + " tries; give positive values");
    }
    most = wrongTries;
    lockoutNanos = lockout.toNanos();
  }

  synchronized void count() {
    wrong++;
  }

  synchronized void reset() {
    wrong = 0;
    lockedUntil = OptionalLong.empty();
  }

  synchronized boolean isLocked() {
    return wrong >= most || lockedUntil.isPresent();
  }

  /** Begins or ends the lock-out. */
  synchronized void look(PictureContext context) {
    if (isLocked()) {
      long until = lockedUntil.orElse(context.nanoTime() + lockoutNanos);
      long left = until - context.nanoTime();
      lockedUntil = OptionalLong.of(until);
      if (left > 0) {
        context.redrawIn(Duration.ofNanos(left));
      } else {
        reset();
      }
    }
  }
}
