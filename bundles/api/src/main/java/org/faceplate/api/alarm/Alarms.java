package org.faceplate.api.alarm;

import java.util.Collection;
import java.util.List;
import org.faceplate.api.tag.Watch;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.util.promise.Promise;

/**
 * The gateway's alarms: those of its panel files, and those that apps raise. Any thread may call
 * it, and no call waits for the disk. A change is reported, by a promise or by {@link #all}, only
 * once it is stored. If the disk fails, changes are reported all the same, and the status says so.
 * A promise fails with {@link IllegalStateException} once the service has gone.
 */
@ProviderType
public interface Alarms {
  /**
   * Returns every alarm, the most urgent first: UNACKNOWLEDGED, RETURNED, ACKNOWLEDGED and NORMAL;
   * within a state by priority; and then the oldest first. Of the NORMAL ones, only those that a
   * panel file declares are listed.
   */
  List<Alarm> all();

  /**
   * Says that the cause of an app's alarm is present. If it was already, nothing is raised. The
   * alarm outlives its app and the gateway, so an app that starts should raise or clear each of its
   * alarms. If a panel file has that name, the alarm is listed as {@code app.NAME}. The promise
   * fails while apps have 1,000 other alarms that are not NORMAL.
   *
   * @param name up to 64 letters, digits, '_', '-' and '.'
   * @param text what the operator reads; it is cut at 200 characters
   * @throws IllegalArgumentException if the name is no such name
   */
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
