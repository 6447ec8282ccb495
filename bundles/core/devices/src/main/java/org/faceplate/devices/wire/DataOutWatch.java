package org.faceplate.devices.wire;

import static java.util.concurrent.TimeUnit.SECONDS;

import java.util.Optional;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.spi.status.Problem;

/** Tells a DO that is stuck or floating from one odd read. */
final class DataOutWatch {
  private static final int BAD_READS_FOR_A_FAULT = 3;
  private static final long QUIET_NANOS = SECONDS.toNanos(2);
  private static final Optional<Problem> STUCK =
      Optional.of(
          new Problem(
              ReasonCode.KEYS_UNREADABLE,
              "DO is stuck low, so keys are ignored; check its pull-up, its wire and the chip's"
                  + " supply"));
  private static final Optional<Problem> FLOATING =
      Optional.of(
          new Problem(
              ReasonCode.KEYS_UNREADABLE,
              "DO floats or picks up noise, so keys are ignored; check its wire, and fit a pull-up"
                  + " of 1 to 10 kOhm"));

  private boolean noisy;
  private int lastKeys;
  private int badReads;
  private long lastBadRead;
  private volatile Optional<Problem> fault = Optional.empty();

  /** Notes a read that no keypad can give. */
  void badRead(boolean allZeros, long now) {
    lastBadRead = now;
    noisy = !allZeros;
    if (fault.isEmpty() && ++badReads >= BAD_READS_FOR_A_FAULT) {
      fault = allZeros ? STUCK : FLOATING;
    }
  }

  /** Returns whether to act on a read that looks right. After noise, only on two alike in a row. */
  boolean believes(int keys, long now) {
    boolean confirmed = !noisy || keys == lastKeys;
    lastKeys = keys;
    if (confirmed) {
      clear();
    } else {
      lastBadRead = now;
    }
    return confirmed;
  }

  private void clear() {
    noisy = false;
    badReads = 0;
    fault = Optional.empty();
  }

  /** Notes that DO is high, which clears a stuck line at once, and a floating one if it lasts. */
  void sawHigh(long now) {
    if (fault.equals(STUCK) || now - lastBadRead > QUIET_NANOS) {
      clear();
    }
  }

  Optional<Problem> problem() {
    return fault;
  }
}
