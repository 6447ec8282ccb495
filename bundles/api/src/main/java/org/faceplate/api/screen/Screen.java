package org.faceplate.api.screen;

import org.faceplate.api.display.Picture;
import org.faceplate.api.keys.KeyEvent;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Something an app wants to show. Register it as a service with {@link ScreenOptions}, and the
 * screen manager decides when it is seen. It outlives drivers, buses and the manager itself.
 *
 * <p>The manager calls a screen one method at a time, in order, on a thread that serves no other
 * screen meanwhile. It asks {@link #isActive} and {@link #draw} again after every other call, and
 * after {@link ScreenHandle#update}.
 */
@ConsumerType
@FunctionalInterface
public interface Screen {
  /**
   * Draws the screen on a blank picture, once for each of its displays, even while it is inactive
   * or not seen. An output that it sets follows it from when it is seen until another screen that
   * sets that output is seen. Without such a screen an output goes off, unless one draws it on. If
   * this throws, the screen shows dashes, the outputs that it has set count, and the device's
   * status says why.
   */
  void draw(Picture picture);

  /**
   * Returns whether the screen wants to be seen now. It is asked some time after an update, so a
   * brief change can pass unnoticed: an alarm calls {@link ScreenHandle#raise}. If this throws, the
   * status has a fault, and an alarm stays as it was.
   */
  default boolean isActive() {
    return true;
  }

  /** Handles an event of a key that was pressed while this screen had the glass. */
  default void onKey(KeyEvent event) {}

  /** Receives the way to ask for a redraw. It is called again when the manager is replaced. */
  default void onAttached(ScreenHandle handle) {}

  /**
   * Learns that the screen has left the glass; after the press, if a key did that. It stays hidden
   * until {@link #isActive} has been false and is true again, or until {@link ScreenHandle#show},
   * which a list with more alarms calls here. A manager that replaces this one shows it again if it
   * is still active.
   */
  default void onDismissed(Dismissal why) {}
}
