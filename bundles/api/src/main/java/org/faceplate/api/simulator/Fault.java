package org.faceplate.api.simulator;

/** What can go wrong with simulated hardware. */
public enum Fault {
  /** Ends every lasting fault. */
  NONE,
  /** Once: the supply dips, and every chip is back in its power-on state. */
  BROWN_OUT,
  /** Once: noise flips bits in every chip's display memory. */
  CORRUPT,
  /** Lasting: every call to the lines throws. */
  LINES_THROW,
  /** Lasting: the bus is withdrawn, while its chips keep their state. */
  UNPLUG,
  /** Lasting: DO is always low. */
  DO_STUCK_LOW,
  /** Lasting: DO wanders between transfers and reads as all ones. */
  DO_FLOATING,
  /** Lasting: no falling edge of DO is reported. */
  EDGES_LOST,
  /** Lasting: each pin write takes a millisecond. */
  SLOW_LINES
}
