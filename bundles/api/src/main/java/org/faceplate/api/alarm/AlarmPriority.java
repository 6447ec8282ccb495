package org.faceplate.api.alarm;

/** How urgent an alarm is, from least to most. */
public enum AlarmPriority {
  LOW,
  MEDIUM,
  HIGH,
  CRITICAL
}
