package org.faceplate.driver.support.device;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.driver.support.internal.DeviceSetup;
import org.faceplate.driver.support.internal.KeyScan;
import org.faceplate.support.internal.layout.Bits;
import org.faceplate.support.internal.time.Time;

/**
 * Answers the chip's key requests, and works out what it never reports: that a key is up again. It
 * runs on the bus's thread.
 */
final class KeyReader {
  private static final int ALL_KEYS = (1 << 30) - 1;
  private static final long POLL_BEHIND_EDGES = MILLISECONDS.toNanos(40);
  private static final long POLL_ALONE = MILLISECONDS.toNanos(10);
  private static final long POLL_WHILE_DOWN = MILLISECONDS.toNanos(4);
  private static final long POLL_IN_FAULT = MILLISECONDS.toNanos(100);
  private static final long RELEASE_MARGIN = MILLISECONDS.toNanos(1);

  private final DeviceSetup setup;
  private final int scanned;
  private final long releaseNanos;
  private final boolean clockRestsHigh;
  private final DeviceKeypad keypad;
  private final WishBox box;
  private final Counters counters;
  private final Time time;
  private final DataOutWatch watch = new DataOutWatch();

  private int down;
  private int muted;
  private long lastRead;

  private long nextPollInFault;

  /** While settling, whatever is read was latched or held before we came, and is muted. */
  private volatile boolean settling = true;

  private boolean readWhileSettling;
  private long settledAt;

  KeyReader(
      DeviceSetup setup,
      KeyScan scan,
      Wiring wiring,
      DeviceKeypad keypad,
      WishBox box,
      Counters counters,
      Time time) {
    this.setup = setup;
    this.scanned = scan.mask();
    this.releaseNanos = scan.twoScansNanos() + RELEASE_MARGIN;
    this.clockRestsHigh = wiring.clockRestsHigh();
    this.keypad = keypad;
    this.box = box;
    this.counters = counters;
    this.time = time;
  }

  /** Starts afresh, once the chip has been given its whole state. */
  void start() {
    down = 0;
    muted = 0;
    settling = true;
    readWhileSettling = false;
    settledAt = time.nanos() + releaseNanos;
  }

  boolean isSettling() {
    return settling;
  }

  String fault() {
    return watch.fault();
  }

  /** Looks at DO, and reads the keys if it is low. */
  void poll(CcbWire wire) throws IOException {
    // The time comes first: if DO is high after it, it has been high at least that long.
    long now = time.nanos();

    boolean faulty = !fault().isEmpty();
    if (faulty && nextPollInFault - now > 0) {
      return;
    }
    nextPollInFault = now + POLL_IN_FAULT;
    if (wire.isDataOutLow()) {
      read(Bits.toLong(wire.read(KeyScan.ADDRESS, 4)));
    } else {
      watch.sawHigh(now);
      if (down != 0 && now - lastRead > releaseNanos) {
        down = 0;
        muted = 0;
        keypad.report(0, 0);
      }
    }
    if (!faulty && !fault().isEmpty()) {
      muted = down;
      keypad.interrupt();
    }
    if (settling && now - settledAt > 0) {
      settling = false;
      keypad.report(down, muted);
    }
  }

  /** Returns the time until the next poll. */
  long pollIn(boolean hasEdges) {
    if (!fault().isEmpty()) {
      return POLL_IN_FAULT;
    }
    if (down != 0 || settling) {
      return POLL_WHILE_DOWN;
    }
    return hasEdges ? POLL_BEHIND_EDGES : POLL_ALONE;
  }

  private void read(long sampled) {
    // With CL resting low, the first clock carries nothing.
    long bits = clockRestsHigh ? sampled : sampled >> 1;
    int keys = (int) bits & ALL_KEYS;
    boolean pressedInSleep = (bits & (1L << 30)) != 0;
    long now = time.nanos();
    if (keys == 0 || (keys & ~scanned) != 0 || (keys == ALL_KEYS && pressedInSleep)) {
      counters.badKeyReads.incrementAndGet();
      watch.badRead(keys == 0, now);
      return;
    }
    counters.keyReads.incrementAndGet();
    watch.goodRead();
    lastRead = now;
    int fresh = keys & ~down;
    if (settling) {
      muteAtStart(fresh, now);
    } else if (fresh != 0 && (pressedInSleep || box.current().asleep)) {
      wake(fresh);
    }
    box.touch();
    down = keys;
    muted &= keys;
    keypad.report(down, muted);
  }

  /** The first read may be old data, so a key that is held shows only in the one after it. */
  private void muteAtStart(int fresh, long now) {
    muted |= fresh;
    if (!readWhileSettling) {
      readWhileSettling = true;
      settledAt = now + releaseNanos;
    }
  }

  private void wake(int fresh) {
    if (!setup.deliverWakeKey()) {
      muted |= fresh;
    }
    counters.wakes.incrementAndGet();
    if (box.current().asleep) {
      box.wake();
    } else {
      // The chip says that it slept and we did not ask for that, so its control bits may be lost.
      box.refresh();
    }
  }
}
