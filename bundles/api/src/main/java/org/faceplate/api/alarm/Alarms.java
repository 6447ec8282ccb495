package org.faceplate.api.alarm;

import java.util.Collection;
import java.util.List;
import org.faceplate.api.tag.Watch;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.util.promise.Promise;

/**
 * The gateway's alarms: those of its panel files, and those that apps raise. Any thread may call
 * it, and no call waits for the disk. A change is reported, by a promise or by {@link #all}, only
 * once it is stored.
 */
@ProviderType
public interface Alarms {
  /**
   * Returns every alarm, the most urgent first: UNACKNOWLEDGED, RETURNED, ACKNOWLEDGED and NORMAL;
   * within a state by priority; and then the oldest first.
   */
  List<Alarm> all();

  /** Says that the cause of an app's alarm is present. If it was already, nothing is raised. */
  Promise<Alarm> raise(String name, String text, AlarmPriority priority);

  /** Says that the cause of an app's alarm has gone. The result is whether it was active. */
  Promise<Boolean> clear(String name);

  /**
   * Acknowledges an alarm as it was seen. The result is false if it needs no acknowledging, or has
   * been raised again since.
   */
  Promise<Boolean> acknowledge(Alarm seen);

  /** Silences these alarms, each until it is raised again. They stay unacknowledged. */
  Promise<Void> silence(Collection<Alarm> alarms);

  /** Runs a watcher on another thread, now and after changes. Several changes may share one run. */
  Watch watch(Runnable watcher);
}
