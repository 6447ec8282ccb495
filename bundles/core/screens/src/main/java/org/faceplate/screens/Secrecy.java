package org.faceplate.screens;

import static org.faceplate.support.internal.threads.SecretKeyListener.LINGER_NANOS;

import java.util.OptionalLong;
import java.util.function.Predicate;
import org.faceplate.panel.internal.scene.ScreenGlass;
import org.faceplate.panel.internal.scene.ScreenTicket;
import org.jspecify.annotations.Nullable;

/**
 * Whether a secret is being typed on one panel. Only {@link #isOn} may be called without a lock.
 */
final class Secrecy {

  private volatile boolean on;
  private @Nullable RegisteredScreen typist;
  private boolean typistLeft;
  private OptionalLong interruptedAt = OptionalLong.empty();

  boolean isOn() {
    return on;
  }

  /** Returns whether a key may be a part of a secret that is not meant for this screen. */
  boolean bars(RegisteredScreen screen) {
    return interruptedAt.isPresent() && !screen.equals(typist);
  }

  /** Notes that a screen was unregistered, which interrupts its secret. */
  void forget(RegisteredScreen screen) {
    if (screen.equals(typist)) {
      typist = null;
      typistLeft = true;
    }
  }

  /** Follows the choice of a screen, before that is sent. Returns the time until it may end. */
  long follow(
      @Nullable RegisteredScreen chosen,
      Predicate<RegisteredScreen> asksForSecret,
      ScreenGlass glass,
      long now) {
    if (chosen != null && asksForSecret.test(chosen)) {
      typist = chosen;
      typistLeft = false;
      interruptedAt = OptionalLong.empty();
    } else if ((typistLeft || isStillAsking(asksForSecret))
        && now - interruptedAt.orElse(now) < LINGER_NANOS) {
      interruptedAt = OptionalLong.of(interruptedAt.orElse(now));
    } else {
      typist = null;
      typistLeft = false;
      interruptedAt = OptionalLong.empty();
    }
    on =
        typist != null
            || typistLeft
            || glass.at(now).ticket().filter(ScreenTicket::secret).isPresent();
    glass.conceal(on);
    return interruptedAt.isPresent()
        ? interruptedAt.getAsLong() + LINGER_NANOS - now
        : Long.MAX_VALUE;
  }

  /** Lets go of a glass, on which the operator may still be typing. */
  void end(ScreenGlass glass, long now) {
    if (on) {
      glass.concealUntil(now + LINGER_NANOS);
    }
    on = false;
  }

  private boolean isStillAsking(Predicate<RegisteredScreen> asksForSecret) {
    return typist != null
        && typist.caller != null
        && typist.isWanted()
        && asksForSecret.test(typist);
  }
}
