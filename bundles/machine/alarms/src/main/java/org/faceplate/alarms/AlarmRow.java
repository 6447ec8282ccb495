package org.faceplate.alarms;

import org.faceplate.alarms.store.Owner;
import org.faceplate.alarms.store.StoredAlarm;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.AlarmState;

/** One alarm as it is now, whether that is stored yet or not. Only its table changes it. */
final class AlarmRow {
  final String name;
  Owner owner;
  String key;
  String text;
  AlarmPriority priority;
  AlarmState state;
  boolean silenced;
  long occurrence;
  boolean unknown;

  /** Whether a file declares it, so that it is listed while it is normal too. */
  boolean declared;

  AlarmRow(StoredAlarm stored) {
    name = stored.name();
    owner = stored.owner();
    key = stored.key();
    text = stored.text();
    priority = stored.priority();
    state = stored.state();
    silenced = stored.silenced();
    occurrence = stored.occurrence();
  }

  StoredAlarm stored() {
    return new StoredAlarm(name, owner, key, text, priority, state, silenced, occurrence);
  }

  Alarm view() {
    return new Alarm(name, text, priority, state, unknown, silenced, occurrence, owner.asFile());
  }
}
