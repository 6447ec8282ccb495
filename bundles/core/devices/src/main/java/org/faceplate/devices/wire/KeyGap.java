package org.faceplate.devices.wire;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.OptionalLong;

/** The time for which keys go unread while a driver is replaced. It is used on the bus's thread. */
final class KeyGap {
  /** A held key that no scan finds for this long is released. */
  private static final long LONGEST_NANOS = MILLISECONDS.toNanos(250);

  private OptionalLong since = OptionalLong.empty();
  private boolean paused;
  private boolean nextReadIsOld;

  /** Notes that keys are not being read, given when they were last known. */
  void pause(long lastKnown) {
    since = OptionalLong.of(since.orElse(lastKnown));
    paused = true;
  }

  /** Notes that they are, and returns whether that is new. */
  boolean resume() {
    boolean wasPaused = paused;
    paused = false;
    nextReadIsOld |= wasPaused;
    return wasPaused;
  }

  /**
   * Returns, once after a pause, that what the chip has to say is old: it keeps the first scan that
   * was not read, and that shows a key down that may have been up for a while.
   */
  boolean takeOldRead() {
    boolean old = nextReadIsOld;
    nextReadIsOld = false;
    return old;
  }

  long untilTooLong(long now) {
    return since.isPresent() ? since.getAsLong() + LONGEST_NANOS - now : Long.MAX_VALUE;
  }

  /** Notes that the state of the keys is known again. */
  void end() {
    since = OptionalLong.empty();
    paused = false;
    nextReadIsOld = false;
  }
}
