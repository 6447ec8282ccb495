package org.faceplate.operator.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;

/** A PIN, how long it holds, and what follows wrong ones. */
public record AccessLevel(String name, String pin, Duration timeout, int tries, Duration lockout) {
  /** Returns whether some digits are its PIN. */
  public boolean accepts(String digits) {
    return java.security.MessageDigest.isEqual(pin.getBytes(UTF_8), digits.getBytes(UTF_8));
  }

  /** Leaves the PIN out, so that no message can show it. */
  @Override
  public String toString() {
    return name;
  }
}
