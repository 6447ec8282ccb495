package org.faceplate.driver.support.device;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.driver.support.internal.DeviceSetup;
import org.faceplate.driver.support.internal.KeyScan;
import org.faceplate.spi.layout.Bits;
import org.faceplate.support.internal.time.Time;

/**
 * Answers the chip's key requests, and works out what it never reports: that a key is up again. It
 * runs on the bus's thread.
 */
final class KeyReader {
  private static final int ALL_KEYS = (1 << 30) - 1;
  private static final long POLL_BEHIND_EDGES = MILLISECONDS.toNanos(200);
  private static final long POLL_ALONE = MILLISECONDS.toNanos(10);
  private static final long POLL_WHILE_DOWN = MILLISECONDS.toNanos(4);
  private static final long POLL_IN_FAULT = MILLISECONDS.toNanos(100);
  private static final long QUICKER_THAN_A_SCAN = MILLISECONDS.toNanos(4);
  private static final long RELEASE_MARGIN = MILLISECONDS.toNanos(1);

  private final DeviceSetup setup;
  private final int scanned;
  private final int unseenInSleep;
  private final long releaseNanos;
  private final boolean clockRestsHigh;
  private final DeviceKeypad keypad;
  private final WishBox box;
  private final Counters counters;
  private final Time time;
  private final DataOutWatch watch = new DataOutWatch();

  private boolean surprised;
  private int down;
  private int muted;
  private long lastRead;

  private long nextPollInFault;

  /** While settling, whatever is read was latched or held before we came, and is muted. */
  private volatile boolean settling = true;

  private boolean readWhileSettling;
  private long settledAt;

  /** Just after a wake, keys that sleep had hidden may have been down all along, and are muted. */
  private boolean justWoken;

  private long wokenAt;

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
    this.unseenInSleep = scan.unseenInSleep();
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

  /** Learns that the chip has gone to sleep, or has woken. */
  void powerChanged(boolean asleep) {
    justWoken = !asleep;
    wokenAt = time.nanos();
    if (asleep && (down & unseenInSleep) != 0) {
      muted = down;
      keypad.interrupt();
    }
  }

  /** Returns, once, whether the chip has said that it slept when it was not told to. */
  boolean takeSurprise() {
    boolean was = surprised;
    surprised = false;
    return was;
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
      long bits = keyData(wire.read(KeyScan.ADDRESS, 4), clockRestsHigh);
      // A chip lets DO go after a read, and no scan is quick enough to pull it again at once.
      boolean stillLow = wire.isDataOutLow() && time.nanos() - now < QUICKER_THAN_A_SCAN;
      read(bits, stillLow);
    } else {
      watch.sawHigh(now);
      // A high level on a line that floats says nothing of the keys.
      if (down != 0 && fault().isEmpty() && now - lastRead > releaseNanos) {
        down = 0;
        muted = 0;
        keypad.report(0, 0);
      }
    }
    if (!faulty && !fault().isEmpty()) {
      muted = down;
      keypad.interrupt();
    }
    justWoken &= now - wokenAt <= releaseNanos;
    if (settling && now - settledAt > 0) {
      settling = false;
      keypad.report(down, muted);
    }
  }

  boolean isAnyKeyDown() {
    return down != 0;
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

  /** Returns a read with KD1 as bit 0. With CL resting low, its first clock carries nothing. */
  static long keyData(byte[] read, boolean clockRestsHigh) {
    return Bits.toLong(read) >> (clockRestsHigh ? 0 : 1);
  }

  private void read(long bits, boolean stillLow) {
    int keys = (int) bits & ALL_KEYS;
    boolean pressedInSleep = (bits & (1L << 30)) != 0;
    long now = time.nanos();
    if (stillLow || keys == 0 || (keys & ~scanned) != 0 || (keys == ALL_KEYS && pressedInSleep)) {
      counters.badKeyReads.incrementAndGet();
      watch.badRead(keys == 0, now);
      return;
    }
    if (!watch.believes(keys, now)) {
      return;
    }
    counters.keyReads.incrementAndGet();
    lastRead = now;
    int fresh = keys & ~down;
    muted |= justWoken ? fresh & unseenInSleep : 0;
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
      surprised = true;
      box.refresh();
    }
  }
}
