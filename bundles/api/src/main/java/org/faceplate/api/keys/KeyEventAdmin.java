package org.faceplate.api.keys;

import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.util.promise.Promise;

/**
 * The key-event admin's view of all keypads. Any thread may call it. Once the service has gone, no
 * key is down and no further event is added.
 */
@ProviderType
public interface KeyEventAdmin {
  /** Returns the keys of a device whose press has been announced and whose release has not. */
  Set<String> down(String device);

  /** Returns the last 1,024 events of all devices, oldest first. */
  List<KeyEvent> recent();

  /**
   * Locks a device's keys out, or lets them in again. Keys that are down get a cancelled release. A
   * lock outlasts an update of any bundle, but not a restart of the framework.
   */
  void setLocked(String device, boolean locked);

  /** Returns whether a device's keys are locked out. */
  boolean isLocked(String device);

  /** Returns a promise that resolves once every listener has handled the events so far. */
  Promise<Void> delivered();
}
