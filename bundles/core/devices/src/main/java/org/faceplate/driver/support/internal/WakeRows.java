package org.faceplate.driver.support.internal;

import java.util.List;
import org.faceplate.spi.settings.Settings;

/** The sleep modes of the LC75854 and the LC75806, which differ in the rows that can wake them. */
public final class WakeRows {
  private static final List<Integer> ROWS_BY_MODE = List.of(1, 2, 6);

  private WakeRows() {}

  /** Reads {@code wake.rows}. */
  public static int read(Settings settings) {
    return settings.oneOf("wake.rows", ROWS_BY_MODE).orElse(6);
  }

  /** Returns S0 and S1 for sleep as a number, with S0 the high bit. */
  public static int sleepMode(KeyScan scan) {
    return ROWS_BY_MODE.indexOf(scan.wakeRows()) + 1;
  }
}
