package org.faceplate.screens;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.OptionalLong;
import java.util.function.Predicate;
import org.faceplate.panel.internal.scene.ScreenGlass;
import org.faceplate.panel.internal.scene.ScreenTicket;
import org.jspecify.annotations.Nullable;

/**
 * Whether a secret is being typed on one panel. Only {@link #isOn} may be called without a lock.
 */
final class Secrecy {
  /** How long an operator may go on typing after another screen has interrupted. */
  private static final long LINGER_NANOS = SECONDS.toNanos(2);

  private volatile boolean on;
  private @Nullable RegisteredScreen typist;
  private OptionalLong interruptedAt = OptionalLong.empty();

  boolean isOn() {
    return on;
  }

  /** Returns whether a key may be a part of a secret that is not meant for this screen. */
  boolean bars(RegisteredScreen screen) {
    return interruptedAt.isPresent() && !screen.equals(typist);
  }

  /** Follows the choice of a screen, before that is sent. Returns the time until it may end. */
  long follow(
      @Nullable RegisteredScreen chosen,
      Predicate<RegisteredScreen> asksForSecret,
      ScreenGlass glass,
      long now) {
    if (chosen != null && asksForSecret.test(chosen)) {
      typist = chosen;
      interruptedAt = OptionalLong.empty();
    } else if (typist != null
        && typist.caller != null
        && typist.isWanted()
        && asksForSecret.test(typist)
        && now - interruptedAt.orElse(now) < LINGER_NANOS) {
      interruptedAt = OptionalLong.of(interruptedAt.orElse(now));
    } else {
      typist = null;
      interruptedAt = OptionalLong.empty();
    }
    on = typist != null || glass.at(now).ticket().filter(ScreenTicket::secret).isPresent();
    glass.conceal(on);
    return interruptedAt.isPresent()
        ? interruptedAt.getAsLong() + LINGER_NANOS - now
        : Long.MAX_VALUE;
  }

  void end(ScreenGlass glass) {
    on = false;
    glass.conceal(false);
  }
}
