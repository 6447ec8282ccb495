package org.faceplate.transport;

import org.faceplate.support.internal.time.Time;

/**
 * Keeps edges half a clock period apart. Each wait counts from when the last call to the lines
 * returned, so no minimum is broken however fast the lines are or wherever the thread stalls.
 */
final class Pacer {
  private final Time time;
  private final long halfPeriod;
  private long lastEdge;

  Pacer(Time time, int clockKhz) {
    this.time = time;
    halfPeriod = (500_000L + clockKhz - 1) / clockKhz;
    lastEdge = time.nanos();
  }

  void awaitHalfPeriod() {
    time.waitUntil(lastEdge + halfPeriod);
  }

  /** Waits half a period, or longer, and returns the time then. */
  long awaitAtLeast(long nanos) {
    return time.waitUntil(lastEdge + Math.max(nanos, halfPeriod));
  }

  /** Notes that a pin has just moved, and returns the time. */
  long edge() {
    lastEdge = time.nanos();
    return lastEdge;
  }

  long lastEdge() {
    return lastEdge;
  }
}
