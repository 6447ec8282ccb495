package org.faceplate.devices.wire;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.devices.picture.PendingPicture;
import org.faceplate.devices.setup.DeviceSetup;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.layout.Bits;
import org.faceplate.spi.status.Problem;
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
  private final PendingPicture picture;
  private final Counters counters;
  private final Time time;
  private final DataOutWatch watch = new DataOutWatch();

  private final AtomicBoolean surprised = new AtomicBoolean();
  private final KeyGap gap = new KeyGap();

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
  private boolean toldToSleep;

  /** Whether keys that woke the chip wait for a scan of every row. */
  private boolean unconfirmed;

  KeyReader(DeviceSetup setup, KeyScan scan, Wiring wiring, DeviceParts parts) {
    this.setup = setup;
    this.scanned = scan.mask();
    this.unseenInSleep = scan.unseenInSleep();
    this.releaseNanos = scan.twoScansNanos() + RELEASE_MARGIN;
    this.clockRestsHigh = wiring.clockRestsHigh();
    this.keypad = parts.keypad();
    this.picture = parts.picture();
    this.counters = parts.counters();
    this.time = parts.time();
  }

  /** Starts afresh, once the chip has been given its whole state. */
  void start(boolean asleep) {
    toldToSleep = asleep;
    start();
  }

  private void start() {
    gap.end();
    down = 0;
    muted = 0;
    settling = true;
    readWhileSettling = false;
    settledAt = time.nanos() + releaseNanos;
  }

  /** Learns that there is no driver, and returns the time until it has to be told again. */
  OptionalLong pause() {
    long now = time.nanos();
    gap.pause(down == 0 ? now : lastRead);
    long left = gap.untilTooLong(now);
    if (left <= 0) {
      settling = true;
      keypad.interrupt();
    }
    return left > 0 ? OptionalLong.of(left) : OptionalLong.empty();
  }

  /** Learns that the chip has gone to sleep, or has woken. */
  void powerChanged(boolean asleep) {
    toldToSleep = asleep;
    justWoken = !asleep;
    wokenAt = time.nanos();
    if (asleep && (down & unseenInSleep) != 0) {
      muted = down;
      keypad.interrupt();
    }
  }

  /** Returns, once, whether the chip has said that it slept when it was not told to. */
  boolean takeSurprise() {
    return surprised.getAndSet(false);
  }

  boolean isSettling() {
    return settling;
  }

  Optional<Problem> problem() {
    return watch.problem();
  }

  /** Looks at DO, and reads the keys if it is low. */
  void poll(CcbWire wire) throws IOException {
    // The time comes first: if DO is high after it, it has been high at least that long.
    long now = time.nanos();

    resume(now);
    boolean faulty = problem().isPresent();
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
      gap.takeOldRead();
      // A high level on a line that floats says nothing of the keys.
      if (down != 0 && problem().isEmpty() && now - lastRead > releaseNanos) {
        keypad.report(setup.panel(), 0, 0);
        down = 0;
        muted = 0;
        gap.end();
      }
    }
    if (!faulty && problem().isPresent()) {
      muted = down;
      keypad.interrupt();
    }
    justWoken &= now - wokenAt <= releaseNanos;
    if (settling && now - settledAt > 0) {
      settling = false;
      keypad.report(setup.panel(), down, muted);
    }
  }

  boolean isAnyKeyDown() {
    return down != 0;
  }

  /** Returns the time until the next poll. */
  long pollIn(boolean hasEdges) {
    if (problem().isPresent()) {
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

  /** Goes on after a pause. A key that no scan has found in time is released, and then ignored. */
  private void resume(long now) {
    boolean wasPaused = gap.resume();
    if (gap.untilTooLong(now) <= 0 && (wasPaused || down != 0)) {
      keypad.interrupt();
      start();
    } else if (wasPaused) {
      lastRead = now;
      if (settling) {
        start();
      } else if (down == 0) {
        gap.end();
      }
    }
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
    if (gap.takeOldRead() && fresh == 0) {
      return;
    }
    gap.end();
    muted |= justWoken ? fresh & unseenInSleep : 0;
    if (settling) {
      muteAtStart(fresh, now);
    } else if (fresh != 0 && (pressedInSleep || picture.isAsleep())) {
      if (!unconfirmed || picture.isAsleep()) {
        wake(fresh);
      }
      // Two keys on a row that sleep does not scan can close a ghost on one that it does.
      unconfirmed =
          setup.deliverWakeKey()
              && !setup.diodes()
              && unseenInSleep != 0
              && Integer.bitCount(keys) > 1;
      keys &= unconfirmed ? ~fresh : keys;
    } else {
      unconfirmed = false;
    }
    picture.touch();
    down = keys;
    muted &= keys;
    keypad.report(setup.panel(), down, muted);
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
    if (picture.isAsleep()) {
      picture.wake();
    } else if (!toldToSleep && !justWoken) {
      // The chip says that it slept and we did not ask for that, so its control bits may be lost.
      // A scan that began before a wake says so too, and means nothing.
      surprised.set(true);
      picture.refresh();
    }
  }
}
