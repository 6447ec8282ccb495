package org.faceplate.api.screen;

import org.osgi.annotation.versioning.ProviderType;
import org.osgi.util.promise.Promise;

/**
 * A screen's line to the manager. Any thread may use it, and it never blocks. Calls take effect in
 * their order.
 */
@ProviderType
public interface ScreenHandle {
  /** Does nothing. A screen holds it until {@link Screen#onAttached}, and so needs no null. */
  ScreenHandle NONE = new NoHandle();

  /**
   * Tells the manager that the screen has changed, or that its values are still fresh.
   *
   * @return true once the screen is on the wire; false if it is not the one seen, or if the manager
   *     has gone
   */
  Promise<Boolean> update();

  /**
   * Does the same, and also undoes a dismissal and gives the screen the turn among its equals. Call
   * it, and not {@link #update}, for something new that the operator must see. For an alarm it is
   * {@link #raise}.
   */
  Promise<Boolean> show();

  /**
   * States that an alarm has occurred. The screen is then shown until it is dismissed, whatever
   * {@link Screen#isActive} says, even if it was acknowledged a moment ago or the manager is being
   * updated. A screen of another priority is shown in the same way, as suits a notice with a
   * duration.
   */
  Promise<Boolean> raise();

  /**
   * Dismisses the screen as its duration or a key would, which is how an app ends its own alarm.
   */
  void dismiss();
}
