package org.faceplate.api.screen;

import java.time.Duration;
import java.util.OptionalLong;
import org.faceplate.api.display.PictureContext;

/** Counts wrong PINs, and locks after too many. It goes by the time of drawings. */
final class PinTries {
  private final int most;
  private final long lockoutNanos;
  private int wrong;
  private OptionalLong lockedAt = OptionalLong.empty();

  PinTries(int most, Duration lockout) {
    this.most = most;
    lockoutNanos = lockout.toNanos();
  }

  synchronized void count() {
    wrong++;
  }

  synchronized void reset() {
    wrong = 0;
    lockedAt = OptionalLong.empty();
  }

  synchronized boolean isLocked() {
    return wrong >= most;
  }

  /** Begins or ends the lock-out. */
  synchronized void look(PictureContext context) {
    if (isLocked()) {
      long since = lockedAt.orElse(context.nanoTime());
      long left = lockoutNanos - (context.nanoTime() - since);
      lockedAt = OptionalLong.of(since);
      if (left > 0) {
        context.redrawIn(Duration.ofNanos(left));
      } else {
        reset();
      }
    }
  }
}
