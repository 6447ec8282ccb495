package org.faceplate.api.screen;

/** Which screen is seen: an active one of the highest priority. Equals take turns. */
public enum Priority {
  /** Seen when there is nothing else, like a clock. */
  BACKGROUND,
  /** The machine's ordinary readings. */
  NORMAL,
  /** What the operator has opened, like a menu. */
  FOREGROUND,
  /** A message, usually with a duration. */
  NOTICE,
  /** Wakes the panel, and stays until a key acknowledges it, even if it is no longer active. */
  ALARM
}
