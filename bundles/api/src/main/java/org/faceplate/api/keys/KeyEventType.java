package org.faceplate.api.keys;

/** What happened to a key. */
public enum KeyEventType {
  /** It went down. */
  PRESS,
  /** It is still down, and the repeat time has passed again. */
  REPEAT,
  /** It has been down for the long-press time. At most once a press. */
  LONG_PRESS,
  /** It came up, or Faceplate lost sight of it. Exactly once a press. */
  RELEASE,
  /** Follows the release of a key that was not cancelled, held long or part of a chord. */
  CLICK,
  /** Follows the second of two clicks in quick succession. */
  DOUBLE_CLICK,
  /** All keys of a configured chord are down. The event carries the chord's name. */
  CHORD
}
