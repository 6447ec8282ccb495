package org.faceplate.spi.gpio;

import java.util.Locale;
import org.faceplate.api.ccb.Wiring;

/** A pin of the chip that a GPIO line may serve. Lines are taken, and moved, in this order. */
public enum Pin {
  CE,
  CL,
  DI,
  DO,
  INH,
  RES;

  /** Returns the pin of an optional line. */
  public static Pin of(Wiring.Control line) {
    return line == Wiring.Control.INH ? INH : RES;
  }

  /** Returns its key in a bus's configuration. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns its bit in the masks of {@link PinBank#write}. */
  public int bit() {
    return 1 << ordinal();
  }
}
