package org.faceplate.alarms;

import static org.faceplate.api.alarm.AlarmState.ACKNOWLEDGED;
import static org.faceplate.api.alarm.AlarmState.NORMAL;
import static org.faceplate.api.alarm.AlarmState.RETURNED;
import static org.faceplate.api.alarm.AlarmState.UNACKNOWLEDGED;

import java.util.Map;
import java.util.Optional;
import org.faceplate.api.alarm.AlarmState;

/** What can happen to an alarm, and the table of its four states. */
enum AlarmEvent {
  /** Its cause has come. */
  RAISE("RAISED"),
  /** Its cause has gone. */
  RETURN("RETURNED"),
  /** The operator has seen it. */
  ACKNOWLEDGE("ACKNOWLEDGED"),
  /** Its declaration has gone. What the operator has not seen still waits for them. */
  REMOVE("REMOVED");

  private static final Map<AlarmState, Map<AlarmEvent, AlarmState>> TABLE =
      Map.of(
          NORMAL, Map.of(RAISE, UNACKNOWLEDGED),
          UNACKNOWLEDGED, Map.of(RETURN, RETURNED, ACKNOWLEDGE, ACKNOWLEDGED, REMOVE, RETURNED),
          ACKNOWLEDGED, Map.of(RETURN, NORMAL, REMOVE, NORMAL),
          RETURNED, Map.of(RAISE, UNACKNOWLEDGED, ACKNOWLEDGE, NORMAL, REMOVE, RETURNED));

  private final String word;

  AlarmEvent(String word) {
    this.word = word;
  }

  /** Returns what the journal calls it. */
  String word() {
    return word;
  }

  /** Returns the next state; empty if the event means nothing in this one. */
  Optional<AlarmState> after(AlarmState state) {
    return Optional.ofNullable(TABLE.getOrDefault(state, Map.of()).get(this));
  }
}
