package org.faceplate.alarms;

import static org.faceplate.api.alarm.AlarmState.ACKNOWLEDGED;
import static org.faceplate.api.alarm.AlarmState.NORMAL;
import static org.faceplate.api.alarm.AlarmState.RETURNED;
import static org.faceplate.api.alarm.AlarmState.UNACKNOWLEDGED;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faceplate.api.alarm.Alarm;
import org.faceplate.api.alarm.AlarmState;
import org.jspecify.annotations.Nullable;

/** The alarms as they have been stored, which is all that anyone outside sees. */
final class ShownAlarms {
  private static final List<AlarmState> URGENCY =
      List.of(UNACKNOWLEDGED, RETURNED, ACKNOWLEDGED, NORMAL);
  private static final Comparator<Alarm> ORDER =
      Comparator.comparingInt((Alarm alarm) -> URGENCY.indexOf(alarm.state()))
          .thenComparing(Alarm::priority, Comparator.reverseOrder())
          .thenComparingLong(Alarm::occurrence);

  private final Map<String, Alarm> byName = new LinkedHashMap<>();
  private @Nullable List<Alarm> sorted;
  private boolean changed;

  synchronized void put(Alarm alarm) {
    byName.put(alarm.name(), alarm);
    sorted = null;
    changed = true;
  }

  synchronized void remove(String name) {
    byName.remove(name);
    sorted = null;
    changed = true;
  }

  synchronized List<Alarm> all() {
    if (sorted == null) {
      sorted = byName.values().stream().sorted(ORDER).toList();
    }
    return sorted;
  }

  /** Returns whether anything has changed since this was last asked. */
  synchronized boolean takeChange() {
    boolean before = changed;
    changed = false;
    return before;
  }
}
