package org.faceplate.api.keys;

import java.time.Duration;
import java.time.Instant;

/**
 * One thing that happened to a key.
 *
 * @param device the device's name
 * @param key the key's name in upper case, or the chord's
 * @param type what happened
 * @param time when, by the wall clock
 * @param sequence rises by one with each event of any device; restarts with the key-event admin
 * @param held how long the key had been down
 * @param cancelled true on a release that the operator did not make: the keypad or the admin went
 *     away, the device was locked, or the key counts as stuck
 */
public record KeyEvent(
    String device,
    String key,
    KeyEventType type,
    Instant time,
    long sequence,
    Duration held,
    boolean cancelled) {
  /** Returns whether this is a press or a repeat, which is what steps a value. */
  public boolean isPressOrRepeat() {
    return type == KeyEventType.PRESS || type == KeyEventType.REPEAT;
  }

  /** Returns whether this is the given thing happening to the given key, named in any case. */
  public boolean is(String key, KeyEventType type) {
    return this.type == type && this.key.equalsIgnoreCase(key);
  }
}
