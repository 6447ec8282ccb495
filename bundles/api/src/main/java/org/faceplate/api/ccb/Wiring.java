package org.faceplate.api.ccb;

import java.util.Set;

/**
 * What a set of lines is and how it is to be clocked.
 *
 * @param bus the bus's name
 * @param clockKhz the clock for writes, from 1 to {@link #FASTEST_KHZ}
 * @param clockRestsHigh the level of CL between transfers
 * @param dataOut how the chips' DO comes back
 * @param controls the optional lines that are connected
 * @param simulated whether the chips are models
 */
public record Wiring(
    String bus,
    int clockKhz,
    boolean clockRestsHigh,
    DataOut dataOut,
    Set<Control> controls,
    boolean simulated) {
  /** The clock at which each half period is the datasheets' minimum of 160 ns. */
  public static final int FASTEST_KHZ = 3125;

  /** How DO is connected. */
  public enum DataOut {
    /** Not at all, so no key can be read. */
    NONE,
    /** On a line of its own. */
    OWN_LINE,
    /** On the open-drain wire of DI: the three-line bus. */
    SHARED_WITH_DI
  }

  /** An optional line that keeps a chip dark while it is low. */
  public enum Control {
    /** Inhibit, on the LC75850, LC75824 and LC75817. */
    INH,
    /** Reset, on the LC75806. */
    RES
  }

  /** Refuses a clock that no chip allows. */
  public Wiring {
    if (clockKhz < 1 || clockKhz > FASTEST_KHZ) {
      throw new IllegalArgumentException(
          "a clock of " + clockKhz + " kHz is outside 1 to " + FASTEST_KHZ);
    }
    controls = Set.copyOf(controls);
  }
}
