package org.faceplate.api.screen;

/** Why a screen was dismissed. */
public enum Dismissal {
  /** The operator acknowledged the alarm with a key. */
  ACKNOWLEDGED,
  /** Its duration has passed. */
  TIMED_OUT,
  /** Its app called {@link ScreenHandle#dismiss}. */
  REQUESTED
}
