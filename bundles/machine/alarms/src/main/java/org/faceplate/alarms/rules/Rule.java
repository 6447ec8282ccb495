package org.faceplate.alarms.rules;

import java.time.Duration;
import java.util.Optional;
import org.faceplate.api.alarm.AlarmPriority;

/**
 * One alarm as its file declares it.
 *
 * @param delay how long its cause must last before it is raised
 */
public record Rule(
    String name,
    String text,
    AlarmPriority priority,
    Trigger trigger,
    Duration delay,
    Optional<Write> onAcknowledge) {
  /** The most characters in an alarm's text. */
  public static final int LONGEST_TEXT = 200;

  /** A value for a tag, and that value as people write it. */
  public record Write(String tag, Object value, String text) {}
}
