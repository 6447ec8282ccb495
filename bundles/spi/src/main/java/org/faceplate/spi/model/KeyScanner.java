package org.faceplate.spi.model;

import java.util.OptionalLong;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.settings.Refusal;

/**
 * A 6 x 5 key matrix and the circuit that scans it. It works out what has happened only when it is
 * asked, so its times are exact however late that is. Masks have bit 0 for KD1, or for KS1.
 */
public final class KeyScanner {
  /** KS1 to KS6. */
  public static final int ALL_ROWS = 0x3F;

  private static final int COLUMNS = 5;
  private static final int ROW = 0x1F;
  private static final long SLEEP_ACKNOWLEDGE = 1L << 30;
  private static final long RUBBISH = 0x2AD2_B4A5L;

  private final long scanNanos;
  private final boolean diodes;

  private int contacts;
  private int rows;
  private boolean enabled;
  private boolean asleep;

  private boolean scanning;
  private long scanStart;
  private int seenAtStart;
  private boolean asleepAtStart;
  private long request;

  private KeyScanner(long scanNanos, boolean diodes) {
    this.scanNanos = scanNanos;
    this.diodes = diodes;
  }

  /** Takes the oscillator periods from the start of a scan to the request, and the kHz range. */
  public static KeyScanner of(ChipSpec spec, int periods, int slowest, int typical, int fastest)
      throws Refusal {
    int khz = spec.oscillatorKhz().orElse(typical);
    if (khz < slowest || khz > fastest) {
      throw new Refusal(
          "the "
              + spec.name()
              + "'s oscillator cannot run at "
              + khz
              + " kHz; use "
              + slowest
              + " to "
              + fastest);
    }
    return new KeyScanner(periods * 1_000_000L / khz, spec.diodes());
  }

  /** Returns the mask of the rows from one to KS6. */
  public static int rowsFrom(int firstRow) {
    return (ALL_ROWS << (firstRow - 1)) & ALL_ROWS;
  }

  /** Closes or opens a key's contact: 1 for KD1. */
  public void setContact(int key, boolean closed, long now) {
    advance(now);
    contacts = closed ? contacts | (1 << (key - 1)) : contacts & ~(1 << (key - 1));
    startIfIdle(now);
  }

  /** Returns the nanoseconds until the scan under way ends, if one is. */
  public OptionalLong untilScanEnds(long now) {
    advance(now);
    return scanning ? OptionalLong.of(scanStart + scanNanos - now) : OptionalLong.empty();
  }

  /** Sets which rows are held high. Disabling the scan clears the key data and the request. */
  public void control(boolean scanEnabled, int highRows, boolean sleeping, long now) {
    advance(now);
    enabled = scanEnabled;
    rows = highRows;
    if (request != 0 && sleeping != asleep) {
      // A mode that is set while DO is low is the one that SA reports.
      request = sleeping ? request | SLEEP_ACKNOWLEDGE : request & ~SLEEP_ACKNOWLEDGE;
    }
    asleep = sleeping;
    if (!enabled) {
      scanning = false;
      request = 0;
    }
    startIfIdle(now);
  }

  boolean hasRequest(long now) {
    advance(now);
    return request != 0;
  }

  /**
   * Returns KD1 to KD30 and SA. In reset DO stays high, and without a request the data is invalid.
   */
  long data() {
    if (!enabled) {
      return -1;
    }
    return request == 0 ? RUBBISH : request;
  }

  void acknowledge(long now) {
    request = 0;
    startIfIdle(now);
  }

  private void advance(long now) {
    while (scanning && now - scanStart >= scanNanos) {
      scanning = false;
      if (seen() == seenAtStart) {
        request = seenAtStart | (asleepAtStart ? SLEEP_ACKNOWLEDGE : 0);
      }
      startIfIdle(scanStart + scanNanos);
    }
  }

  private void startIfIdle(long now) {
    if (enabled && !scanning && request == 0 && seen() != 0) {
      scanning = true;
      scanStart = now;
      seenAtStart = seen();
      asleepAtStart = asleep;
    }
  }

  private int seen() {
    int seen = 0;
    for (int row = 0; row < KeyScan.ROWS; row++) {
      if ((rows & (1 << row)) != 0) {
        seen |= columnsReachedFrom(row) << (row * COLUMNS);
      }
    }
    return seen;
  }

  /** Without diodes, current also finds its way backwards through the keys of other rows. */
  private int columnsReachedFrom(int row) {
    int reached = (contacts >> (row * COLUMNS)) & ROW;
    for (int step = 0; step < KeyScan.ROWS * KeyScan.ROWS && !diodes && reached != 0; step++) {
      int other = (contacts >> ((step % KeyScan.ROWS) * COLUMNS)) & ROW;
      reached |= (other & reached) == 0 ? 0 : other;
    }
    return reached;
  }
}
