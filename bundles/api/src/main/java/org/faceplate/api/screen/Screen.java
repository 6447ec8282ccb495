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
   * Draws the screen on a blank picture, once for each of its displays, seen or not. Outputs that
   * it sets are driven when it is seen; the others stay as they are. If this throws, the screen
   * shows dashes and the device's status says why.
   */
  void draw(Picture picture);

  /** Returns whether the screen wants to be seen now. */
  default boolean isActive() {
    return true;
  }

  /** Handles an event of a key that was pressed while this screen was seen. */
  default void onKey(KeyEvent event) {}

  /** Receives the way to ask for a redraw. It is called again when the manager is replaced. */
  default void onAttached(ScreenHandle handle) {}

  /**
   * Learns that the screen's duration has passed, or that this alarm was acknowledged. It stays
   * hidden until {@link #isActive} has been false and is true again. A manager that replaces this
   * one knows only {@link #isActive}, so a screen that must stay away should make that false here.
   */
  default void onDismissed() {}
}
