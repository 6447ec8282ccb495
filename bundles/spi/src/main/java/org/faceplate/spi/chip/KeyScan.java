package org.faceplate.spi.chip;

import org.faceplate.spi.settings.Settings;

/**
 * How a chip scans its keys.
 *
 * @param rows how many KS rows are scanned, counted from KS6
 * @param wakeRows how many of them are scanned in sleep, at most
 * @param twoScansNanos the longest that DO stays high after a read while a key is down
 */
public record KeyScan(int rows, int wakeRows, long twoScansNanos) {
  /** The address from which every chip's keys are read. */
  public static final int ADDRESS = 0x43;

  /** The KS pins of every chip with keys. */
  public static final int ROWS = 6;

  /** The KI pins of every chip with keys. */
  public static final int COLUMNS = 5;

  /** An RC oscillator may run this far below its nominal value: 210 kHz for 300 on the LC75817. */
  private static final double TOLERANCE = 0.7;

  /**
   * Reads {@link ChipSettings#oscillatorKhz}. Without it, the slowest oscillator that the chip
   * allows is assumed.
   *
   * @param twoScans the oscillator periods to a key request when the first two scans differ
   */
  public static KeyScan read(
      Settings settings, int rows, int wakeRows, int twoScans, int slowestKhz, int fastestKhz) {
    double khz =
        Math.max(
            slowestKhz,
            settings.find(ChipSettings.oscillatorKhz(slowestKhz, fastestKhz)).orElse(0)
                * TOLERANCE);
    return new KeyScan(rows, wakeRows, Math.round(twoScans * 1e6 / khz));
  }

  /** Returns the keys that are scanned, with bit 0 for KD1. */
  public int mask() {
    return maskOf(rows);
  }

  /** Returns the keys that are scanned only while the chip is awake. */
  public int unseenInSleep() {
    return mask() & ~maskOf(wakeRows);
  }

  private static int maskOf(int rows) {
    return ((1 << (rows * COLUMNS)) - 1) << ((ROWS - rows) * COLUMNS);
  }
}
