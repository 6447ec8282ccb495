package org.faceplate.operator.screens;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.faceplate.api.screen.PinTries;
import org.faceplate.operator.plan.AccessLevel;
import org.jspecify.annotations.Nullable;

/** One level of access on one panel: its wrong tries, and until when its PIN holds. */
final class Access {
  private record Grant(long since, long until) {}

  final PinTries tries;

  private final LongSupplier clock;
  private AccessLevel level;
  private @Nullable Grant grant;

  Access(AccessLevel level, LongSupplier clock) {
    this.level = level;
    this.clock = clock;
    tries = new PinTries(level.tries(), level.lockout());
  }

  /** Takes an edit, which can end or shorten access but never gives any, or more tries. */
  synchronized void setLevel(AccessLevel next) {
    if (grant != null) {
      long until = grant.since + Math.min(grant.until - grant.since, next.timeout().toNanos());
      grant = next.accepts(level.pin()) ? new Grant(grant.since, until) : null;
    }
    level = next;
    tries.setLimits(next.tries(), next.lockout());
  }

  synchronized int pinLength() {
    return level.pin().length();
  }

  /** Grants access if the digits are the PIN. */
  synchronized boolean tryPin(String digits) {
    if (!level.accepts(digits)) {
      return false;
    }
    long now = clock.getAsLong();
    grant = new Grant(now, now + level.timeout().toNanos());
    return true;
  }

  boolean isGranted() {
    return !remaining().isZero();
  }

  synchronized Duration remaining() {
    return grant == null
        ? Duration.ZERO
        : Duration.ofNanos(Math.max(0, grant.until - clock.getAsLong()));
  }
}
