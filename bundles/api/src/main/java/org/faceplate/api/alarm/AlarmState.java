package org.faceplate.api.alarm;

/** Where an alarm is in its life. */
public enum AlarmState {
  /** Its cause is absent, and nothing waits for the operator. */
  NORMAL,
  /** Its cause is present, and the operator has not acknowledged it. */
  UNACKNOWLEDGED,
  /** Its cause is present, and the operator has acknowledged it. */
  ACKNOWLEDGED,
  /** Its cause has gone, and the operator has not acknowledged it. */
  RETURNED;

  /** Returns whether its cause is present. */
  public boolean isActive() {
    return this == UNACKNOWLEDGED || this == ACKNOWLEDGED;
  }

  /** Returns whether it waits for the operator. */
  public boolean needsAcknowledging() {
    return this == UNACKNOWLEDGED || this == RETURNED;
  }
}
